// Browsers differ on the box of an empty DOM range: at a line's end, on an empty line and beside an element they give
// none, two, or one on the wrong line. So a character beside the caret says which line it is on.
import type { Snap } from '../unicode/graphemes.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { type Ruler, shareALine } from './boxes.js'
import type { PageLeaf } from './leaves.js'

/** How many characters with no box, such as collapsed white space, are passed over in search of one that has. */
const REACH: number = 200

/** A character beside the caret. */
interface CaretSide {
  readonly leaf: PageLeaf
  readonly text: string
  readonly box: DOMRect
  /** The offset of its edge that faces the caret. */
  readonly edge: number
  /** It comes after the caret. */
  readonly follows: boolean
}

function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl'
}

function neighbourOf(
  ruler: Ruler,
  text: string,
  snap: Snap,
  offset: number,
  follows: boolean,
): CaretSide | undefined {
  for (let edge = offset, step = 0; step < REACH && (follows || edge > 0); step++) {
    const far = snap(follows ? edge + 1 : edge - 1, follows)
    const range = follows ? { start: edge, end: far } : { start: far, end: edge }
    const [leaf] = ruler.leavesIn(range)
    const box = ruler.boxesOf(range).at(follows ? -1 : 0)
    if (box?.height) return { leaf, text: text.slice(range.start, range.end), box, edge, follows }
    edge = far
  }
  return undefined
}

function besideNeighbour(ruler: Ruler, { leaf, text, box, edge, follows }: CaretSide): DOMRect {
  const caret = ruler.caretsAt(leaf, edge).find((candidate) => shareALine(candidate, box))
  const isAtAnEdge = caret && Math.min(Math.abs(caret.x - box.left), Math.abs(caret.x - box.right)) <= 1
  if (isAtAnEdge) return new DOMRect(caret.x, box.y, 0, box.height)
  const runsLeft = /[\p{L}\p{N}]/u.test(text)
    ? hasRightToLeft(text) && !/\p{N}/u.test(text)
    : isRightToLeft(leaf.node.parentElement!)
  return new DOMRect(follows === runsLeft ? box.right : box.left, box.y, 0, box.height)
}

/** Where the first character of an empty `root` would start. */
function startOf(root: Element): DOMRect | undefined {
  const [box] = root.getClientRects()
  if (!box) return undefined
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(root)
  const [top, bottom] = [parseFloat(paddingTop), parseFloat(paddingBottom)]
  const x = isRightToLeft(root) ? box.right - parseFloat(paddingRight) : box.left + parseFloat(paddingLeft)
  return new DOMRect(x, box.y + top, 0, box.height - top - bottom)
}

/** The place of a caret at `offset` of `text`, with no width. Where a line wraps, it is at the start of the next. */
export function caretBox(
  ruler: Ruler,
  root: Element,
  text: string,
  snap: Snap,
  offset: number,
): DOMRect | undefined {
  const before = neighbourOf(ruler, text, snap, offset, false)
  const after = neighbourOf(ruler, text, snap, offset, true)
  // Between two directions the caret stays with what was just typed. Some browsers give a line break the next line.
  const staysBehind =
    before &&
    !before.text.includes('\n') &&
    (after?.text.includes('\n') || (after && shareALine(before.box, after.box)))
  const neighbour = staysBehind ? before : (after ?? before)
  return neighbour ? besideNeighbour(ruler, neighbour) : startOf(root)
}
