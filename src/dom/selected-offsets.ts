import { countWhile, type TextRange } from '../unicode/range.js'
import { isAtom, type PageLeaf } from './leaves.js'
import { isElement, isText } from '../support/dom-nodes.js'

/** The part of `node`, which `range` at least touches, that is selected. It may be empty. */
function partOf(node: Text, range: Range): TextRange {
  return {
    start: range.startContainer === node ? range.startOffset : 0,
    end: range.endContainer === node ? range.endOffset : node.length,
  }
}

/** Whether `range` takes in something that `node` shows, and does not merely touch it. */
export function showsSelected(node: Node, range: Range): boolean {
  if (!range.intersectsNode(node)) return false
  if (isText(node)) {
    const { start, end } = partOf(node, range)
    return start < end
  }
  if (isElement(node) && isAtom(node)) return range.endContainer !== node || range.endOffset > 0
  return Array.from(node.childNodes).some((child) => showsSelected(child, range))
}

/** The index of the first leaf that passes `test`, which all later ones pass too. Comparing positions is slow. */
function firstIndex(leaves: readonly PageLeaf[], test: (leaf: PageLeaf) => boolean): number {
  return countWhile(leaves.length, (index) => !test(leaves[index]))
}

function offsetsOfRange(leaves: readonly PageLeaf[], range: Range): TextRange | undefined {
  const from = firstIndex(leaves, ({ node }) => range.comparePoint(node, 0) >= 0)
  const to = firstIndex(leaves, ({ node }) => range.comparePoint(node, 0) > 0)
  const touched = leaves.slice(Math.max(from - 1, 0), to)
  const first = touched.find(({ node }) => showsSelected(node, range))
  const last = touched.findLast(({ node }) => showsSelected(node, range))
  if (!first || !last) return undefined
  return {
    start: isText(first.node) ? first.start + partOf(first.node, range).start : first.start,
    end: isText(last.node) ? last.start + partOf(last.node, range).end : last.end,
  }
}

/**
 * The UTF-16 range of the string that `ranges` select. Firefox gives several where a selection passes over
 * something that cannot be selected. Those that leave out text are no one range.
 */
export function selectedOffsets(
  leaves: readonly PageLeaf[],
  ranges: readonly Range[],
): TextRange | undefined {
  const parts = ranges
    .flatMap((range) => offsetsOfRange(leaves, range) ?? [])
    .sort((a, b) => a.start - b.start)
  if (!parts.length) return undefined
  const hasText = (from: number, to: number): boolean =>
    from < to && leaves.some(({ node, start, end }) => isText(node) && start < to && end > from)
  if (parts.some(({ start }, index) => index > 0 && hasText(parts[index - 1].end, start))) return undefined
  return { start: parts[0].start, end: parts[parts.length - 1].end }
}
