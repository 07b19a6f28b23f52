import { ancestorsOf, isElement } from '../support/dom-nodes.js'

/** An extent along one axis of the window. */
interface AxisSpan {
  readonly start: number
  readonly size: number
}

// Sections with `content-visibility: auto` take their real size only as they come into view, which moves the range.
const SETTLING_FRAMES: number = 5

function toPixels(padding: string, size: number): number {
  if (padding === 'auto') return 0
  const length = padding.replace(/[\d.]+(e[+-]?\d+)?%/g, (share) => `${(parseFloat(share) * size) / 100}px`)
  // A percentage leaves `calc()` and its kin unresolved, and a matrix has the browser work them out.
  return new DOMMatrix(`translateX(${length})`).e
}

/**
 * Whether a box with this style cuts its text short on the axis that has this `overflow`. Scrolled, it would lose
 * its start for good, and behind an ellipsis draw nothing.
 */
function truncates({ textOverflow, webkitLineClamp }: CSSStyleDeclaration, overflow: string): boolean {
  return (
    (overflow === 'hidden' || overflow === 'clip') && (textOverflow !== 'clip' || webkitLineClamp !== 'none')
  )
}

function keepWithin({ start, size }: AxisSpan, box: AxisSpan): AxisSpan {
  size = Math.min(size, box.size)
  return { start: Math.max(box.start, Math.min(start, box.start + box.size - size)), size }
}

/** Where `range` is, or the nearest place in those of `boxes` that cut it off. */
function placeOf(range: Range, boxes: readonly Element[]): DOMRect {
  const { x, y, width, height } = range.getBoundingClientRect()
  let across: AxisSpan = { start: x, size: width }
  let down: AxisSpan = { start: y, size: height }
  for (const box of boxes) {
    const style = getComputedStyle(box)
    const edges = box.getBoundingClientRect()
    if (truncates(style, style.overflowX)) across = keepWithin(across, { start: edges.x, size: edges.width })
    if (truncates(style, style.overflowY)) down = keepWithin(down, { start: edges.y, size: edges.height })
  }
  return new DOMRect(across.start, down.start, across.size, down.size)
}

/** `view` less its `scroll-padding`, which is how a page keeps clear of a sticky bar. */
function withoutPadding({ start, size }: AxisSpan, before: string, after: string): AxisSpan {
  const lead = toPixels(before, size)
  return { start: start + lead, size: size - lead - toPixels(after, size) }
}

/** Nothing if `item` is in `view`. Otherwise the way to its middle, or to its start if it does not fit. */
function distanceTo(item: AxisSpan, view: AxisSpan): number {
  const offset = item.start - view.start
  const room = view.size - item.size
  // The sizes of boxes are rounded to whole pixels, and those of text are not.
  return offset > -1 && offset < room + 1 ? 0 : offset - Math.max(room, 0) / 2
}

function overflows({ scrollWidth, scrollHeight, clientWidth, clientHeight }: Element): boolean {
  return scrollWidth > clientWidth || scrollHeight > clientHeight
}

/** Scrolls `scroller` to `range`, which lies in the boxes `inner`. */
function scrollWithin(scroller: Element, range: Range, inner: readonly Element[]): void {
  const { scrollLeft, scrollTop, clientLeft, clientTop, clientWidth, clientHeight } = scroller
  const isWindow = scroller === scroller.ownerDocument.scrollingElement
  const box = isWindow ? new DOMRect(-clientLeft, -clientTop) : scroller.getBoundingClientRect()
  // Rectangles are measured after transforms, and scrolling before them.
  const scale = box.width / (scroller as HTMLElement).offsetWidth || 1
  const style = getComputedStyle(scroller)
  const { x, y, width, height } = placeOf(range, inner)
  const distanceOnAxis = (overflow: string, { start, size }: AxisSpan, view: AxisSpan): number =>
    truncates(style, overflow) ? 0 : distanceTo({ start: start / scale, size: size / scale }, view)
  const { scrollPaddingLeft, scrollPaddingRight, scrollPaddingTop, scrollPaddingBottom } = style
  const across = withoutPadding(
    { start: clientLeft, size: clientWidth },
    scrollPaddingLeft,
    scrollPaddingRight,
  )
  const down = withoutPadding({ start: clientTop, size: clientHeight }, scrollPaddingTop, scrollPaddingBottom)
  const left = distanceOnAxis(style.overflowX, { start: x - box.x, size: width }, across)
  const top = distanceOnAxis(style.overflowY, { start: y - box.y, size: height }, down)
  if (!left && !top) return

  // At once, since the next scroller out has to measure where the range ends up.
  scroller.scrollBy({ left, top, behavior: 'instant' })
  const moved = placeOf(range, inner)
  // What is fixed or positioned from further out does not scroll with this ancestor.
  if (moved.x === x && moved.y === y)
    scroller.scrollTo({ left: scrollLeft, top: scrollTop, behavior: 'instant' })
}

/**
 * Brings `range` into view. The function that it returns calls off what is left to do, and says if anything was.
 * `scrollIntoView` would not do: it takes an element, which may be many screens long.
 */
export function scrollToRange(range: Range): () => boolean {
  const { startContainer } = range
  const parent = isElement(startContainer) ? startContainer : startContainer.parentElement
  const scrollers = parent ? [parent, ...ancestorsOf(parent)] : []
  let frame = 0
  const scroll = (framesLeft: number): void => {
    frame = 0
    // A DOM without layout cannot measure a range.
    if (!range.getClientRects?.().length) return
    const boxes = scrollers.filter(overflows)
    boxes.forEach((box, index) => scrollWithin(box, range, boxes.slice(0, index)))
    if (framesLeft) frame = requestAnimationFrame(() => scroll(framesLeft - 1))
  }
  const isLaidOutLate = scrollers.some((element) => getComputedStyle(element).contentVisibility === 'auto')
  scroll(isLaidOutLate ? SETTLING_FRAMES : 0)
  return (): boolean => {
    cancelAnimationFrame(frame)
    return frame !== 0
  }
}
