// A position is a range that was given empty. Most users of a selector have no use for one, so `select` leaves it out.
import { MAX_DEPTH } from '../support/limits.js'
import { clampOffsets } from './offsets.js'
import { select } from './select.js'
import type { OffsetSelector, Selection, Selector } from './selector.js'
import { type Subject, take } from './subject.js'

/** Whether the offsets say themselves that they hold nothing, whatever the text. */
export function isGivenEmpty({ start, end, length, inclusiveEnd }: OffsetSelector): boolean {
  return Number.isInteger(start) && (end == null ? length === 0 : end === (inclusiveEnd ? start - 1 : start))
}

/** The UTF-16 offset of `range`, if it is a position within the text or at its end. One in a grapheme goes to its end. */
export function positionOf(subject: Subject, range: OffsetSelector, prop: string): number | undefined {
  const clamped = isGivenEmpty(range) && range.start >= 0 && clampOffsets(subject, range, prop)
  return clamped && !clamped.isCutShort ? subject.snap(clamped.start, true) : undefined
}

/** What `select` picks, and the positions in `selector` as empty ranges. */
export function selectWithPositions(subject: Subject, selector: Selector, prop: string): Selection[] {
  const positions: Selection[] = []
  // A function is called by `select` alone, so that it is called once.
  const watch = (member: Selector, depth: number): Selector => {
    if (depth > MAX_DEPTH) return member
    if (typeof member === 'function') return (text) => watch(member(text), depth + 1)
    if (Array.isArray(member)) return member.map((inner: Selector) => watch(inner, depth + 1))
    if (typeof member !== 'object' || !member || 'search' in member || 'mask' in member) return member
    const position = 'start' in member ? positionOf(subject, member, prop) : undefined
    if (position !== undefined) positions.push(take(subject, position, position))
    return member
  }
  return select(subject, watch(selector, 0), prop).concat(positions)
}
