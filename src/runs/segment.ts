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
import { createSnap } from '../unicode/graphemes.js'
import { type Cover, mergeCovers, NO_COVER, toCover, toRun } from './cover.js'
import { isEqual } from '../text/equal.js'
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

function bringsNames({ attribute }: AttributeRange): boolean {
  return 'style' in attribute && countNames(attribute.style) > 0
}

function cut(text: string, ranges: readonly AttributeRange[]): Run[] {
  const snap = createSnap(text, boundariesOf({ text, ranges }))
  const layers = ranges.map((range): Layer<Cover> => {
    // Widening comes this late because joining two texts can join two characters.
    const isExact = isElement(range)
    const start = isExact ? range.start : snap(range.start)
    const end = isExact ? range.end : snap(range.end, true)
    return { start, end, value: toCover(range.attribute, { start, end }) }
  })

  const runs: Run[] = []
  sweep(text.length, layers, mergeCovers, (start, end, cover = NO_COVER, depth) => {
    // Each class, CSS property and custom key could become an element inside the last.
    if (depth > MAX_DEPTH && countNames(cover.style) > MAX_DEPTH) exceed(DEPTH_LIMIT)
    const run = toRun(start, end, cover)
    const last = runs.at(-1)
    if (last && canJoin(last, run)) runs[runs.length - 1] = { ...last, end }
    else runs.push(run)
  })
  return runs
}

/** Cuts a text into runs that cover it once, on grapheme boundaries, with no two neighbours equal. */
export function segment({ text, ranges }: RangedText): Run[] {
  // These two limits hold for all ranges together, which meet only here.
  if (ranges.length > MAX_RANGES) {
    reportLimit(RANGE_LIMIT)
    ranges = ranges.filter(isElement)
  }
  return (
    withinLimits(() => cut(text, ranges)) ??
    cut(
      text,
      ranges.filter((range) => !bringsNames(range)),
    )
  )
}
