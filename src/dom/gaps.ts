import { isElement, isText } from '../support/dom-nodes.js'
import { isStructural, takesRawText } from '../text/html.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import type { TextRange } from '../unicode/range.js'
import type { PageLeaf, RenderedLeaves } from './leaves.js'
import { selectedOffsets, showsSelected } from './selected-offsets.js'

// A gap holds what has no offset: inline nodes that no span may surround, and whatever the user's code adds.

/** Whether `node` is where the renderer may put no span around it. */
export function isInStructure({ parentElement: parent }: Node): boolean {
  return isStructural(parent?.localName, parent?.parentElement?.localName)
}

/** Whether `node` is white space between such nodes, which the renderer leaves bare. */
export function isBareSpace(node: Text): boolean {
  return isInStructure(node) && !node.data.trim()
}

/** The nodes of `gap` as leaves, if they are siblings that fill exactly this part of the string. */
function placeGap(gap: readonly Node[], { start, end }: TextRange): PageLeaf[] | undefined {
  const leaves: PageLeaf[] = []
  for (const node of gap) {
    const isKept = isElement(node) || (isText(node) && isBareSpace(node))
    if (!isKept || node.parentNode !== gap[0].parentNode) return undefined
    const text = isText(node) ? node.data : OBJECT_CHARACTER
    leaves.push({ node, text, start, end: (start += text.length), gap: [] })
  }
  return start === end ? leaves : undefined
}

/** `leaves`, and between them the nodes of each gap whose offsets can be counted. */
export function withPlacedGaps(leaves: readonly PageLeaf[]): PageLeaf[] {
  return leaves.flatMap((leaf, index) => {
    const hidden = { start: index ? leaves[index - 1].end : 0, end: leaf.start }
    return hidden.start < hidden.end ? [...(placeGap(leaf.gap, hidden) ?? []), leaf] : leaf
  })
}

/** What stands where the string has no character: between two leaves that meet, or after the last. */
export function addedNodes({ leaves, tail }: RenderedLeaves): Node[] {
  const between = leaves.flatMap(({ start, gap }, index) =>
    start === (leaves[index - 1]?.end ?? 0) ? gap : [],
  )
  return between.concat(tail.filter((node) => !isInStructure(node)))
}

/** Whether `range` takes in `node` of the tail as what is likely an inline node, and not a label or a footer. */
function selectsLastNode(node: Node, root: Element, range: Range): boolean {
  if (!isElement(node) || !node.textContent || node.localName === 'rt') return false
  const isItem = isInStructure(node) || isStructural(node.localName, undefined)
  return (
    (isItem || (node.parentNode === root && node.contains(range.endContainer))) && showsSelected(node, range)
  )
}

/**
 * The UTF-16 range that `ranges` select in `root`, gaps included. It is undefined if they select nothing of the
 * string, and null if they start or end where no offset is known.
 */
export function offsetsWithGaps(
  root: Element,
  { leaves, tail }: RenderedLeaves,
  ranges: readonly Range[],
): TextRange | null | undefined {
  // Nothing tells the length of the string, so no count can place what follows the last leaf.
  if (ranges.some((range) => tail.some((node) => selectsLastNode(node, root, range)))) return null

  const isSelected = (node: Node): boolean =>
    !(isElement(node) && takesRawText(node.localName)) && ranges.some((range) => showsSelected(node, range))
  const placed = withPlacedGaps(leaves)
  const unplaced = placed.flatMap(({ start, gap }, index) => {
    const hidden = { start: index ? placed[index - 1].end : 0, end: start }
    return hidden.start < hidden.end && gap.some(isSelected) ? hidden : []
  })
  const offsets = selectedOffsets(placed, ranges)
  const isPassedOver = ({ start, end }: TextRange): boolean =>
    !!offsets && offsets.start <= start && end <= offsets.end
  return unplaced.every(isPassedOver) ? offsets : null
}
