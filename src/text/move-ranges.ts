import { clampOffsets } from '../select/offsets.js'
import { positionOf } from '../select/positions.js'
import type { Subject } from '../select/subject.js'
import { reject, warn } from '../support/diagnostics.js'
import { createSnap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { type Change, findChange, type Version } from './find-change.js'

/** How `moveRanges` reads an edit. */
export interface MoveRangesOptions {
  /** Where the edit ends in the new text: a field's `selectionEnd`. It decides where the edit could lie in several places. */
  readonly caret?: number | null
  /** What becomes of a range whose text the edit changes in part: `'keep'` (the default) or `'drop'`. */
  readonly touched?: 'keep' | 'drop'
}

const OTHER_UNITS: readonly unknown[] = ['utf8', 'codePoint', 'grapheme']

/** Where `range` lies in the text, as `ranges` would place it. It is undefined if it lies nowhere. */
function place(subject: Subject, range: TextRange): TextRange | undefined {
  if (typeof range !== 'object' || !range) reject('ranges', 'an array of { start, end }', range)
  for (const key of ['start', 'end'] as const)
    if (typeof range[key] !== 'number') reject('ranges', `a number as each \`${key}\``, range[key])
  if ('unit' in range && OTHER_UNITS.includes(range.unit))
    warn(`\`moveRanges\` counts in UTF-16, but a range has the unit ${String(range.unit)}.`)

  const offsets = { start: range.start, end: range.end }
  const position = positionOf(subject, offsets, 'ranges')
  if (position !== undefined) return { start: position, end: position }
  const clamped = clampOffsets(subject, offsets, 'ranges')
  if (!clamped || clamped.start === clamped.end) return undefined
  return { start: subject.snap(clamped.start), end: subject.snap(clamped.end, true) }
}

/** Where `range` is after `change`: from the first of its characters that survives to the last. */
function follow({ start, end }: TextRange, change: Change, { snap }: Version): TextRange | undefined {
  const growth = change.added - (change.end - change.start)
  if (start === end) {
    if (change.start < start && start < change.end) return undefined
    const position = snap(start > change.start ? start + growth : start, true)
    return { start: position, end: position }
  }
  if (change.start <= start && end <= change.end) return undefined
  return {
    start: snap(start < change.start ? start : Math.max(start, change.end) + growth),
    end: snap(end > change.end ? end + growth : Math.min(end, change.start), true),
  }
}

/** Whether `change`, which made `moved` of `range`, changed its text. An accent added at its end does so too. */
function isTouched(range: TextRange, moved: TextRange, change: Change): boolean {
  const isInside = change.start < range.end && range.start < change.end
  return isInside || moved.end - moved.start !== range.end - range.start
}

/**
 * Moves each of `ranges`, in UTF-16 offsets of the text `before`, to its place in `after`, which differs by one edit.
 * A range whose text is gone is left out. One that did not move is the same object, and if none did, so is the array.
 */
export function moveRanges<Item extends TextRange>(
  ranges: Item[],
  before: string,
  after: string,
  options?: MoveRangesOptions,
): Item[]
/** The same for an array that is read-only. */
export function moveRanges<Item extends TextRange>(
  ranges: readonly Item[],
  before: string,
  after: string,
  options?: MoveRangesOptions,
): readonly Item[]
export function moveRanges<Item extends TextRange>(
  ranges: readonly Item[],
  before: string,
  after: string,
  options?: MoveRangesOptions,
): readonly Item[] {
  if (!Array.isArray(ranges satisfies unknown)) reject('ranges', 'an array of { start, end }', ranges)
  if (typeof before !== 'string') reject('before', 'a string', before)
  if (typeof after !== 'string') reject('after', 'a string', after)
  if (options != null && typeof options !== 'object') reject('options', '{ caret, touched }', options)
  const { caret, touched = 'keep' } = options ?? {}
  if (caret != null && typeof caret !== 'number') reject('caret', 'a number', caret)
  if (touched !== 'keep' && touched !== 'drop') reject('touched', "'keep' or 'drop'", touched)

  // Nothing is styled here, so the limit on a text's length does not apply.
  const old: Subject = { text: before, snap: createSnap(before), boundaries: [], count: 0 }
  const now: Version = { text: after, snap: createSnap(after) }
  const placed = Array.from(ranges, (range) => place(old, range))
  const change = findChange(
    old,
    now,
    placed.filter((range) => !!range),
    caret ?? undefined,
  )
  const result: Item[] = []
  placed.forEach((range, index) => {
    const moved = range && follow(range, change, now)
    if (!moved || (touched === 'drop' && isTouched(range, moved, change))) return
    const given = ranges[index]
    result.push(moved.start === given.start && moved.end === given.end ? given : { ...given, ...moved })
  })
  return result.length === ranges.length && result.every((range, index) => range === ranges[index])
    ? ranges
    : result
}
