import { type FieldElement, isMultiline, mayHaveButton } from './field-element.js'

/** Media in which the field is plain. Paper has another layout, and no script runs to follow it. */
export const PLAIN_MEDIA: string = 'print, (forced-colors: active)'

/** Whether a computed colour has an alpha of zero, as `rgba(0, 0, 0, 0)` and `oklch(0 0 0 / 0)` have. */
export function isTransparent(color: string): boolean {
  return color.endsWith('/ 0)') || (color.startsWith('rgba') && color.endsWith(', 0)'))
}

/** The value, unless CSS shows it as dots: a secret must not be copied into the page. */
export function readableValue(field: FieldElement): string {
  const mask = getComputedStyle(field).getPropertyValue('-webkit-text-security')
  return mask === '' || mask === 'none' ? field.value : ''
}

/** No script can measure the browser's button, which moves all text that does not start at the other end. */
function isMovedByButton(field: FieldElement, { textAlign, direction }: CSSStyleDeclaration): boolean {
  const startSide = direction === 'rtl' ? 'right' : 'left'
  return mayHaveButton(field) && textAlign !== 'start' && textAlign !== startSide
}

/** Whether a copy that lies behind the field can look as the field's own text does. */
export function canPaint(field: FieldElement): boolean {
  const style = getComputedStyle(field)
  const obstacles = [
    field.offsetWidth === 0,
    field.ownerDocument.defaultView?.matchMedia?.(PLAIN_MEDIA).matches,
    readableValue(field) !== field.value,
    // The page hides the glyphs, or fills them with a gradient.
    isTransparent(style.color) || style.backgroundClip.includes('text'),
    isMultiline(field) && style.backgroundAttachment.includes('local'),
    style.writingMode !== 'horizontal-tb',
    style.position === 'sticky',
    isMovedByButton(field, style),
  ]
  return !obstacles.some(Boolean)
}
