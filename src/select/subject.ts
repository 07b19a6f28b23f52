import { exceed, LENGTH_LIMIT, MAX_LENGTH, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'
import { createSnap, type Snap } from '../unicode/graphemes.js'
import type { Boundary } from './boundary.js'
import type { Selection } from './selector.js'

/** A text or a part of one, with what has been computed about it. */
export interface Chunk {
  readonly text: string
  derived?: Map<unknown, unknown>
}

/** A text under selection, with what its selectors share. */
export interface Subject extends Chunk {
  readonly snap: Snap
  readonly boundaries: readonly Boundary[]
  /** How many ranges have been selected so far. */
  count: number
}

const CHUNK_LENGTH: number = 8192

/** Prepares `text` for any number of selectors. */
export function createSubject(text: string, boundaries: readonly Boundary[] = []): Subject {
  if (text.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  return { text, snap: createSnap(text, boundaries), boundaries, count: 0, derived: undefined }
}

/** Computes something about the text once, however many selectors need it. */
export function derive<Value>(chunk: Chunk, key: unknown, compute: (text: string) => Value): Value {
  chunk.derived ??= new Map()
  if (!chunk.derived.has(key)) chunk.derived.set(key, compute(chunk.text))
  return chunk.derived.get(key) as Value
}

function cutAtSpaces(text: string): Chunk[] {
  const chunks: Chunk[] = []
  let start = 0
  for (let end: number; (end = text.indexOf(' ', start + CHUNK_LENGTH)) > 0; start = end)
    chunks.push({ text: text.slice(start, end) })
  return [...chunks, { text: text.slice(start) }]
}

/** The subject in parts that meet before a space. A short one is its own only part. */
export function chunksOf(subject: Subject): Chunk[] {
  return subject.text.length > CHUNK_LENGTH ? derive(subject, cutAtSpaces, cutAtSpaces) : [subject]
}

/** Widens a range to whole graphemes and counts it against the limit. */
export function take(subject: Subject, start: number, end: number, match?: RegExpMatchArray): Selection {
  if (++subject.count > MAX_RANGES) exceed(RANGE_LIMIT)
  return { start: subject.snap(start), end: subject.snap(end, true), match }
}
