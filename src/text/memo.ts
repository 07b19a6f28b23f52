// How work is spared. Each stage of the pipeline is a pure function of its inputs and of its own last result.
//
// 1. `recall` keeps a whole result while its inputs are equal.
// 2. `align` pairs two versions of a list, so that each entry of `ranges` that is as it was keeps its ranges.
// 3. `findChanges` compares two versions of the ranges, and says where the text differs.
// 4. `widen` grows those changes to the edges of what was made there, such as runs or elements. The stage makes those
//    parts again, and `patch` puts them among the rest, which stay the objects that they were.
import { countWhile, type TextRange } from '../unicode/range.js'
import { isEqual } from './equal.js'
import type { AttributeRange, RangedText } from './ranged-text.js'

/** A result, and what it was made from. */
export interface Remembered<Result> {
  readonly inputs: readonly unknown[]
  readonly result: Result
}

/** All of a text, as a change or as the one part to make. */
export const EVERYWHERE: readonly TextRange[] = [{ start: 0, end: Infinity }]

/** How many neighbours may come or go at one place before `align` loses track. That costs only time. */
const LOOKAHEAD: number = 4
/** Each change costs a pass over the ranges. More than this many are taken as one. */
const MAX_CHANGES: number = 32

/** `last` while its inputs are equal by content to these, and otherwise a new result. */
export function recall<Result>(
  last: Remembered<Result> | undefined,
  inputs: readonly unknown[],
  compute: () => Result,
): Remembered<Result> {
  return last && isEqual(last.inputs, inputs) ? last : { inputs, result: compute() }
}

/** For each member of `next`, the index of the same one in `last`, or -1. The pairs keep their order. */
export function align<Last, Next>(
  last: readonly Last[],
  next: readonly Next[],
  isSame: (before: Last, after: Next) => boolean,
): number[] {
  const pairs = Array<number>(next.length).fill(-1)
  let [from, to, lastEnd, nextEnd] = [0, 0, last.length, next.length]
  const agree = (before: number, after: number): boolean =>
    before >= from && before < lastEnd && after >= to && after < nextEnd && isSame(last[before], next[after])

  while (agree(from, to)) pairs[to++] = from++
  while (agree(lastEnd - 1, nextEnd - 1)) pairs[--nextEnd] = --lastEnd
  let misses = 0
  while (from < lastEnd && to < nextEnd) {
    if (agree(from, to)) {
      pairs[to++] = from++
      misses = 0
      continue
    }
    // Where all has changed, looking ahead at each step would cost more than it saves.
    const reach = misses++ < LOOKAHEAD || misses % 64 === 0 ? LOOKAHEAD : 0
    let skip = 1
    while (skip <= reach && !agree(from + skip, to) && !agree(from, to + skip)) skip++
    if (skip <= reach && agree(from + skip, to)) from += skip
    else if (skip <= reach) to += skip
    else {
      from++
      to++
    }
  }
  return pairs
}

/** How many code units the two texts have in common at their start. */
export function sharedLength(before: string, after: string): number {
  // Comparing slices is many times quicker than a loop over characters, or than `startsWith`.
  let low = 0
  let high = Math.min(before.length, after.length)
  for (let middle = high; low < high; middle = (low + high + 1) >> 1) {
    if (before.slice(low, middle) === after.slice(low, middle)) low = middle
    else high = middle - 1
  }
  return low
}

/** Whether the attribute means the same for a character however far its range goes on. */
function canGrow({ attribute }: AttributeRange): boolean {
  if (attribute.kind === 'style') return !attribute.style.onClick && !attribute.style.footnote
  return attribute.kind === 'settings'
}

/** Whether the two are one range, of which at most one end has moved. */
function isSameRange(before: AttributeRange, after: AttributeRange): boolean {
  if (before === after) return true
  const keepsStart = before.start === after.start
  const keepsEnd = before.end === after.end
  const isInPlace = canGrow(after) ? keepsStart || keepsEnd : keepsStart && keepsEnd
  return isInPlace && isEqual(before.attribute, after.attribute)
}

function between(a: number, b: number): TextRange {
  return { start: Math.min(a, b), end: Math.max(a, b) }
}

/** Where `next` has other characters or attributes than `last`. All that follows an edit has moved, so it counts too. */
export function findChanges(last: RangedText, next: RangedText): TextRange[] {
  const isEdited = last.text !== next.text
  const edit = isEdited ? sharedLength(last.text, next.text) : Infinity
  const [before, after] = [last, next].map(({ ranges }) =>
    isEdited ? ranges.filter(({ start }) => start < edit) : ranges,
  )
  const changes: TextRange[] = isEdited ? [{ start: edit, end: Infinity }] : []
  let done = 0
  align(before, after, isSameRange).forEach((paired, index) => {
    const range = after[index]
    if (paired < 0) return void changes.push(range)
    while (done < paired) changes.push(before[done++])
    const { start, end } = before[done++]
    // A button reports all of its text, also from a piece before the edit.
    if (end > edit && !canGrow(range)) changes.push(range)
    if (start !== range.start) changes.push(between(start, range.start))
    if (end !== range.end) changes.push(between(end, range.end))
  })
  return changes.concat(before.slice(done))
}

/** The index of the item that holds `offset`, or of the nearest one. The `items` cover a text, in order. */
export function indexAt(items: readonly TextRange[], offset: number): number {
  return countWhile(items.length - 1, (index) => items[index].end <= offset)
}

function inOrder(changes: readonly TextRange[]): TextRange[] {
  if (changes.length <= MAX_CHANGES) return [...changes].sort((a, b) => a.start - b.start)
  const start = changes.reduce((lowest, change) => Math.min(lowest, change.start), Infinity)
  const end = changes.reduce((highest, change) => Math.max(highest, change.end), 0)
  return [{ start, end }]
}

/**
 * The parts of a text to make again, in order and apart. Each takes in the `items` at a change and the one on either
 * side, which may now join them. It ends only at a _seam_: an edge of two items that do not depend on each other.
 */
export function widen(
  changes: readonly TextRange[],
  items: readonly TextRange[],
  isSeam: (offset: number) => boolean = (): boolean => true,
): readonly TextRange[] {
  if (!items.length) return EVERYWHERE
  const parts: { start: number; end: number }[] = []
  for (const change of inOrder(changes)) {
    const previous = parts.at(-1)
    const done = previous?.end ?? 0
    if (change.end < done || done === Infinity) continue
    let first = indexAt(items, change.start - 1)
    let last = indexAt(items, change.end)
    while (items[first].start > done && !isSeam(items[first].start)) first--
    while (last < items.length - 1 && !isSeam(items[last].end)) last++
    const { start } = items[first]
    const end = last < items.length - 1 ? items[last].end : Infinity
    if (previous && start <= done) previous.end = end
    else parts.push({ start, end })
  }
  return parts
}

/** The index of the first of `items` that starts at or after an edge of a part. */
function indexFrom(items: readonly TextRange[], edge: number): number {
  const index = indexAt(items, edge)
  return items[index]?.start < edge ? index + 1 : index
}

/** Those of `items` that lie in `part`. */
export function itemsIn<Item extends TextRange>(items: readonly Item[], part: TextRange): readonly Item[] {
  if (!part.start && part.end === Infinity) return items
  return items.slice(indexFrom(items, part.start), indexFrom(items, part.end))
}

/** `items`, with `fresh` ones in place of those in `parts`. If they are the same ones, so is the array. */
export function patch<Item extends TextRange>(
  items: readonly Item[],
  parts: readonly TextRange[],
  fresh: readonly Item[],
): readonly Item[] {
  const pieces: (readonly Item[])[] = []
  let done = 0
  let isSame = true
  for (const part of parts) {
    const [before, after] = [itemsIn(items, part), itemsIn(fresh, part)]
    isSame &&= before.length === after.length && before.every((item, index) => item === after[index])
    pieces.push(items.slice(done, indexFrom(items, part.start)), after)
    done = indexFrom(items, part.end)
  }
  return isSame ? items : Array<Item>().concat(...pieces, items.slice(done))
}

/** A copy of `slice`. Engines let a slice hold its whole string, so kept ones would hold every version of a text. */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1)
}
