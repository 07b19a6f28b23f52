import { countUpTo, mapOffset, type TextRange } from '../../unicode/range.js'
import type { Rewritten } from '../../unicode/rewrite.js'
import { type Boundary, partsOutside } from '../boundary.js'
import type { QuoteSelector, Selection } from '../selector.js'
import { derive, type Subject, take } from '../subject.js'
import { bestInContext } from './context.js'
import { passageOf } from './edges.js'
import { type Attempt, type QuoteCandidate, findCandidates, isWholeWords } from './find-candidates.js'
import { lettersOf } from './letters.js'
import { readQuote } from './read-quote.js'
import { isLeftOut, type Wording, writeOut } from './wording.js'

/** An attempt, with the way back from its wording to the subject. */
interface WordedAttempt extends Attempt {
  readonly wording: Wording
  readonly worded: Rewritten
}

/** A candidate, and its passage in the wording that it was found in. */
interface Finalist extends TextRange {
  readonly candidate: QuoteCandidate<WordedAttempt>
}

/** So many candidates that are equal in all else are compared by their punctuation. */
const MAX_FINALISTS: number = 256

function wordingOf(subject: Subject, wording: Wording): Rewritten {
  return derive(subject, wording, (text) => writeOut(text, subject.boundaries, wording))
}

/** The wordings that differ for a text with these boundaries. */
function wordingsFor(boundaries: readonly Boundary[]): Wording[] {
  const wordings: Wording[] = ['bare']
  if (boundaries.some(({ kind, plain }) => kind === 'object' && plain)) wordings.push('described')
  if (boundaries.some(({ kind, plain }) => kind === 'extra' || (kind === 'object' && !plain)))
    wordings.push('drawn')
  return wordings
}

/** `near` is an offset of the subject. */
function attemptsAt(subject: Subject, selector: QuoteSelector, near: number, prop: string): WordedAttempt[] {
  const wordings = derive(subject, wordingsFor, () => wordingsFor(subject.boundaries))
  return readQuote(selector, prop).flatMap((quote) =>
    wordings.map((wording) => {
      const worded = wordingOf(subject, wording)
      const letters = derive(subject, `${wording} ${quote.alphabet}`, () =>
        lettersOf(worded.text, quote.alphabet),
      )
      return {
        quote,
        letters,
        wording,
        worded,
        near: countUpTo(letters.offsets, mapOffset(near, worded.to, worded.from) - 1),
      }
    }),
  )
}

/** Those of `items` that cost the least. */
function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number | boolean): readonly Item[] {
  if (items.length < 2) return items
  const costs = items.map((item) => Number(costOf(item)))
  const least = costs.reduce((a, b) => Math.min(a, b))
  return items.filter((_, index) => costs[index] === least)
}

/** On how many sides the text has another character next to the passage than the context has, spaces aside. */
function countOddNeighbours({ start, end, candidate }: Finalist): number {
  const { quote, worded } = candidate.attempt
  const before = worded.text.slice(Math.max(start - 16, 0), start).trimEnd()
  const after = worded.text.slice(end, end + 16).trimStart()
  return (
    Number(!before.endsWith(quote.prefix.original.trimEnd().slice(-1))) +
    Number(!after.startsWith(quote.suffix.original.trimStart().slice(0, 1)))
  )
}

/** The range of the subject that a range of one of its wordings stands for, less what is not read. */
function toSelection(subject: Subject, passage: Finalist): Selection | undefined {
  const {
    wording,
    worded: { from, to },
  } = passage.candidate.attempt
  const range = { start: mapOffset(passage.start, from, to), end: mapOffset(passage.end, from, to, true) }
  const unread = derive(subject, `${wording} unread`, () =>
    subject.boundaries.filter((boundary) => isLeftOut(boundary, wording)).sort((a, b) => a.start - b.start),
  )
  const parts = partsOutside(range, unread)
  if (!parts.length) return undefined
  const selection = take(subject, parts[0].start, parts[parts.length - 1].end)
  return parts.length > 1 ? { ...selection, parts } : selection
}

/** The one passage that `selector` means, if there is one. `prop` names it in errors. */
export function selectQuote(subject: Subject, selector: QuoteSelector, prop: string): Selection | undefined {
  const hasNear = Number.isFinite(selector.near)
  const plain = hasNear ? wordingOf(subject, 'plain') : undefined
  const near = plain ? mapOffset(selector.near ?? 0, plain.from, plain.to) : 0
  // A quote that comes with its context was cut from the text by a program, so its edges are meant as they are.
  const isCutOut = selector.prefix != null || selector.suffix != null

  const attempts = attemptsAt(subject, selector, near, prop)
  const inContext = bestInContext(findCandidates(attempts), attempts)
  const closest = cheapest(inContext, ({ errors }) => errors)
  const whole = isCutOut ? closest : cheapest(closest, (found) => !isWholeWords(found.attempt.letters, found))
  let finalists: readonly Finalist[] = [...whole]
    .sort((a, b) => Math.abs(a.start - a.attempt.near) - Math.abs(b.start - b.attempt.near))
    .slice(0, MAX_FINALISTS)
    .map((candidate) => ({ ...passageOf(candidate, isCutOut), candidate }))

  const startOf = ({ start, candidate }: Finalist): number =>
    mapOffset(start, candidate.attempt.worded.from, candidate.attempt.worded.to)
  finalists = cheapest(finalists, countOddNeighbours)
  if (hasNear) finalists = cheapest(finalists, (finalist) => Math.abs(startOf(finalist) - near))
  // Punctuation is ignored, but where nothing else decides, `C#` does not mean `C++`.
  finalists = cheapest(finalists, ({ start, end, candidate }) => {
    const written = candidate.attempt.worded.text.slice(start, end)
    return written.toLowerCase() !== selector.quote?.trim().toLowerCase()
  })
  const best = cheapest(finalists, startOf).at(0)
  return best && toSelection(subject, best)
}
