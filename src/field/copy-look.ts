import { isTransparent } from './can-paint.js'
import { type FieldElement, isMultiline } from './field-element.js'
import type { Layers } from './layers.js'
import { keepNativeFrame } from './native-frame.js'
import { type Declarations, override, type Undo } from './override.js'

function words(list: string): readonly string[] {
  return list.trim().split(/\s+/)
}

// Everything that decides where a glyph goes or how it looks.
const TEXT_PROPERTIES: readonly string[] = words(`
  color direction unicode-bidi tab-size line-height letter-spacing word-spacing word-break overflow-wrap
  line-break hyphens text-align text-align-last text-indent text-transform text-rendering text-shadow
  white-space text-wrap-style text-autospace text-spacing-trim -webkit-font-smoothing
  text-decoration-line text-decoration-style text-decoration-color text-decoration-thickness text-underline-offset
  font-family font-size font-size-adjust font-style font-weight font-stretch font-kerning font-synthesis
  font-variant-caps font-variant-east-asian font-variant-emoji font-variant-ligatures font-variant-numeric
  font-feature-settings font-variation-settings font-optical-sizing font-palette
`)

// The shape of the background, and the effects that the field and its paint must undergo alike. WebKit keeps the
// prefixed backdrop filter apart, and the paint's `all: unset` for it would win.
const BOX_PROPERTIES: readonly string[] = words(`
  border-width border-radius padding color-scheme
  background-color background-image background-position background-size background-repeat background-origin
  background-clip background-attachment background-blend-mode backdrop-filter -webkit-backdrop-filter
  opacity visibility filter clip-path mask transform transform-origin translate scale rotate
`)

// What would otherwise cover the paint, or be drawn twice.
const SEE_THROUGH: Declarations = {
  backgroundColor: 'transparent',
  backgroundImage: 'none',
  textShadow: 'none',
}

function copy(properties: readonly string[], from: CSSStyleDeclaration, to: HTMLElement): void {
  // Each write makes the next read compute styles again, so all reads come first.
  const values = properties.map((property) => from.getPropertyValue(property))
  properties.forEach((property, index) => to.style.setProperty(property, values[index]))
}

/** Gives `text` all of the field's `style` that decides where a glyph goes or how it looks. */
export function copyType(field: FieldElement, style: CSSStyleDeclaration, text: HTMLElement): void {
  copy(TEXT_PROPERTIES, style, text)
  if (!isMultiline(field)) text.style.whiteSpace = 'pre'
}

/**
 * Gives the paint the field's type and background, and makes the field see-through. The paint lies behind it so
 * that the caret and the selection stay on top.
 */
export function moveLook(field: FieldElement, layers: Layers): Undo {
  const { box, text } = layers
  const style = getComputedStyle(field)
  const hasInnerShadow = style.boxShadow.includes('inset')
  // Any override of this gives the field a layer of its own in Chromium, where its glyphs are clipped differently.
  const hasBackdrop = style.backdropFilter !== 'none'
  copyType(field, style, text)
  copy(BOX_PROPERTIES, style, box)
  box.style.boxShadow = hasInnerShadow ? style.boxShadow : ''

  return override(field, {
    ...SEE_THROUGH,
    ...(hasBackdrop && { backdropFilter: 'none' }),
    ...(hasInnerShadow && { boxShadow: 'none' }),
    ...keepNativeFrame(field, layers),
  })
}

/** False if the field has kept a background that is `!important`, such as the browser's for an autofilled value. */
export function isSeeThrough(field: FieldElement): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(field)
  return isTransparent(backgroundColor) && backgroundImage === 'none'
}
