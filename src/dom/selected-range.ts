import type { BlockPath } from '../blocks/block.js'
import { checkOptions } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import type { TextRange } from '../unicode/range.js'
import type { Unit } from '../unicode/units.js'
import { blockRootsIn, pathOf } from './block-roots.js'
import { offsetsWithGaps } from './gaps.js'
import { inUnits } from './in-units.js'
import { type PageLeaf, leavesOf } from './leaves.js'
import { selectionAround } from './selection.js'
import { elementOf, type ElementTarget } from './target.js'

/** How `selectedRange` and `rangeAt` count. */
export interface SelectedRangeOptions {
  /** What the offsets count; `'utf16'` by default. */
  readonly unit?: Unit
}

/** What the reader has selected or points at, as a selector. */
export interface SelectedRange {
  /** The first unit. */
  readonly start: number
  /** The unit after the last. */
  readonly end: number
  /** What the offsets count. */
  readonly unit: Unit
  /** In a `RichText`, the path of the block whose text the offsets are in. */
  readonly path?: BlockPath
}

const UNITS: readonly Unit[] = ['utf16', 'utf8', 'codePoint', 'grapheme']

/** The unit that `options` ask for. */
export function unitOf(options: SelectedRangeOptions = {}): Unit {
  checkOptions(options)
  const { unit = 'utf16' } = options
  return UNITS.includes(unit) ? unit : reject('unit', 'utf16, utf8, codePoint or grapheme', unit)
}

/** The UTF-16 `offsets` of a text as a selector in `unit`. `blockRoot` is the text's root, if it is in a document. */
export function toSelector(
  leaves: readonly PageLeaf[],
  offsets: TextRange,
  unit: Unit,
  blockRoot: Element | undefined,
): SelectedRange | null {
  const range = unit === 'utf16' ? offsets : inUnits(leaves, offsets, unit)
  if (!range) return null
  if (!blockRoot) return { ...range, unit }
  const path = pathOf(blockRoot)
  return path ? { ...range, unit, path } : null
}

/**
 * The reader's selection in the root element of a `<StyledText>` or `<RichText>`, as a selector for the text as
 * shown. It is null if nothing there is selected, or if the offsets cannot be known.
 */
export function selectedRange(element: ElementTarget, options?: SelectedRangeOptions): SelectedRange | null {
  const unit = unitOf(options)
  const target = elementOf(element, 'selectedRange')
  const ranges = target ? selectionAround(target) : []
  if (!target || !ranges.length) return null

  const blockRoots = blockRootsIn(target)
  for (const root of blockRoots ?? [target]) {
    if (!ranges.some((range) => range.intersectsNode(root))) continue
    const rendered = leavesOf(root)
    const offsets = offsetsWithGaps(root, rendered, ranges)
    if (offsets !== undefined)
      return offsets && toSelector(rendered.leaves, offsets, unit, blockRoots && root)
  }
  return null
}
