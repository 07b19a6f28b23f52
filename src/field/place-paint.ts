import { type FieldElement, isMultiline, mayHaveButton } from './field-element.js'
import type { Layers, TextLayers } from './layers.js'

interface Size {
  readonly width: number
  readonly height: number
  /** Pixels on screen for each pixel of layout. */
  readonly scale: number
}

// Under a rotation a step on screen is not a step in the layout, so it takes a few to arrive.
const MOST_STEPS: number = 5
// Layout is in 60ths or 64ths of a pixel.
const LAYOUT_UNIT: number = 1 / 60

function pixels(length: string): number {
  return parseFloat(length) || 0
}

/** The room that a scrollbar takes, from a difference of rounded sizes. Less than two pixels is no scrollbar. */
function bar(room: number): number {
  return room < 2 ? 0 : Math.round(room)
}

/** The width of the field in the layout, from its style. Some browsers leave the scrollbar out of that. */
function layoutWidth(field: FieldElement): number {
  const style = getComputedStyle(field)
  const around = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth]
  const parts = style.boxSizing === 'border-box' ? [style.width] : [style.width, ...around]
  const width = parts.reduce((sum, part) => sum + pixels(part), 0)
  return width + bar(field.offsetWidth - width)
}

/** Offset sizes are rounded, which is enough to change where a line wraps. A rectangle is exact, unless scaled. */
function sizeOf(field: FieldElement): Size {
  const { width, height } = field.getBoundingClientRect()
  const { offsetWidth, offsetHeight } = field
  const isScaled = Math.abs(width - offsetWidth) >= 1 || Math.abs(height - offsetHeight) >= 1
  return isScaled
    ? { width: layoutWidth(field), height: offsetHeight, scale: width / offsetWidth }
    : { width, height, scale: 1 }
}

/**
 * Moves `box` onto the field, and says whether it got there. It is moved by its margins from where it would stand
 * in the flow, so that whatever pushes the field along pushes it too.
 */
function moveOnto(field: FieldElement, box: HTMLElement, scale: number): boolean {
  for (let step = 0; ; step++) {
    const target = field.getBoundingClientRect()
    const actual = box.getBoundingClientRect()
    const offset = { x: target.left - actual.left, y: target.top - actual.top }
    const distance = Math.hypot(offset.x, offset.y)
    if (distance < LAYOUT_UNIT || step === MOST_STEPS)
      return distance < 0.5 && Math.abs(target.width - actual.width) < 1
    const left = pixels(box.style.marginLeft) + offset.x / scale
    const top = pixels(box.style.marginTop) + offset.y / scale
    box.style.margin = `${top}px ${-left}px ${-top}px ${left}px`
  }
}

/** A textarea scrolls its padding with the text, and its scrollbars take room. */
function fitLines(field: FieldElement, viewport: HTMLElement): void {
  const { borderLeftWidth, borderRightWidth, borderTopWidth, borderBottomWidth, padding } =
    getComputedStyle(field)
  const beside = bar(
    field.offsetWidth - field.clientWidth - pixels(borderLeftWidth) - pixels(borderRightWidth),
  )
  const below = bar(
    field.offsetHeight - field.clientHeight - pixels(borderTopWidth) - pixels(borderBottomWidth),
  )
  const left = bar(field.clientLeft - pixels(borderLeftWidth))
  Object.assign(viewport.style, { inset: `0 ${beside - left}px ${below}px ${left}px`, padding })
}

/** The width of the browser's button, which shows only in how far the text can scroll. */
function buttonWidth(field: FieldElement, { box, viewport, text }: TextLayers): number {
  const overflow = field.scrollWidth - field.clientWidth
  if (overflow <= 0) return 0
  const contents = field.ownerDocument.createRange()
  contents.selectNodeContents(text)
  const scale = box.getBoundingClientRect().width / box.offsetWidth
  const shown = contents.getBoundingClientRect().width / scale - overflow
  const width = viewport.clientWidth - shown
  return width < 2 ? 0 : width
}

/** An input keeps its padding, and centres its one line. */
function fitLine(field: FieldElement, layers: TextLayers): void {
  const { paddingTop, paddingRight, paddingBottom, paddingLeft, direction } = getComputedStyle(field)
  const { style } = layers.viewport
  Object.assign(style, {
    inset: `0 ${paddingRight} 0 ${paddingLeft}`,
    padding: `${paddingTop} 0 ${paddingBottom}`,
    justifyContent: 'center',
  })
  if (!mayHaveButton(field)) return
  const end = direction === 'rtl' ? 'left' : 'right'
  style[end] = `${pixels(style[end]) + buttonWidth(field, layers)}px`
}

/** Moves the painted text to where the field has scrolled its own. */
export function followScroll(field: FieldElement, text: HTMLElement): void {
  const { scrollLeft, scrollTop } = field
  const { textOverflow } = getComputedStyle(field)
  const isCutShort = !isMultiline(field) && textOverflow !== 'clip' && !scrollLeft && !field.matches(':focus')
  Object.assign(text.style, {
    left: `${-scrollLeft}px`,
    top: `${-scrollTop}px`,
    overflowX: isCutShort ? 'clip' : '',
    textOverflow,
  })
}

/** Gives a copy of the field's text the size of the field, and the room and the scroll that the text has there. */
export function fitCopy(field: FieldElement, layers: TextLayers): Size {
  const size = sizeOf(field)
  Object.assign(layers.box.style, { width: `${size.width}px`, height: `${size.height}px` })
  if (isMultiline(field)) fitLines(field, layers.viewport)
  else fitLine(field, layers)
  followScroll(field, layers.text)
  return size
}

/** Gives the paint the box of the field, and says whether the two now lie on each other. */
export function placePaint(field: FieldElement, layers: Layers): boolean {
  const { display, position, zIndex, borderTopWidth, borderRightWidth, borderBottomWidth, borderLeftWidth } =
    getComputedStyle(field)
  Object.assign(layers.box.style, {
    // This decides its place in the flow: on the line, or below it.
    display: display.startsWith('inline') ? 'inline-block' : 'block',
    position: position === 'fixed' ? 'fixed' : 'absolute',
    zIndex: position === 'static' ? 'auto' : zIndex,
  })
  layers.frame.style.inset = `-${borderTopWidth} -${borderRightWidth} -${borderBottomWidth} -${borderLeftWidth}`
  return moveOnto(field, layers.box, fitCopy(field, layers).scale)
}
