import { exceed, LENGTH_LIMIT, MAX_LENGTH, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'
import { createSnap, type Snap } from '../unicode/graphemes.js'
import type { Selection } from './selector.js'

/** A text under selection, with what its selectors share. */
export interface Subject {
  readonly text: string
  readonly snap: Snap
  /** How many ranges have been selected so far. */
  count: number
  derived?: Map<unknown, unknown>
}

/** Prepares `text` for any number of selectors. */
export function createSubject(text: string): Subject {
  if (text.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  return { text, snap: createSnap(text), count: 0, derived: undefined }
}

/** Computes something about the text once, however many selectors need it. */
export function derive<Value>(subject: Subject, key: unknown, compute: (text: string) => Value): Value {
  subject.derived ??= new Map()
  if (!subject.derived.has(key)) subject.derived.set(key, compute(subject.text))
  return subject.derived.get(key) as Value
}

/** Widens a range to whole graphemes and counts it against the limit. */
export function take(subject: Subject, start: number, end: number, match?: RegExpMatchArray): Selection {
  if (++subject.count > MAX_RANGES) exceed(RANGE_LIMIT)
  return { start: subject.snap(start), end: subject.snap(end, true), match }
}
