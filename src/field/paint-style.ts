import { readStyle } from '../style/read-style.js'
import { filterStyle, type Style } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { publicKey, writeStyle } from '../style/write-style.js'
import { warn } from '../support/diagnostics.js'
import type { StyleRange } from '../text/options.js'

const PAINT_KEYS: readonly string[] = [
  'color',
  'linkColor',
  'backgroundColor',
  'underline',
  'strikethrough',
  'title',
  'className',
  'css',
] satisfies (keyof Style)[]
const PAINT_PREFIXES: readonly string[] = [
  'color',
  'opacity',
  'background',
  'outline',
  'boxShadow',
  'textShadow',
  'textDecoration',
  'textUnderline',
]

function isPaint(property: string): boolean {
  return property.endsWith('Radius') || PAINT_PREFIXES.some((prefix) => property.startsWith(prefix))
}

/** The part of `styles` that leaves every glyph where the field has it. `warned` keeps a key to one warning. */
export function paintOnly(styles: Styles, prop: string, warned: Set<string>): Styles {
  const style = readStyle(styles, prop)
  const ignore = (name: string, value: unknown): void => {
    if (value === null || warned.has(name)) return
    warned.add(name)
    warn(`\`${prop}\` of a field ignores \`${name}\`: it takes only colours and lines, which move no glyph.`)
  }
  for (const [key, value] of Object.entries(style))
    if (!PAINT_KEYS.includes(key)) ignore(publicKey(key, value), value)
  const paint = filterStyle(style, (key) => PAINT_KEYS.includes(key))
  if (!style.css) return writeStyle(paint)

  const properties = Object.entries(style.css.values)
  for (const [name, value] of properties) if (!isPaint(name)) ignore(`css.${name}`, value)
  const values = Object.fromEntries(properties.filter(([name]) => isPaint(name)))
  return writeStyle({ ...paint, css: { ...style.css, values } })
}

/** The part of an entry of `ranges` that a field can paint. */
export function paintedRange({ at, style, render }: StyleRange, warned: Set<string>): StyleRange {
  if (render && !warned.has('render')) {
    warned.add('render')
    warn(
      '`ranges` of a field ignores `render`: a field holds only text. To show something at a range, use `anchorTo`.',
    )
  }
  return { at, style: paintOnly(style, 'ranges', warned) }
}
