import { ACTIVE_STYLE } from '../style/active-style.js'
import { readStyle } from '../style/read-style.js'
import { mergeStyles, type Style } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { publicKey } from '../style/write-style.js'
import { IS_DEVELOPMENT, warn } from '../support/diagnostics.js'

/** A CSS property and its value. An empty value takes the property away. */
export type CssDeclaration = readonly [property: string, value: string]

/** The CSS of the matches and of the current one. Later declarations win, unless the browser finds them invalid. */
export interface HighlightCss {
  readonly resting: readonly CssDeclaration[]
  readonly active: readonly CssDeclaration[]
}

const PAINT_KEYS: readonly string[] = [
  'color',
  'linkColor',
  'backgroundColor',
  'underline',
  'strikethrough',
  'del',
  'css',
] satisfies (keyof Style)[]

/** The colours of a `<mark>`, after those for a browser that has no names for them. */
const MARK: readonly CssDeclaration[] = [
  ['color', 'black'],
  ['color', 'MarkText'],
  ['background-color', 'yellow'],
  ['background-color', 'Mark'],
]

function warnOfIgnoredKeys(style: Style, prop: string): void {
  for (const [key, value] of Object.entries(style)) {
    if (!value || PAINT_KEYS.includes(key)) continue
    const name = publicKey(key, value)
    warn(
      `\`${prop}\` of useHighlight ignores \`${name}\`: a browser paints only colours, lines and shadows there.`,
    )
  }
}

/** A highlight has one pattern and colour for all its lines, so those of the underline win. */
function linesOf({ underline, strikethrough }: Style): CssDeclaration[] {
  const line = underline || strikethrough
  if (!line) return []
  const { pattern = '', color = '' } = line === true ? {} : line
  return [
    ['text-decoration-line', `${underline ? 'underline' : ''} ${strikethrough ? 'line-through' : ''}`],
    ['text-decoration-style', pattern],
    ['text-decoration-color', color],
  ]
}

function toDeclaration(name: string, value: string | number | null): CssDeclaration {
  if (name.startsWith('--')) return [name, `${value ?? ''}`]
  // Every number that a highlight can paint is a length.
  return [
    name.replace(/[A-Z]/g, '-$&').toLowerCase(),
    typeof value === 'number' ? `${value}px` : (value ?? ''),
  ]
}

function readPaint(styles: Styles, prop: string): Style {
  const style = readStyle(styles, prop)
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') warnOfIgnoredKeys(style, prop)
  return style
}

function toCss(style: Style): CssDeclaration[] {
  const colors = (['color', 'backgroundColor'] as const).flatMap((key) => {
    const value = style[key]
    return value || value === null ? [toDeclaration(key, value)] : []
  })
  const css = Object.entries(style.css?.values ?? {}).filter(([, value]) => value !== null)
  return [...MARK, ...colors, ...linesOf(style), ...css.map(([name, value]) => toDeclaration(name, value))]
}

/** The CSS that makes highlights look as marks in these styles do. */
export function highlightCss(highlightStyle: Styles, activeStyle: Styles): HighlightCss {
  const resting = readPaint(highlightStyle, 'highlightStyle')
  const active = readPaint(activeStyle || ACTIVE_STYLE, 'activeStyle')
  return { resting: toCss(resting), active: toCss(mergeStyles(resting, active)) }
}
