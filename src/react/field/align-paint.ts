/** The native element of a field. */
export type FieldElement = HTMLInputElement | HTMLTextAreaElement

// Everything that decides where a glyph goes or how it looks.
const TEXT_PROPERTIES: readonly string[] = `
  color direction unicode-bidi tab-size line-height letter-spacing word-spacing word-break overflow-wrap
  line-break hyphens text-align text-indent text-transform text-rendering text-shadow text-wrap-style
  text-decoration-line text-decoration-style text-decoration-color text-autospace text-spacing-trim
  font-family font-size font-size-adjust font-style font-weight font-stretch font-variant font-kerning
  font-feature-settings font-variation-settings font-optical-sizing
`
  .trim()
  .split(/\s+/)

/**
 * The wrapper has no box until there is paint to hold in place. Then it is inline, which leaves the field to
 * size itself against the block around it. In a flex or grid parent it has to take the field's part as an item.
 */
function fitWrapper(wrapper: HTMLElement, field: FieldElement, computed: CSSStyleDeclaration): void {
  const parent = getComputedStyle(wrapper.parentElement ?? wrapper)
  const isItem = /flex|grid/.test(parent.display)
  const isInRow = parent.display.includes('flex') && parent.flexDirection.startsWith('row')
  const isFluid = (field.computedStyleMap?.().get('width')?.toString() ?? field.style.width).endsWith('%')
  const { flex, gridArea, alignSelf, order } = computed
  Object.assign(
    wrapper.style,
    isItem
      ? {
          display: isInRow ? 'flex' : 'grid',
          minWidth: '0',
          width: isFluid ? '100%' : '',
          flex,
          gridArea,
          alignSelf,
          order,
        }
      : { display: 'inline' },
  )
}

// Transparent, in a spelling that tells it from any colour that React has set since.
const LENT: string = 'rgba(0, 0, 1, 0)'
const ownBackgrounds: WeakMap<FieldElement, string> = new WeakMap()

function restoreBackground(field: FieldElement): void {
  if (field.style.backgroundColor === LENT) field.style.backgroundColor = ownBackgrounds.get(field) ?? ''
}

/** The field's background moves to the paint, which lies behind it so that caret and selection stay on top. */
function moveBackground(field: FieldElement, computed: CSSStyleDeclaration): string {
  restoreBackground(field)
  ownBackgrounds.set(field, field.style.backgroundColor)
  const { backgroundColor } = computed
  field.style.backgroundColor = LENT
  // A background of one's own turns the browser's flat border into a sunken one.
  if (computed.borderTopStyle === 'inset') field.style.borderStyle = 'solid'
  return backgroundColor
}

/** Gives the paint the box and the type of the field. */
export function alignPaint(field: FieldElement, paint: HTMLElement): void {
  const computed = getComputedStyle(field)
  const viewport = paint.firstElementChild as HTMLElement
  const text = viewport.firstElementChild as HTMLElement
  const isMultiline = field.tagName === 'TEXTAREA'
  const padding = (side: string): number => parseFloat(computed.getPropertyValue(`padding-${side}`)) || 0
  fitWrapper(paint.parentElement!, field, computed)
  const backgroundColor = moveBackground(field, computed)
  // The placeholder inherits this, so an empty field keeps its colour.
  field.style.webkitTextFillColor = field.value ? 'transparent' : ''

  // Offset sizes are rounded, which is enough to change where a line wraps. A rectangle is exact, unless scaled.
  const box = field.getBoundingClientRect()
  const isScaled = Math.abs(box.width - field.offsetWidth) >= 1
  const width = isScaled ? field.offsetWidth : box.width
  const height = isScaled ? field.offsetHeight : box.height
  Object.assign(paint.style, {
    left: '0',
    top: '0',
    width: `${width}px`,
    height: `${height}px`,
    backgroundColor,
    borderRadius: computed.borderRadius,
    opacity: computed.opacity,
    visibility: computed.visibility,
  })
  const origin = paint.getBoundingClientRect()
  const scale = isScaled && field.offsetWidth ? box.width / field.offsetWidth : 1
  paint.style.left = `${(box.left - origin.left) / scale}px`
  paint.style.top = `${(box.top - origin.top) / scale}px`

  // A textarea scrolls its padding with the text. An input keeps it, and centres its one line.
  const innerWidth = width - (field.offsetWidth - field.clientWidth)
  const innerHeight = height - (field.offsetHeight - field.clientHeight)
  const [left, right] = [padding('left'), padding('right')]
  Object.assign(viewport.style, {
    left: `${field.clientLeft + (isMultiline ? 0 : left)}px`,
    top: `${field.clientTop}px`,
    width: `${innerWidth - (isMultiline ? 0 : left + right)}px`,
    height: `${innerHeight}px`,
    padding: isMultiline ? computed.padding : `${padding('top')}px 0 ${padding('bottom')}px`,
    justifyContent: isMultiline ? 'start' : 'center',
  })
  for (const property of TEXT_PROPERTIES)
    text.style.setProperty(property, computed.getPropertyValue(property))
  text.style.whiteSpace = isMultiline ? computed.whiteSpace : 'pre'
  followScroll(field, paint)
}

/** Moves the painted text to where the field has scrolled its own. */
export function followScroll(field: FieldElement, paint: HTMLElement): void {
  const text = paint.firstElementChild!.firstElementChild as HTMLElement
  text.style.translate = `${-field.scrollLeft}px ${-field.scrollTop}px`
}

/** Gives the field back its own glyphs and background. */
export function releaseField(field: FieldElement): void {
  field.style.webkitTextFillColor = ''
  restoreBackground(field)
}
