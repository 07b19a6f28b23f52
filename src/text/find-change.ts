// Two versions of a text differ by one change: what is left between their common start and their common end. In
// repeated text those two overlap, and the change could lie in several places: `ab` becomes `aab` at 0 or at 1.
import type { Snap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { sharedLength } from './memo.js'

/** One version of a text, with its grapheme boundaries. */
export interface Version {
  readonly text: string
  readonly snap: Snap
}

/** The range of the old text that went, and how much took its place. */
export interface Change extends TextRange {
  /** The number of code units that were put there. */
  readonly added: number
}

function isInSurrogatePair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff
}

/** Whether an edge of `change`, in either version, passes `test`. */
function hasEdge(
  { start, end, added }: Change,
  before: Version,
  after: Version,
  test: (version: Version, offset: number) => boolean,
): boolean {
  return test(before, start) || test(before, end) || test(after, start) || test(after, start + added)
}

/** `change`, grown to whole graphemes of both versions. Two emoji that start alike share no character. */
function widen({ start, end, added }: Change, before: Version, after: Version): Change {
  const growth = added - (end - start)
  while (before.snap(start) < start || after.snap(start) < start) start--
  while (before.snap(end) < end || after.snap(end + growth) < end + growth) end++
  return { start, end, added: end - start + growth }
}

/**
 * What it does to `ranges` to move `first` on by each of `count` steps. A range that is partly changed weighs more
 * than all that go whole. Each range marks only where its weight starts and ends, so repeated text stays linear.
 */
function harmOfPlaces(first: Change, count: number, ranges: readonly TextRange[]): Float64Array {
  const removed = first.end - first.start
  const partly = ranges.length + 1
  const harm = new Float64Array(count + 1)
  const add = (weight: number, firstStart: number, lastStart: number): void => {
    const from = Math.max(firstStart - first.start, 0)
    const to = Math.min(lastStart - first.start + 1, count)
    if (from >= to) return
    harm[from] += weight
    harm[to] -= weight
  }
  for (const { start, end } of ranges) {
    add(start < end ? partly : 1, start - removed + 1, end - 1)
    // At these places none of it is left.
    if (start < end) add(1 - partly, end - removed, start)
  }
  for (let step = 1; step < count; step++) harm[step] += harm[step - 1]
  return harm
}

/**
 * The smallest change that makes `after` of `before`. Of several, it is the one that ends at `caret`, or else the last
 * of those that do the least harm to `ranges`.
 */
export function findChange(
  before: Version,
  after: Version,
  ranges: readonly TextRange[],
  caret: number | undefined,
): Change {
  const [old, now] = [before.text, after.text]
  if (old === now) return { start: old.length, end: old.length, added: 0 }
  const shorter = Math.min(old.length, now.length)
  const head = sharedLength(old, now)
  let tail = 0
  while (tail < shorter && old.charCodeAt(old.length - 1 - tail) === now.charCodeAt(now.length - 1 - tail))
    tail++
  if (head + tail < shorter)
    return widen({ start: head, end: old.length - tail, added: now.length - tail - head }, before, after)

  // Text was only added or only removed, starting anywhere from `firstStart` to `head`.
  const firstStart = shorter - tail
  const added = now.length - shorter
  const changeAt = (start: number): Change => ({ start, end: start + old.length - shorter, added })
  const cutsGrapheme = (start: number): boolean =>
    hasEdge(changeAt(start), before, after, ({ snap }, offset) => snap(offset) < offset)

  const leastHarmful = (): number => {
    const harm = harmOfPlaces(changeAt(firstStart), head - firstStart + 1, ranges)
    let best = { start: head, harm: Infinity }
    for (let start = head; start >= firstStart && best.harm > 0; start--)
      if (harm[start - firstStart] < best.harm && !cutsGrapheme(start))
        best = { start, harm: harm[start - firstStart] }
    // An accent that is typed or deleted cuts a grapheme wherever it is. It still cuts no code point.
    const isHalf =
      best.start > firstStart && isInSurrogatePair(now.length > old.length ? now : old, best.start)
    return isHalf ? best.start - 1 : best.start
  }

  // A caret past the last place ends a larger edit, which holds that place. One before the first ends no edit.
  const isToldByCaret = caret !== undefined && caret - added >= firstStart
  const change = changeAt(isToldByCaret ? Math.min(Math.floor(caret) - added, head) : leastHarmful())
  const cutsCodePoint = hasEdge(change, before, after, ({ text }, offset) => isInSurrogatePair(text, offset))
  return cutsCodePoint ? widen(change, before, after) : change
}
