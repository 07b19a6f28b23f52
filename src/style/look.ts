import { competes, css, type Declaration, type Look, NO_LOOK } from './declaration.js'
import { BODY_SIZE, DESIGNS, FONTS, WEIGHTS, WIDTHS } from './fonts.js'
import { NO_STYLE, SEMANTIC_KEYS, type SemanticTag, type Style } from './style.js'

/** Where a style is shown. */
export interface LookOptions {
  /** The text is rendered as a link. */
  readonly isLink?: boolean
  /** An element such as `<strong>` may stand in for its CSS. */
  readonly isSemantic?: boolean
}

type CssValue = string | number | false | null | undefined

function isGiven(value: CssValue): value is string | number {
  return !!value || value === 0
}

function either(flag: boolean | null | undefined, on: CssValue, off: CssValue): CssValue {
  return flag == null ? undefined : flag ? on : off
}

function weightOf({ fontWeight }: Style): CssValue {
  if (typeof fontWeight === 'string') return (WEIGHTS.indexOf(fontWeight) + 1) * 100 || undefined
  return typeof fontWeight === 'number' ? fontWeight || 400 : either(fontWeight, 700, 400)
}

// Up to two levels, as in `light-dark(rgb(0 0 0), white)`.
const BRACKETS: string = String.raw`\((?:[^()]|\([^()]*\))*\)`
// After a comma comes a stop, never an angle or a shape. Its colour is a name, a hex number or a function.
const STOP_COLOR: RegExp = /* @__PURE__ */ new RegExp(
  String.raw`,\s*(?!transparent)([#a-z][\w-]*(?:${BRACKETS})?)|${BRACKETS}`,
  'gi',
)

/** One colour of a gradient, for what the gradient does not fill, such as an icon. */
function colorIn(gradient: string): string | undefined {
  const stops = gradient.slice(gradient.indexOf('(') + 1)
  return Array.from(stops.matchAll(STOP_COLOR), ([, color]) => color).find(Boolean)
}

/** The look of text in this style. */
export function toLook(style: Style, { isLink, isSemantic }: LookOptions = {}): Look {
  if (style === NO_STYLE) return NO_LOOK
  const { backgroundColor, font, fontDesign, fontWidth, underline, strikethrough, lang, title } = style
  const look: Declaration[] = []
  // The first declaration of a property wins, so `css` comes first and `font` last.
  const declare = (property: string, value: CssValue): void => {
    if (!isGiven(value)) return
    const declaration = css(property, value)
    if (!look.some((other) => competes(other, declaration))) look.push(declaration)
  }

  for (const property in style.css?.values) {
    const value = style.css.values[property]
    if (isGiven(value)) look.push(css(property, value))
  }
  for (const name in style.className?.values) look.push({ kind: 'class', name, value: true })

  const tags: SemanticTag[] = []
  for (const [tag, key, value] of SEMANTIC_KEYS) {
    if (!isSemantic || !style[tag] || style[key] !== value) continue
    tags.push(tag)
    look.push({ kind: 'element', name: tag, value: true })
  }

  const color = isLink ? style.tint || style.linkColor : style.color
  const isGradient = color && /gradient\(/i.test(color)
  if (isGradient && !style.css?.values.color) look.push({ kind: 'gradient', name: 'color', value: color })
  declare('color', isGradient ? colorIn(color) : color)
  declare('backgroundColor', backgroundColor)

  if (!tags.includes('strong')) declare('fontWeight', weightOf(style))
  const isMonospaced = tags.includes('code') || tags.includes('kbd')
  if (!isMonospaced) declare('fontFamily', fontDesign && DESIGNS[fontDesign])
  declare('fontStretch', fontWidth && WIDTHS[fontWidth])
  if (!tags.includes('em')) declare('fontStyle', either(style.italic, 'italic', 'normal'))
  declare('fontVariantNumeric', either(style.monospacedDigit, 'tabular-nums', 'normal'))
  declare('letterSpacing', style.tracking)
  declare('verticalAlign', style.baselineOffset)

  if (!isSemantic) {
    declare('verticalAlign', (style.sup && 'super') || (style.sub && 'sub'))
    declare('fontSize', (style.sup || style.sub || style.small) && 'smaller')
  }

  if (underline && !tags.includes('ins')) look.push({ kind: 'line', name: 'underline', value: underline })
  if (strikethrough && !tags.includes('del'))
    look.push({ kind: 'line', name: 'strikethrough', value: strikethrough })
  if (lang) look.push({ kind: 'attribute', name: 'lang', value: lang })
  // A link that is refused takes its tooltip with it.
  if (title && (isLink || !style.link)) look.push({ kind: 'attribute', name: 'title', value: title })

  if (font && typeof font === 'object') {
    declare('fontSize', font.size)
    if (!isMonospaced) declare('fontFamily', font.family)
  } else if (font && Object.hasOwn(FONTS, font)) {
    const [size, leading, weight] = FONTS[font]
    declare('fontSize', `${size / BODY_SIZE}rem`)
    declare('lineHeight', leading / size)
    if (!tags.includes('strong')) declare('fontWeight', weight)
  }
  return look
}
