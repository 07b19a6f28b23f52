import search from 'approx-string-match'
import type { QuoteCandidate } from './find-candidates.js'
import { SHORT_QUOTE } from './read-quote.js'

/** A prefix or a suffix, and the text that it should agree with. Both are letters alone. */
export interface Side {
  readonly context: string
  readonly text: string
  /** Where the passage ends on this side. */
  readonly edge: number
  readonly isBefore: boolean
}

/** So many letters of the context may be compared inexactly. */
const COMPARED: number = 64
/** Fewer letters in a row agree by chance. */
export const MIN_RUN: number = 6
/** A whole context that is shorter than this, such as `The`, agrees by chance too. */
const MIN_CONTEXT: number = 5

/** The sides on which the quote of `candidate` has context. */
export function sidesOf({ start, end, attempt: { quote, letters } }: QuoteCandidate): Side[] {
  return [
    { context: quote.prefix.text, text: letters.text, edge: start, isBefore: true },
    { context: quote.suffix.text, text: letters.text, edge: end, isBefore: false },
  ].filter(({ context }) => context)
}

/** How many letters agree, from the edge outwards. */
export function runOf({ context, text, edge, isBefore }: Side): number {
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
function likenessWithin({ context, text, edge, isBefore }: Side, count: number): number {
  const pattern = isBefore ? context.slice(-count) : context.slice(0, count)
  const maxErrors = pattern.length < MIN_RUN ? 0 : pattern.length >> 2
  const reach = pattern.length + maxErrors
  const beside = isBefore ? text.slice(Math.max(edge - reach, 0), edge) : text.slice(edge, edge + reach)
  const errors = Math.min(
    ...search(beside, pattern, maxErrors).map(
      (tie) => tie.errors + (isBefore ? beside.length - tie.end : tie.start),
    ),
  )
  return errors <= maxErrors ? pattern.length - errors : 0
}

/** How many letters of the context agree, or 0 if it is too unlike the text. */
export function likenessOf(side: Side): number {
  return Math.max(likenessWithin(side, SHORT_QUOTE), likenessWithin(side, COMPARED))
}

/**
 * How well one side agrees. It does `loosely` if the words right next to the passage differ, as they do around the same
 * word in the next item of a list.
 */
export type Agreement = 'not' | 'loosely' | 'firmly'

/** With `isAlone`, the quote came with no other side, so this one must be trusted more. */
export function agreementOf(side: Side, isAlone: boolean): Agreement {
  if (!likenessOf(side)) return 'not'
  if (isAlone) return likenessWithin(side, MIN_RUN) ? 'firmly' : 'loosely'
  const { context, text, edge, isBefore } = side
  const endsWithText = context.length === (isBefore ? edge : text.length - edge)
  if (context.length < MIN_CONTEXT && !endsWithText) return 'loosely'
  return runOf(side) >= Math.min(MIN_RUN, context.length) ? 'firmly' : 'loosely'
}
