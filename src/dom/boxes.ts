// Where characters are on the screen. Only leaves are measured, so what the app's code adds between them is left out.
import { isElement, isText } from '../support/dom-nodes.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import type { PageLeaf } from './leaves.js'

/** In a DOM without layout, as in the tests of an app, a range cannot be measured. */
function rectsOf(range: Range): DOMRect[] {
  return [...(range.getClientRects?.() ?? [])]
}

/** Measures the leaves of one text. */
export class Ruler {
  readonly #leaves: readonly PageLeaf[]
  readonly #ends: readonly number[]
  /** One for all measurements, since each live range slows every change to the document until it is collected. */
  readonly #range: Range

  constructor(leaves: readonly PageLeaf[], document: Document) {
    this.#leaves = leaves
    this.#ends = leaves.map(({ end }) => end)
    this.#range = document.createRange()
  }

  /** The leaves that hold a part of `range`. */
  leavesIn({ start, end }: TextRange): readonly PageLeaf[] {
    const touched = this.#leaves.slice(countUpTo(this.#ends, start), countUpTo(this.#ends, end - 1) + 1)
    return touched.filter((leaf) => leaf.start < end)
  }

  /** The boxes of the characters in `range`. One that takes no room, such as a line break, has a box only if all are such. */
  boxesOf(range: TextRange): DOMRect[] {
    const boxes = this.leavesIn(range).flatMap((leaf) =>
      isText(leaf.node) ? rectsOf(this.#over(leaf, leaf, range)) : this.#drawnBy(leaf.node),
    )
    const filled = boxes.filter(({ width, height }) => width && height)
    return filled.length ? filled : boxes
  }

  /** A box around all text nodes in `range`, in one measurement. It may take in more. */
  boundsOf(range: TextRange): DOMRect | undefined {
    const texts = this.leavesIn(range).filter(({ node }) => isText(node))
    return texts.length
      ? this.#over(texts[0], texts[texts.length - 1], range).getBoundingClientRect?.()
      : undefined
  }

  /** Where the browser would put a caret at `offset` in the text node of `leaf`. It may give no place, or two. */
  caretsAt(leaf: PageLeaf, offset: number): DOMRect[] {
    return isText(leaf.node) ? rectsOf(this.#over(leaf, leaf, { start: offset, end: offset })) : []
  }

  #over(first: PageLeaf, last: PageLeaf, { start, end }: TextRange): Range {
    this.#range.setStart(first.node, Math.max(start, first.start) - first.start)
    this.#range.setEnd(last.node, Math.min(end, last.end) - last.start)
    return this.#range
  }

  /** An inline element's own box has the height of its font, whatever it holds, so its children are asked. */
  #drawnBy(node: Node): DOMRect[] {
    if (!isElement(node)) {
      this.#range.selectNodeContents(node)
      return rectsOf(this.#range)
    }
    const { display, position } = getComputedStyle(node)
    if (position === 'absolute' || position === 'fixed') return []
    const isFlowing = /^(inline|contents)$/.test(display) && node.localName !== 'svg'
    const inner = isFlowing ? [...node.childNodes].flatMap((child) => this.#drawnBy(child)) : []
    return inner.length ? inner : [...node.getClientRects()]
  }
}

/** The smallest box around `boxes`. It is empty if there are none. */
export function unionOf(boxes: readonly DOMRect[]): DOMRect {
  if (!boxes.length) return new DOMRect()
  let { left, top, right, bottom } = boxes[0]
  for (const box of boxes) {
    left = Math.min(left, box.left)
    top = Math.min(top, box.top)
    right = Math.max(right, box.right)
    bottom = Math.max(bottom, box.bottom)
  }
  return new DOMRect(left, top, right - left, bottom - top)
}

/** Whether two boxes are on one line. Lines that are set tight overlap, but not as far as their middles. */
export function shareALine(one: DOMRect, other: DOMRect): boolean {
  const overlap = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top)
  return overlap > Math.min(one.height, other.height) / 2
}

/** `boxes`, with those that touch on a line made one, so that the result does not depend on how styles cut the text. */
export function joinNeighbours(boxes: readonly DOMRect[]): DOMRect[] {
  const joined: DOMRect[] = []
  const touches = (one: DOMRect, other: DOMRect | undefined): boolean =>
    !!other && shareALine(one, other) && one.left - other.right < 1 && other.left - one.right < 1
  for (let box of boxes) {
    // In text of both directions, a box can fill the space between two earlier ones.
    while (touches(box, joined.at(-1)) || touches(box, joined.at(-2))) {
      const place = touches(box, joined.at(-1)) ? -1 : -2
      box = unionOf([box, ...joined.splice(place, 1)])
    }
    joined.push(box)
  }
  return joined
}
