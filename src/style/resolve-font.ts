import { css, type Look, rivalIn } from './declaration.js'
import { toLook } from './look.js'
import { readStyle } from './read-style.js'
import type { Styles } from './text-style.js'

/** The font of a style, for a renderer that has no CSS. What the style leaves open is absent. */
export interface ResolvedFont {
  /** The size in pixels, with `1rem` at 16. */
  readonly size?: number
  /** The height of a line in pixels. */
  readonly lineHeight?: number
  /** The weight as a number: 400 is regular, and 700 bold. */
  readonly weight?: number
  /** A CSS `font-family`: one name, or several with commas between. */
  readonly family?: string
}

type Value = string | number | undefined

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['px', 1],
  ['rem', 16],
  ['in', 96],
  ['pc', 16],
  ['pt', 4 / 3],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
])
const LENGTH: RegExp = /^(\d*\.?\d+)([a-z]*|%)$/
const LEFT_TO_THE_PAGE: RegExp = /^(inherit|initial|unset|revert|revert-layer)$|var\(/i

function valueIn(look: Look, property: string): Value {
  const declaration = rivalIn(look, css(property, ''))
  return declaration?.kind === 'css' ? declaration.value : undefined
}

/** `value` in pixels. `pixelsPer` tells the length of a unit, which is `''` for a bare number. */
function toPixels(value: Value, pixelsPer: (unit: string) => number | undefined): number | undefined {
  const [, amount, unit] = LENGTH.exec(String(value).trim().toLowerCase()) ?? []
  const factor = amount ? (PIXELS_PER_UNIT.get(unit) ?? pixelsPer(unit)) : undefined
  // The named sizes come as fractions, which would leave 32 as 31.999999999999996.
  return factor === undefined ? undefined : Number((Number(amount) * factor).toPrecision(14))
}

function toWeight(value: Value): number | undefined {
  return value === 'bold' ? 700 : value === 'normal' ? 400 : Number(value) || undefined
}

/** The font that `style` asks for, by the rules that the page follows. It is meant for the `style` of a run. */
export function resolveFont(style: Styles): ResolvedFont {
  // These three ask for a smaller size than the one that is named, and leave it to the renderer how much smaller.
  const look = toLook({ ...readStyle(style, 'style'), small: false, sub: false, sup: false })
  const size = toPixels(valueIn(look, 'fontSize'), (unit) => (unit ? undefined : 1))
  const lineHeight = toPixels(valueIn(look, 'lineHeight'), (unit) =>
    unit === '%' ? size && size / 100 : unit === '' || unit === 'em' ? size : undefined,
  )
  const weight = toWeight(valueIn(look, 'fontWeight'))
  const family = valueIn(look, 'fontFamily')
  return {
    ...(size !== undefined && { size }),
    ...(lineHeight !== undefined && { lineHeight }),
    ...(weight !== undefined && { weight }),
    ...(typeof family === 'string' && !LEFT_TO_THE_PAGE.test(family) && { family }),
  }
}
