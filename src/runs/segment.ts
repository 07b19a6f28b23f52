import { countNames, type Style } from '../style/style.js'
import {
  DEPTH_LIMIT,
  exceed,
  MAX_DEPTH,
  MAX_RANGES,
  RANGE_LIMIT,
  reportLimit,
  withinLimits,
} from '../support/limits.js'
import { boundariesOf } from '../text/boundaries.js'
import { type AttributeRange, isElement, type RangedText } from '../text/ranged-text.js'
import { isEqual } from '../text/equal.js'
import { EVERYWHERE, findChanges, patch, widen } from '../text/memo.js'
import { createSnap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { type Cover, mergeCovers, NO_COVER, toCover, toRun } from './cover.js'
import type { Run } from './run.js'
import { type Layer, sweep } from './sweep.js'

function hasNoKeys(style: Style): boolean {
  for (const _ in style) return false
  return true
}

function canJoin(a: Run, b: Run): boolean {
  return (
    a.inset.kind === 'text' &&
    b.inset.kind === 'text' &&
    // Most neighbours differ in these, which are quicker to compare.
    a.wrappers.length === b.wrappers.length &&
    hasNoKeys(a.style) === hasNoKeys(b.style) &&
    isEqual(a.style, b.style) &&
    isEqual(a.wrappers, b.wrappers) &&
    isEqual(a.settings, b.settings)
  )
}

/** The ranges of a text on grapheme boundaries, and the runs that they cut it into. */
export interface Segmented extends RangedText {
  readonly runs: readonly Run[]
  /** Where it differs from the version that it was made from. */
  readonly changes: readonly TextRange[]
}

/** Widening comes this late because joining two texts can join two characters. */
function onGraphemes(content: RangedText): readonly AttributeRange[] {
  const snap = createSnap(content.text, boundariesOf(content))
  return content.ranges.map((range) => {
    const start = snap(range.start)
    const end = snap(range.end, true)
    const isExact = (start === range.start && end === range.end) || isElement(range)
    return isExact ? range : { start, end, attribute: range.attribute }
  })
}

/** How many pieces of rendered ranges start with `run`, at the least: all inside the first wrapper that is new. */
function countNewPieces({ wrappers }: Run, before: Run | undefined): number {
  const first = wrappers.findIndex((wrapper, index) => wrapper !== before?.wrappers[index])
  return first < 0 ? 0 : wrappers.slice(first).filter(({ kind }) => kind === 'rendered').length
}

/** The runs in one `part` of a text. */
function cut({ text, ranges }: RangedText, part: TextRange): Run[] {
  const layers: Layer<Cover>[] = []
  for (const { start, end, attribute } of ranges)
    if (start < part.end && end > part.start)
      layers.push({ start, end, value: toCover(attribute, { start, end }) })

  const runs: Run[] = []
  let pieceCount = 0
  sweep(text.length, layers, mergeCovers, (start, end, cover = NO_COVER, depth) => {
    if (end <= part.start || start >= part.end) return
    // Each class, CSS property and custom key could become an element inside the last.
    if (depth > MAX_DEPTH && countNames(cover.style) > MAX_DEPTH) exceed(DEPTH_LIMIT)
    if (cover.rendered.length && cover.hosts.length + cover.rendered.length > MAX_DEPTH) exceed(DEPTH_LIMIT)
    const run = toRun(Math.max(start, part.start), Math.min(end, part.end), cover)
    const last = runs.at(-1)
    // Nesting counts exactly, but by then the runs of ranges that all cross would have filled the memory.
    if (cover.rendered.length > 1 && (pieceCount += countNewPieces(run, last)) > MAX_RANGES)
      exceed(RANGE_LIMIT)
    if (last && canJoin(last, run)) runs[runs.length - 1] = { ...last, end: run.end }
    else runs.push(run)
  })
  return runs
}

function cutChanges(text: string, ranges: readonly AttributeRange[], last: Segmented | undefined): Segmented {
  const content = { text, ranges }
  if (!last) return { text, ranges, runs: cut(content, EVERYWHERE[0]), changes: EVERYWHERE }
  const changes = findChanges(last, content)
  if (!changes.length) return { text, ranges, runs: last.runs, changes }
  const parts = widen(changes, last.runs)
  const fresh = parts.flatMap((part) => cut(content, part))
  return { text, ranges, runs: patch(last.runs, parts, fresh), changes }
}

function isRendered({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'rendered'
}

function bringsNames({ attribute }: AttributeRange): boolean {
  return 'style' in attribute && countNames(attribute.style) > 0
}

/**
 * Cuts a text into runs that cover it once, on grapheme boundaries, with no two neighbours equal. It cuts again only
 * where the text differs from `last`.
 */
export function segment({ text, ranges: given }: RangedText, last?: Segmented): Segmented {
  // The limits of ranges and of nesting hold for all ranges together, which meet only here.
  if (given.length > MAX_RANGES) reportLimit(RANGE_LIMIT)
  const ranges = onGraphemes({ text, ranges: given.length > MAX_RANGES ? given.filter(isElement) : given })
  const without = (isLeftOut: (range: AttributeRange) => boolean): Segmented =>
    cutChanges(
      text,
      ranges.filter((range) => !isLeftOut(range)),
      last,
    )
  return (
    withinLimits(() => cutChanges(text, ranges, last)) ??
    withinLimits(() => without(isRendered)) ??
    without((range) => isRendered(range) || bringsNames(range))
  )
}
