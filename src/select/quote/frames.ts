/*
 * A passage that was edited may be too unlike its quote to be found. Its prefix and suffix then tell where it is, or
 * where it was. A frame is the stretch of the text between the two.
 */
import type { TextRange } from '../../unicode/range.js'
import type { Attempt } from './find-candidates.js'
import { isWordEdge, type Letters } from './letters.js'
import type { Quote } from './read-quote.js'
import { MIN_RUN, runOf } from './sides.js'

/** The letters between an occurrence of the prefix and one of the suffix. */
export interface Frame<Kind extends Attempt = Attempt> extends TextRange {
  readonly attempt: Kind
  /** How many letters of the two agree. */
  readonly agreed: number
}

/** The inner end of an occurrence of a prefix or a suffix. */
interface Foothold {
  readonly edge: number
  readonly agreed: number
}

/** So many letters in a row must agree, unless the context has fewer. */
const SEED_LENGTH: number = 12
/** So many letters next to the passage may have been edited with it. */
const MAX_SKIPPED: number = 16
/** In repetitive text, so many occurrences are taken on each side of `near`, and so many anchors kept. */
const MAX_PLACES: number = 64
const MIN_GROWTH: number = 200

/** By how many code units the passage of `quote` may have grown. */
export function maxGrowthOf({ letters }: Quote): number {
  return Math.max(MIN_GROWTH, 2 * letters.original.length)
}

function placesAround(text: string, seed: string, near: number): number[] {
  const after: number[] = []
  const before: number[] = []
  for (let at = near - 1; after.length < MAX_PLACES && (at = text.indexOf(seed, at + 1)) >= 0;) after.push(at)
  for (let at = near; at > 0 && before.length < MAX_PLACES && (at = text.lastIndexOf(seed, at - 1)) >= 0;)
    before.push(at)
  return [...after, ...before]
}

function anchorsOf({ letters: { text }, near }: Attempt, own: Letters, isBefore: boolean): Foothold[] {
  const { length } = own.text
  // A passage with no words before it stood at the start of the text.
  if (!length) return [{ edge: isBefore ? 0 : text.length, agreed: 0 }]
  const seedLength = Math.min(SEED_LENGTH, length)
  const anchors: Foothold[] = []
  for (let skipped = 0; skipped <= Math.min(MAX_SKIPPED, length - seedLength); skipped++) {
    if (!isWordEdge(own, isBefore ? length - skipped : skipped)) continue
    const context = isBefore ? own.text.slice(0, length - skipped) : own.text.slice(skipped)
    const seed = isBefore ? context.slice(-seedLength) : context.slice(0, seedLength)
    for (const place of placesAround(text, seed, near)) {
      const edge = isBefore ? place + seedLength : place
      anchors.push({ edge, agreed: runOf({ context, text, edge, isBefore }) })
    }
  }
  return anchors
    .sort((a, b) => b.agreed - a.agreed || Math.abs(a.edge - near) - Math.abs(b.edge - near))
    .slice(0, MAX_PLACES)
}

function framesOf<Kind extends Attempt>(attempt: Kind): Frame<Kind>[] {
  const { quote, letters } = attempt
  if (!quote.hasBothSides || !quote.inContext || quote.alphabet !== 'letters') return []
  const reach = quote.letters.original.length + maxGrowthOf(quote) + 2 * MAX_SKIPPED
  const starts = anchorsOf(attempt, quote.prefix, true)
  const ends = starts.length ? anchorsOf(attempt, quote.suffix, false) : []
  return starts
    .flatMap((before) =>
      ends.map((after) => ({
        start: before.edge,
        end: after.edge,
        agreed: before.agreed + after.agreed,
        attempt,
      })),
    )
    .filter(({ start, end, agreed }) => {
      const isWholeText = end - start + agreed === letters.text.length
      return start <= end && end - start <= reach && (agreed >= MIN_RUN || isWholeText)
    })
}

/** The frames with which the context agrees best, the nearest first. */
export function findFrames<Kind extends Attempt>(attempts: readonly Kind[]): Frame<Kind>[] {
  const frames = attempts.flatMap(framesOf)
  const most = frames.reduce((max, { agreed }) => Math.max(max, agreed), 0)
  const distanceOf = ({ start, attempt }: Frame): number => Math.abs(start - attempt.near)
  return frames
    .filter(({ agreed }) => agreed === most)
    .sort((a, b) => distanceOf(a) - distanceOf(b) || a.end - b.end)
    .slice(0, MAX_PLACES)
}
