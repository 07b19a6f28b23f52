import type { BlockPath } from '../blocks/block.js'
import { selectWithPositions } from '../select/positions.js'
import { select, splitPassages } from '../select/select.js'
import type { OffsetSelector, PassageSelector, Selection, Selector } from '../select/selector.js'
import { createSubject } from '../select/subject.js'
import { reject } from '../support/diagnostics.js'
import { MAX_DEPTH, withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import { blockRootsIn, hasPath } from './block-roots.js'
import { joinNeighbours, Ruler, unionOf } from './boxes.js'
import { caretBox } from './caret-box.js'
import { readPageText } from './page-text.js'
import { quotedLeaves } from './selected-quote.js'
import { shownTextIn } from './shown-text.js'
import { elementOf, type ElementTarget } from './target.js'

/** Any selector, or offsets with the `path` of the block of a document that they count in. */
export type AnchorSelector = Selector | (OffsetSelector & { readonly path?: BlockPath })

/** The place of a range on the screen, as the virtual element that Floating UI and Radix take. */
export interface Anchor {
  /** The box around the range at this moment. It is empty if the range is not on the page. */
  readonly getBoundingClientRect: () => DOMRect
  /** A box for each line of the range at this moment, or several where something else stands between its parts. */
  readonly getClientRects: () => DOMRect[]
  /** The element that the range is in. */
  readonly contextElement: Element
}

/** A range that was picked. It is good only until the page changes. */
interface Place {
  /** The node that it starts in, and how far into that. */
  readonly startsAt: () => readonly [node: Node, offset: number]
  readonly boxes: () => DOMRect[]
}

function firstOf(picked: readonly Selection[]): TextRange | undefined {
  return picked.reduce<Selection | undefined>(
    (first, next) => (first && first.start <= next.start ? first : next),
    undefined,
  )
}

/** `selector` less its members that have the `path` of another block than the one in `root`. */
function forBlock(selector: Selector, root: Element, depth: number = 0): Selector {
  if (depth > MAX_DEPTH) return selector
  if (typeof selector === 'function') return (text) => forBlock(selector(text), root, depth + 1)
  if (Array.isArray(selector)) return selector.map((member: Selector) => forBlock(member, root, depth + 1))
  if (typeof selector !== 'object' || !selector || !('path' in selector) || selector.path == null)
    return selector
  if (!Array.isArray(selector.path)) reject('path', 'an array of numbers', selector.path)
  return hasPath(root, selector.path) && selector
}

/** The first range that `selector` picks in the text whose root is `root`. */
function placeInText(root: Element, selector: Selector): Place | undefined {
  if (!selector) return undefined
  const { text, boundaries, measure } = shownTextIn(root)
  const subject = createSubject(text, boundaries())
  const range = firstOf(selectWithPositions(subject, selector, 'selector'))
  if (!range) return undefined
  return {
    startsAt: (): readonly [Node, number] => {
      const leaf = measure((leaves) => leaves.find(({ end }) => end > range.start) ?? leaves.at(-1))
      return leaf ? [leaf.node, range.start - leaf.start] : [root, 0]
    },
    boxes: () =>
      measure((leaves, holder) => {
        const ruler = new Ruler(leaves, root.ownerDocument)
        const boxes = range.start < range.end ? ruler.boxesOf(range) : []
        if (boxes.some(({ width }) => width)) return boxes
        const caret = caretBox(ruler, holder, text, subject.snap, range.start)
        return caret ? [caret] : []
      }) ?? [],
  }
}

/** The first of `passages` in a document, where one may cross blocks. */
function placeOfPassage(document: Element, passages: readonly PassageSelector[]): Place | undefined {
  if (!passages.length) return undefined
  const page = readPageText(document, true)
  const range = firstOf(select(createSubject(page.text, page.boundaries), passages, 'selector'))
  const ruler = new Ruler(quotedLeaves(page), document.ownerDocument)
  const leaf = range && ruler.leavesIn(range).at(0)
  return leaf && { startsAt: () => [leaf.node, range.start - leaf.start], boxes: () => ruler.boxesOf(range) }
}

function earlierOf(one: Place, other: Place): Place {
  const [[node, offset], [otherNode, otherOffset]] = [one.startsAt(), other.startsAt()]
  const isOtherFirst =
    node === otherNode
      ? otherOffset < offset
      : node.compareDocumentPosition(otherNode) & Node.DOCUMENT_POSITION_PRECEDING
  return isOtherFirst ? other : one
}

/** The first range that `selector` picks in `target`. In a document, all but a passage goes to each text, as in `ranges`. */
function placeIn(target: Element, selector: Selector): Place | undefined {
  const { passages, rest } = splitPassages(selector)
  if (passages.some((passage) => !('quote' in passage)))
    throw new TypeError(
      'StyledText: `anchorTo` takes no { source }, which the page does not hold. Pass a { quote }.',
    )
  const blockRoots = blockRootsIn(target)
  if (!blockRoots) return placeInText(target, selector)
  const passage = placeOfPassage(target, passages)
  for (const root of blockRoots) {
    const place = placeInText(root, forBlock(rest, root))
    if (place) return passage ? earlierOf(place, passage) : place
  }
  return passage
}

/**
 * A virtual element at the first range that `selector` picks in a `<StyledText>`, a document or a field, or null if it
 * picks none. An empty range is the place of a caret. Each measurement finds the range again, in the page as it is then.
 */
export function anchorTo(element: ElementTarget, selector: AnchorSelector): Anchor | null {
  const target = elementOf(element, 'anchorTo')
  if (!target) return null
  const find = (): Place | undefined => withinLimits(() => placeIn(target, selector))
  if (!find()) return null
  const getClientRects = (): DOMRect[] => joinNeighbours(find()?.boxes() ?? [])
  return { getBoundingClientRect: () => unionOf(getClientRects()), getClientRects, contextElement: target }
}
