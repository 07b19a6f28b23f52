// The browser's own `caretPositionFromPoint` gives the nearest gap between characters, even far from any text, and
// stops at whatever lies on top. So the text is halved, again and again, wherever its box holds the point.
import { isField } from '../field/field-element.js'
import { reject } from '../support/diagnostics.js'
import { ancestorsOf, clips, isElement } from '../support/dom-nodes.js'
import { createSnap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { blockRootsIn } from './block-roots.js'
import { Ruler } from './boxes.js'
import { isOnShow, isVisible } from './is-shown.js'
import type { PageLeaf } from './leaves.js'
import { type SelectedRange, type SelectedRangeOptions, toSelector, unitOf } from './selected-range.js'
import { shownTextIn } from './shown-text.js'
import { elementOf, type ElementTarget } from './target.js'

/** A point in the window. A mouse or pointer event is one, and so is a touch. */
export interface ClientPoint {
  /** Pixels from the left of the window. */
  readonly clientX: number
  /** Pixels from its top. */
  readonly clientY: number
}

/** A grapheme whose box holds the point. */
interface Hit {
  readonly range: TextRange
  readonly leaf: PageLeaf
  readonly box: DOMRect
}

function holds(box: DOMRect | undefined, { clientX, clientY }: ClientPoint): boolean {
  return !!box && box.left <= clientX && clientX < box.right && box.top <= clientY && clientY < box.bottom
}

/** Whether `point` is in the part of `element` that shows its content, on each axis on which it clips. */
function isInView(element: Element, { clientX, clientY }: ClientPoint): boolean {
  const { display, overflowX, overflowY } = getComputedStyle(element)
  if (!clips(element) || /^(inline|contents)$/.test(display)) return true
  const { x, y, width, height } = element.getBoundingClientRect()
  const { offsetWidth = width, offsetHeight = height } = element as Partial<HTMLElement>
  const across = ((clientX - x) * offsetWidth) / width - element.clientLeft
  const down = ((clientY - y) * offsetHeight) / height - element.clientTop
  return (
    (overflowX === 'visible' || (across >= 0 && across < element.clientWidth)) &&
    (overflowY === 'visible' || (down >= 0 && down < element.clientHeight))
  )
}

/** Whether no box around `element`, its own included, has scrolled or cut `point` out of sight. */
function isUncut(element: Element, point: ClientPoint): boolean {
  let escapes = false
  for (const box of [element, ...ancestorsOf(element)]) {
    const { position, transform } = getComputedStyle(box)
    // What is positioned absolutely is cut only from the box on that it is positioned in.
    if (escapes && position === 'static' && transform === 'none') continue
    if (!isInView(box, point)) return false
    if (position === 'fixed') break
    escapes = position === 'absolute'
  }
  return true
}

function isSeenAt(element: Element, point: ClientPoint): boolean {
  return isVisible(getComputedStyle(element)) && isOnShow(element) && isUncut(element, point)
}

function holderOf({ node }: PageLeaf): Element {
  return isElement(node) ? node : node.parentElement!
}

/** The graphemes of `text` whose boxes hold `point`. Where lines are set tight there are two, so the nearest is first. */
function hitsIn(text: string, leaves: readonly PageLeaf[], root: Element, point: ClientPoint): Hit[] {
  const ruler = new Ruler(leaves, root.ownerDocument)
  const snap = createSnap(text)
  const hits: Hit[] = []
  const test = (range: TextRange): void => {
    const box = ruler.boxesOf(range).find((candidate) => holds(candidate, point))
    if (box) hits.push({ range, box, leaf: ruler.leavesIn(range)[0] })
  }
  const search = (start: number, end: number): void => {
    if (!holds(ruler.boundsOf({ start, end }), point)) return
    const half = snap((start + end) >> 1)
    const middle = half > start ? half : snap(start + 1, true)
    if (middle >= end) return test({ start, end })
    search(start, middle)
    search(middle, end)
  }
  search(0, text.length)
  for (const { node, start, end } of leaves) if (isElement(node)) test({ start, end })

  const across = ({ box }: Hit): number => Math.abs(box.x + box.width / 2 - point.clientX)
  const down = ({ box }: Hit): number => Math.abs(box.y + box.height / 2 - point.clientY)
  return hits.sort((one, other) => down(one) - down(other) || across(one) - across(other))
}

/**
 * The grapheme under `point` in a `<StyledText>`, a document or a field, as a selector for the text as shown. It is
 * null where there is none, as beside the end of a line, and where its offsets cannot be known.
 */
export function rangeAt(
  element: ElementTarget,
  point: ClientPoint,
  options?: SelectedRangeOptions,
): SelectedRange | null {
  if (typeof point !== 'object' || !point) reject('point', '{ clientX, clientY }', point)
  for (const axis of ['clientX', 'clientY'] as const)
    if (typeof point[axis] !== 'number') reject('point', `a number as \`${axis}\``, point[axis])
  const unit = unitOf(options)
  const target = elementOf(element, 'rangeAt')
  if (!target || (isField(target) && !isSeenAt(target, point))) return null

  const blockRoots = blockRootsIn(target)
  // A mirror is hidden, and clips as its field does.
  const isSeen = isField(target) ? isUncut : isSeenAt
  for (const root of blockRoots ?? [target]) {
    const { text, measure } = shownTextIn(root)
    const found = measure((leaves, holder) => {
      const hit = hitsIn(text, leaves, holder, point).find(({ leaf }) => isSeen(holderOf(leaf), point))
      return hit && toSelector(leaves, hit.range, unit, blockRoots && root)
    })
    if (found !== undefined) return found
  }
  return null
}
