import { reject } from '../support/diagnostics.js'
import type { TextRange } from '../unicode/range.js'
import type { Unit } from '../unicode/units.js'
import { inUnits } from './in-units.js'
import { leavesOf } from './leaves.js'
import { isShadowRoot } from './nodes.js'
import { documentOf, firstSelectedBlock } from './selected-block.js'
import { selectedOffsets } from './selected-offsets.js'
import { elementOf, type ElementTarget } from './target.js'

/** How `selectedRange` counts. */
export interface SelectedRangeOptions {
  /** What the offsets count; `'utf16'` by default. */
  readonly unit?: Unit
}

/** What the reader has selected, as a selector. */
export interface SelectedRange {
  /** The first unit. */
  readonly start: number
  /** The unit after the last. */
  readonly end: number
  /** What the offsets count. */
  readonly unit: Unit
  /** In a `RichText`, the path of the block whose text the offsets are in. */
  readonly path?: readonly number[]
}

const UNITS: readonly Unit[] = ['utf16', 'utf8', 'codePoint', 'grapheme']

function toLiveRange({ startContainer, startOffset, endContainer, endOffset }: StaticRange): Range {
  const range = new Range()
  range.setStart(startContainer, startOffset)
  range.setEnd(endContainer, endOffset)
  return range
}

/** The ranges of the selection in the tree that `element` is in. */
function selectionAround(element: Element): Range[] {
  const selection = element.ownerDocument.getSelection()
  if (!selection) return []
  const tree = element.getRootNode()
  // A selection shows its ends inside a shadow tree only to those who name that tree.
  const ranges =
    isShadowRoot(tree) && selection.getComposedRanges
      ? selection.getComposedRanges({ shadowRoots: [tree] }).map(toLiveRange)
      : Array.from({ length: selection.rangeCount }, (_, index) => selection.getRangeAt(index))
  return ranges.filter((range) => !range.collapsed && range.intersectsNode(element))
}

function rangeIn(root: Element, ranges: readonly Range[], unit: Unit): TextRange | undefined {
  const leaves = leavesOf(root)
  const range = selectedOffsets(leaves, ranges)
  return range && unit !== 'utf16' ? inUnits(leaves, range, unit) : range
}

/**
 * The reader's selection in the root element of a `<StyledText>` or `<RichText>`, as a selector for the text as
 * shown. It is null if nothing there is selected, or if the offsets cannot be known.
 */
export function selectedRange(
  element: ElementTarget,
  { unit = 'utf16' }: SelectedRangeOptions = {},
): SelectedRange | null {
  if (!UNITS.includes(unit)) reject('unit', 'utf16, utf8, codePoint or grapheme', unit)
  const root = elementOf(element, 'selectedRange')
  const ranges = root ? selectionAround(root) : []
  if (!root || !ranges.length) return null

  const document = documentOf(root)
  if (!document) {
    const range = rangeIn(root, ranges, unit)
    return range ? { ...range, unit } : null
  }
  const block = firstSelectedBlock(root, document, ranges)
  const range = block && rangeIn(block.root, ranges, unit)
  return range ? { ...range, unit, path: block.path } : null
}
