import { type Chunk, derive } from '../subject.js'
import type { Aligner } from './align.js'
import type { Occurrence } from './occurrence.js'

// Comparing a quote with all of a long text is slow, so each three letters of the quote first vote for the places
// where it would have to start. An error spoils three votes at most, which rules out nearly every place.

/** Where each three letters of a text occur, by their slot in a hash table. */
interface Trigrams {
  /** Those of one slot stand together. */
  readonly positions: Uint32Array
  /** Where in `positions` each slot starts, and last of all their number. */
  readonly starts: Uint32Array
}

/** What to look for. */
export interface Wanted {
  readonly pattern: string
  readonly maxErrors: number
  /** Occurrences that are worse than the best are of no use. */
  readonly onlyBest: boolean
  /** These three say where to look first, in case there is no time to look everywhere. */
  readonly before: string
  readonly after: string
  readonly near: number
}

const MIN_BAND_WIDTH: number = 8
/** The rarer trigrams say the most, and the others take most of the time. A short pattern needs them all. */
const VOTING_SHARE: number = 3 / 4
const MIN_VOTERS: number = 48
/** Trigrams are also left out if they are this common, and the vote would be longer than `MAX_VOTES`. */
const COMMON_SHARE: number = 1 / 64
const MAX_VOTES: number = 1e6
/** However many errors are allowed, a place needs this share of the votes. */
const MIN_SHARE: number = 1 / 8
/** Once an occurrence is found, a place needs this share of its votes to be looked at. */
const RIVAL_SHARE: number = 1 / 2

function slotAt(text: string, index: number, slots: number): number {
  const trigram =
    text.charCodeAt(index) * 0x10001 + text.charCodeAt(index + 1) * 0x101 + text.charCodeAt(index + 2)
  return (Math.imul(trigram, 0x9e3779b1) >>> 16) & (slots - 1)
}

function trigramsOf(text: string): Trigrams {
  const slotCount = 2 ** Math.min(33 - Math.clz32(text.length), 16)
  const slots = new Uint16Array(Math.max(text.length - 2, 0))
  const starts = new Uint32Array(slotCount + 1)
  const positions = new Uint32Array(slots.length)
  // A counting sort.
  for (let position = 0; position < slots.length; position++)
    starts[(slots[position] = slotAt(text, position, slotCount))]++
  for (let slot = 0; slot < slotCount; slot++) starts[slot + 1] += starts[slot]
  for (let position = slots.length; position--;) positions[--starts[slots[position]]] = position
  return { positions, starts }
}

/** Adds the votes of `voters` for the bands in which an occurrence ends, `reach` after their start. Returns their number. */
function vote(letters: Chunk, voters: string, reach: number, width: number, votes: Uint32Array): number {
  const { positions, starts } = derive(letters, trigramsOf, trigramsOf)
  const slots = Array.from({ length: voters.length - 2 }, (_, index) =>
    slotAt(voters, index, starts.length - 1),
  )
  const counts = Uint32Array.from(slots, (slot) => starts[slot + 1] - starts[slot]).sort()
  const common = Math.min(
    counts[Math.max(Math.floor(counts.length * VOTING_SHARE), MIN_VOTERS)] ?? Infinity,
    Math.max(letters.text.length * COMMON_SHARE, MAX_VOTES / voters.length),
  )
  const scale = 1 / width
  let count = 0
  for (const [index, slot] of slots.entries()) {
    const end = starts[slot + 1]
    if (end - starts[slot] > common) continue
    count++
    for (let place = starts[slot]; place < end; place++)
      votes[((positions[place] - index + reach) * scale) | 0]++
  }
  return count
}

/** `occurrences` in order, with only the best of those that are one and the same. */
function distinct(occurrences: Occurrence[]): Occurrence[] {
  const kept: Occurrence[] = []
  for (const next of occurrences.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = kept.at(-1)
    if (!last || next.start > (last.start + last.end) / 2) kept.push(next)
    else if (next.errors < last.errors) kept[kept.length - 1] = next
  }
  return kept
}

/** The occurrences in `letters` that have at most `maxErrors`, in order. */
export function findInexactly(letters: Chunk, wanted: Wanted, aligner: Aligner): Occurrence[] {
  const { text } = letters
  const { pattern, before, after, near } = wanted
  let { maxErrors } = wanted
  if (text.length < pattern.length - maxErrors) return []
  // Added and missing letters shift the votes of one occurrence, but they stay within two bands of this width.
  const width = Math.max(maxErrors + 1, MIN_BAND_WIDTH)
  const votes = new Uint32Array(Math.ceil((text.length + pattern.length) / width) + 2)
  const voterCount = vote(letters, pattern, pattern.length, width, votes)
  const mayHold = (band: number): boolean =>
    votes[band] + votes[band + 1] >= Math.max(voterCount - 3 * maxErrors, voterCount * MIN_SHARE)
  const bands: number[] = []
  for (let band = 0; band < votes.length - 1; band++) if (mayHold(band)) bands.push(band)

  const promise = before || after ? votes.slice() : votes
  vote(letters, before, before.length + pattern.length, width, promise)
  vote(letters, after, 0, width, promise)
  const promiseOf = (band: number): number => promise[band] + promise[band + 1]
  const distanceOf = (band: number): number => Math.abs((band + 1) * width - pattern.length - near)
  bands.sort((a, b) => promiseOf(b) - promiseOf(a) || distanceOf(a) - distanceOf(b))

  const found: Occurrence[] = []
  const settled = new Set<number>()
  let leastPromise = 0
  for (const band of bands) {
    if (promiseOf(band) < leastPromise) break
    if (!mayHold(band) || settled.has(band)) continue
    const range = { start: Math.max(band * width - pattern.length, 0), end: (band + 2) * width }
    const occurrence = aligner.align(text, pattern, range, maxErrors)
    if (occurrence) {
      found.push(occurrence)
      leastPromise ||= promiseOf(band) * RIVAL_SHARE
      if (wanted.onlyBest) maxErrors = occurrence.errors
      // The bands beside this one overlap it, and would give the same occurrence again.
      if (occurrence.start > range.start && occurrence.end < range.end) settled.add(band - 1).add(band + 1)
    }
    if (aligner.isSpent) break
  }
  return distinct(found)
}
