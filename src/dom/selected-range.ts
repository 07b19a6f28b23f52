import type { BlockPath } from '../blocks/block.js'
import { checkOptions } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import type { Unit } from '../unicode/units.js'
import { blockRootsIn, pathOf } from './block-roots.js'
import { offsetsWithGaps } from './gaps.js'
import { inUnits } from './in-units.js'
import { leavesOf } from './leaves.js'
import { selectionAround } from './selection.js'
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
  readonly path?: BlockPath
}

const UNITS: readonly Unit[] = ['utf16', 'utf8', 'codePoint', 'grapheme']

/**
 * The reader's selection in the root element of a `<StyledText>` or `<RichText>`, as a selector for the text as
 * shown. It is null if nothing there is selected, or if the offsets cannot be known.
 */
export function selectedRange(
  element: ElementTarget,
  options: SelectedRangeOptions = {},
): SelectedRange | null {
  checkOptions(options)
  const { unit = 'utf16' } = options
  if (!UNITS.includes(unit)) reject('unit', 'utf16, utf8, codePoint or grapheme', unit)
  const target = elementOf(element, 'selectedRange')
  const ranges = target ? selectionAround(target) : []
  if (!target || !ranges.length) return null

  const blockRoots = blockRootsIn(target)
  for (const root of blockRoots ?? [target]) {
    if (!ranges.some((range) => range.intersectsNode(root))) continue
    const rendered = leavesOf(root)
    const offsets = offsetsWithGaps(root, rendered, ranges)
    if (offsets === undefined) continue
    const range = offsets && unit !== 'utf16' ? inUnits(rendered.leaves, offsets, unit) : offsets
    if (!range) return null
    if (!blockRoots) return { ...range, unit }
    const path = pathOf(root)
    return path ? { ...range, unit, path } : null
  }
  return null
}
