import { ancestorsOf, isElement } from '../support/dom-nodes.js'

/** An extent along one axis of the window. */
interface Extent {
  readonly start: number
  readonly size: number
}

// Sections with `content-visibility: auto` take their real size only as they come into view, which moves the range.
const SETTLING_FRAMES: number = 5

function toPixels(padding: string, size: number): number {
  return (parseFloat(padding) || 0) * (padding.endsWith('%') ? size / 100 : 1)
}

/** `view` less its `scroll-padding`, which is how a page keeps clear of a sticky bar. */
function withoutPadding({ start, size }: Extent, before: string, after: string): Extent {
  const lead = toPixels(before, size)
  return { start: start + lead, size: size - lead - toPixels(after, size) }
}

/** Nothing if `item` is in `view`. Otherwise the way to its middle, or to its start if it does not fit. */
function distanceTo(item: Extent, view: Extent): number {
  const offset = item.start - view.start
  const room = view.size - item.size
  // The sizes of boxes are rounded to whole pixels, and those of text are not.
  return offset > -1 && offset < room + 1 ? 0 : offset - Math.max(room, 0) / 2
}

function scrollWithin(scroller: Element, range: Range): void {
  const { scrollLeft, scrollTop, clientLeft, clientTop, clientWidth, clientHeight } = scroller
  if (scroller.scrollWidth <= clientWidth && scroller.scrollHeight <= clientHeight) return

  const isWindow = scroller === scroller.ownerDocument.scrollingElement
  const box = isWindow ? new DOMRect(-clientLeft, -clientTop) : scroller.getBoundingClientRect()
  // Rectangles are measured after transforms, and scrolling before them.
  const scale = box.width / (scroller as HTMLElement).offsetWidth || 1
  const style = getComputedStyle(scroller)
  const { x, y, width, height } = range.getBoundingClientRect()
  const left = distanceTo(
    { start: (x - box.x) / scale, size: width / scale },
    withoutPadding(
      { start: clientLeft, size: clientWidth },
      style.scrollPaddingLeft,
      style.scrollPaddingRight,
    ),
  )
  const top = distanceTo(
    { start: (y - box.y) / scale, size: height / scale },
    withoutPadding(
      { start: clientTop, size: clientHeight },
      style.scrollPaddingTop,
      style.scrollPaddingBottom,
    ),
  )
  if (!left && !top) return

  // At once, since the next scroller out has to measure where the range ends up.
  scroller.scrollBy({ left, top, behavior: 'instant' })
  const moved = range.getBoundingClientRect()
  // What is fixed or positioned from further out does not scroll with this ancestor.
  if (moved.x === x && moved.y === y)
    scroller.scrollTo({ left: scrollLeft, top: scrollTop, behavior: 'instant' })
}

/**
 * Brings `range` into view, and returns a function that calls off what is left to do. `scrollIntoView` would not
 * do: it takes an element, which may be many screens long.
 */
export function scrollToRange(range: Range): () => void {
  const { startContainer } = range
  const parent = isElement(startContainer) ? startContainer : startContainer.parentElement
  const scrollers = parent ? [parent, ...ancestorsOf(parent)] : []
  let frame = 0
  const scroll = (framesLeft: number): void => {
    // A DOM without layout cannot measure a range.
    if (!range.getClientRects?.().length) return
    for (const scroller of scrollers) scrollWithin(scroller, range)
    if (framesLeft) frame = requestAnimationFrame(() => scroll(framesLeft - 1))
  }
  const isLaidOutLate = scrollers.some((element) => getComputedStyle(element).contentVisibility === 'auto')
  scroll(isLaidOutLate ? SETTLING_FRAMES : 0)
  return (): void => cancelAnimationFrame(frame)
}
