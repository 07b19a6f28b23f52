import { checkSwitch } from '../support/check.js'
import { reject, warn } from '../support/diagnostics.js'
import type { TextRange } from '../unicode/range.js'
import { type Unit, unitOffsets } from '../unicode/units.js'
import type { MaskSelector, OffsetSelector, Selection } from './selector.js'
import { derive, type Subject, take } from './subject.js'

function offsetsOf(subject: Subject, unit: Exclude<Unit, 'utf16'>): Uint32Array {
  return derive(subject, unit, (text) => unitOffsets(text, unit))
}

/** A range in UTF-16, clamped to its text. It may be empty. */
export interface Clamped extends TextRange {
  /** It was given with an end past that of the text. */
  readonly isCutShort: boolean
}

/** Where a range given by offsets lies in the text. It is undefined if it is reversed. */
export function clampOffsets(subject: Subject, range: OffsetSelector, prop: string): Clamped | undefined {
  const { start, length, unit = 'utf16' } = range
  const given = range.end ?? length ?? Infinity
  if (
    typeof start !== 'number' ||
    typeof given !== 'number' ||
    !/^(utf16|utf8|codePoint|grapheme)$/.test(unit)
  ) {
    reject(prop, 'numeric offsets with the unit utf16, utf8, codePoint or grapheme', range)
  }
  checkSwitch('inclusiveEnd', range.inclusiveEnd)
  const end = given === range.end ? given + (range.inclusiveEnd ? 1 : 0) : start + given
  if (!(start <= end)) {
    warn(`\`${prop}\` skips the range { start: ${start}, end: ${end} }: it is reversed or NaN.`)
    return undefined
  }
  const offsets = unit !== 'utf16' && offsetsOf(subject, unit)
  const count = (offsets || subject.text).length
  const toUtf16 = (index: number): number =>
    index >= count ? subject.text.length : offsets ? offsets[index] : index
  const first = Math.max(Math.floor(start), 0)
  const last = Math.min(Math.ceil(end), count) - 1
  const from = toUtf16(first)
  // Graphemes are counted in the plain string, where one may cross the edge of a block. Widening would stop there.
  const to = first > last ? from : unit === 'grapheme' ? toUtf16(last + 1) : toUtf16(last) + 1
  return { start: from, end: to, isCutShort: end > count }
}

/** Adds a range given by offsets to `found`, clamped to the text. */
export function selectOffsets(
  subject: Subject,
  range: OffsetSelector,
  prop: string,
  found: Selection[],
): void {
  const clamped = clampOffsets(subject, range, prop)
  if (clamped && clamped.start < clamped.end) found.push(take(subject, clamped.start, clamped.end))
}

/** Adds each unbroken stretch of set bits to `found`. */
export function selectMask(subject: Subject, { mask }: MaskSelector, prop: string, found: Selection[]): void {
  const isList = Array.isArray(mask)
  if (!isList && typeof mask !== 'bigint' && !Number.isInteger(mask)) {
    reject(prop, 'a mask that is an integer, a bigint or booleans', mask)
  }
  // Printing the bits is linear; shifting a bigint once for each is not.
  const bits = isList
    ? Array.from(mask, (bit) => (bit ? 1 : 0))
    : BigInt.asUintN(subject.text.length, BigInt(mask as bigint))
        .toString(2)
        .split('')
        .reverse()
  for (const { index, 0: ones } of bits.join('').matchAll(/1+/g)) {
    selectOffsets(subject, { start: index, length: ones.length, unit: 'grapheme' }, prop, found)
  }
}
