import search from 'approx-string-match'
import type { QuoteCandidate } from './find-candidates.js'
import { SHORT_QUOTE } from './read-quote.js'

/** A prefix or a suffix, and the text that it should agree with. */
interface Side {
  readonly context: string
  readonly text: string
  /** Where the occurrence ends on this side. */
  readonly edge: number
  readonly isBefore: boolean
}

/** So many letters of the context may be compared inexactly. */
const COMPARED: number = 64
/** So many candidates have their context compared inexactly. */
const SHORTLIST: number = 64
/** Fewer letters in a row agree by chance. */
const MIN_RUN: number = 6

function sidesOf({ start, end, attempt: { quote, letters } }: QuoteCandidate): Side[] {
  return [
    { context: quote.prefix.text, text: letters.text, edge: start, isBefore: true },
    { context: quote.suffix.text, text: letters.text, edge: end, isBefore: false },
  ].filter(({ context }) => context)
}

/** How many letters agree, from the edge outwards. */
function runOf({ context, text, edge, isBefore }: Side): number {
  let run = 0
  while (
    run < context.length &&
    (isBefore
      ? context[context.length - 1 - run] === text[edge - 1 - run]
      : context[run] === text[edge + run])
  )
    run++
  return run
}

/** How many of the nearest `count` letters agree, or 0 if over a quarter differ. */
function likenessOf({ context, text, edge, isBefore }: Side, count: number): number {
  const pattern = isBefore ? context.slice(-count) : context.slice(0, count)
  const maxErrors = pattern.length >> 2
  const reach = pattern.length + maxErrors
  const beside = isBefore ? text.slice(Math.max(edge - reach, 0), edge) : text.slice(edge, edge + reach)
  const errors = Math.min(
    ...search(beside, pattern, maxErrors).map(
      (tie) => tie.errors + (isBefore ? beside.length - tie.end : tie.start),
    ),
  )
  return errors <= maxErrors ? pattern.length - errors : 0
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

/** How well the context agrees, from 0 to 1 for each side. It is -1 if that rules the candidate out. */
function agreementOf(candidate: QuoteCandidate): number {
  const sides = sidesOf(candidate)
  const likenesses = sides.map((side) => Math.max(likenessOf(side, SHORT_QUOTE), likenessOf(side, COMPARED)))
  const isShort = candidate.attempt.quote.letters.text.length < SHORT_QUOTE
  if (isShort && sides.length && !sum(likenesses)) return -1
  return sum(
    sides.map((side, index) => {
      const run = runOf(side)
      return Math.max(likenesses[index], run < MIN_RUN ? 0 : run) / side.context.length
    }),
  )
}

/** Those of `candidates` with which the prefix and the suffix agree best. */
export function bestInContext<Kind extends QuoteCandidate>(candidates: readonly Kind[]): readonly Kind[] {
  if (!candidates.some(({ attempt }) => attempt.quote.inContext)) return candidates
  const agreesFully = (candidate: Kind): boolean =>
    sidesOf(candidate).every((side) => runOf(side) === side.context.length)
  const perfect = candidates.filter(agreesFully)
  if (perfect.length) return perfect

  const shortlist = candidates
    .map((candidate) => ({
      candidate,
      run: sum(sidesOf(candidate).map(runOf)),
      distance: Math.abs(candidate.start - candidate.attempt.near),
    }))
    .sort((a, b) => b.run - a.run || a.candidate.errors - b.candidate.errors || a.distance - b.distance)
    .slice(0, SHORTLIST)
    .map(({ candidate }) => candidate)
  const agreements = shortlist.map(agreementOf)
  const best = Math.max(0, ...agreements)
  // Where the context says nothing, the shortlist was chosen by chance.
  if (!best && agreements.includes(0)) return candidates
  return shortlist.filter((_, index) => agreements[index] === best)
}
