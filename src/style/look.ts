import type { CSSProperties } from 'react'
import { type Attributes, SEMANTIC_KEYS } from './style.js'
import { BODY_SIZE, DESIGNS, FONTS, WEIGHTS, WIDTHS } from './fonts.js'
import type { FontName, LineStyle } from './text-style.js'
import { isLink } from './url.js'

/**
 * What has to be declared for a run to look right, in parts that can go on different elements. The keys are
 * CSS properties, and `gradient`, `underline`, `strikethrough`, `lang`, `className:name` and the semantic keys.
 */
export type Look = Readonly<Record<string, unknown>>

/** The look of unstyled text. */
export const NO_LOOK: Look = {}

/** The props that give an element a look. */
export interface LookProps {
  style?: CSSProperties
  className?: string
  lang?: string
}

function pick(flag: unknown, on: unknown, off: unknown): unknown {
  return flag == null ? undefined : flag ? on : off
}

/** The look of text with these attributes. With `semantic`, an element such as `<strong>` replaces its CSS. */
export function toLook(attributes: Attributes, semantic?: boolean): Look {
  let styled = false
  for (const key in attributes) styled ||= key[0] !== '$'
  return styled ? declareAll(attributes, semantic) : NO_LOOK
}

function declareAll(attributes: Attributes, semantic: boolean | undefined): Look {
  let look: Record<string, unknown> = NO_LOOK
  const declare = (property: string, value: unknown): void => {
    if (value == null || value === false || value === '') return
    if (look === NO_LOOK) look = {}
    look[property] ??= value
  }

  // The first declaration wins, so `css` comes first and `font` last.
  for (const key in attributes) {
    if (key.startsWith('css:')) declare(key.slice(4), attributes[key])
    if (key.startsWith('className:')) declare(key, attributes[key])
  }

  for (const [element, key, value] of SEMANTIC_KEYS) {
    if (semantic && attributes[element] && attributes[key] === value) {
      declare(element, true)
      attributes = { ...attributes, [key]: null }
    }
  }

  const { backgroundColor, font, fontWeight } = attributes
  const color = isLink(attributes) ? attributes.tint || attributes.$linkColor : attributes.color
  if (color && /gradient\(/i.test(color)) {
    // Clipping to the text would clip a background colour too, so that becomes a second layer.
    declare('gradient', `${color}, linear-gradient(${backgroundColor || 'transparent'} 0 0)`)
  } else {
    declare('color', color)
    declare('backgroundColor', backgroundColor)
  }
  declare(
    'fontWeight',
    typeof fontWeight === 'string'
      ? (WEIGHTS.indexOf(fontWeight) + 1) * 100 || null
      : pick(fontWeight, fontWeight === true ? 700 : fontWeight, 400),
  )
  declare('fontFamily', DESIGNS[attributes.fontDesign as string])
  declare('fontStretch', WIDTHS[attributes.fontWidth as string])
  declare('fontStyle', pick(attributes.italic, 'italic', 'normal'))
  declare('fontVariantNumeric', pick(attributes.monospacedDigit, 'tabular-nums', 'normal'))
  declare('letterSpacing', attributes.tracking)
  declare('verticalAlign', attributes.baselineOffset)
  declare('underline', attributes.underline)
  declare('strikethrough', attributes.strikethrough)
  declare('lang', attributes.lang)

  const named = typeof font === 'string' && FONTS[font as FontName]
  if (named) {
    declare('fontSize', `${named[0] / BODY_SIZE}rem`)
    declare('lineHeight', named[1] / named[0])
    declare('fontWeight', look.strong ? null : named[2])
  } else if (font && typeof font === 'object') {
    declare('fontSize', font.size)
    declare('fontFamily', look.code ? null : font.family)
  }
  return look
}

/** Turns a look into props. An element draws one line: given both, it takes the underline. */
export function toLookProps(look: Look): LookProps {
  if (look === NO_LOOK) return {}
  const { gradient, underline, strikethrough, lang, ...rest } = look
  const style: Record<string, unknown> = {}
  const props: LookProps = { style }
  if (lang) props.lang = lang as string
  if (gradient) {
    style.color = 'transparent'
    style.backgroundImage = gradient
    style.backgroundClip = 'text, border-box'
  }
  const line = (underline ?? strikethrough) as LineStyle | undefined
  if (line) {
    style.textDecorationLine = underline ? 'underline' : 'line-through'
    style.textDecorationStyle = line.pattern
    style.textDecorationColor = line.color
  }
  for (const key in rest) {
    if (key.startsWith('className:')) props.className = `${props.className ?? ''} ${key.slice(10)}`.trim()
    else style[key] = rest[key]
  }
  return props
}
