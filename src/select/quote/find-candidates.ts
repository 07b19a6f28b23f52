import { changesLetter } from '../../unicode/fold.js'
import { createSnap } from '../../unicode/graphemes.js'
import { countUpTo } from '../../unicode/range.js'
import { type Chunk, derive } from '../subject.js'
import { Aligner } from './align.js'
import { findInexactly } from './find-inexactly.js'
import { isWordEdge, leadUpTo, type Letters, originalRange } from './letters.js'
import { findExactly, type Occurrence } from './occurrence.js'
import { type Quote, SHORT_QUOTE } from './read-quote.js'

/** One way to take the quote, and one wording of the text to look in. */
export interface Attempt {
  readonly quote: Quote
  readonly letters: Letters
  /** The letter that `near` points at, or the first. */
  readonly near: number
}

/** An occurrence of a whole quote. */
export interface QuoteCandidate<Kind extends Attempt = Attempt> extends Occurrence {
  readonly attempt: Kind
}

/** The share of a quote's letters that may differ. */
const TOLERANCE: number = 1 / 4
/** A long part may take more than its share. */
const PART_TOLERANCE: number = 1 / 3
const SPACE: RegExp = /\s/

/** Whether `occurrence` starts and ends with a whole word. */
export function isWholeWords(letters: Letters, { start, end }: Occurrence): boolean {
  return isWordEdge(letters, start) && isWordEdge(letters, end)
}

/** Whether an exact occurrence is more than chance, as `ate` is not in `a test`, nor `C++` in `cat`. */
function isPlausible({ quote, letters }: Attempt, occurrence: Occurrence): boolean {
  const { start, end } = occurrence
  const own = quote.letters
  if (own.text.length >= SHORT_QUOTE) return true
  const snap = derive(letters, createSnap, () => createSnap(letters.original))
  if (snap(letters.offsets[start]) < letters.offsets[start] || changesLetter(letters.text, end)) return false
  const inside = Array.from({ length: own.text.length - 1 }, (_, index) => index + 1)
  if (quote.alphabet === 'visible')
    return inside.every(
      (index) => SPACE.test(leadUpTo(own, index)) === SPACE.test(leadUpTo(letters, start + index)),
    )
  if (isWholeWords(letters, occurrence)) return true
  const core = originalRange(own, { start: 0, end: own.text.length })
  return (
    (core.start === 0 || isWordEdge(letters, start)) &&
    (core.end === own.original.length || isWordEdge(letters, end)) &&
    inside.every((index) => isWordEdge(own, index) === isWordEdge(letters, start + index))
  )
}

/** The occurrences that have all of the prefix before them, and all of the suffix after. */
function findInContext({ quote, letters, near }: Attempt): Occurrence[] {
  if (!quote.inContext) return []
  return findExactly(letters.text, quote.inContext, near).map(({ start, end }) => ({
    start: start + quote.prefix.text.length,
    end: end - quote.suffix.text.length,
    errors: 0,
  }))
}

function findWhole(attempt: Attempt): Occurrence[] {
  const { quote, letters, near } = attempt
  return findExactly(letters.text, quote.letters, near).filter((occurrence) =>
    isPlausible(attempt, occurrence),
  )
}

/** Each of `heads`, continued to the nearest of the best `tails` after it. */
function join(letters: Letters, heads: readonly Occurrence[], tails: readonly Occurrence[]): Occurrence[] {
  const bestFrom: Occurrence[] = []
  let leastCost = Infinity
  for (let index = tails.length; index--;) {
    const tail = tails[index]
    // `once` does not mean the middle of `concert` while there is a word `once`.
    const isFragment = tail.end - tail.start < SHORT_QUOTE && !isWholeWords(letters, tail)
    const cost = tail.errors + (isFragment ? 0.5 : 0)
    bestFrom.push(cost <= leastCost ? tail : bestFrom[bestFrom.length - 1])
    leastCost = Math.min(leastCost, cost)
  }
  bestFrom.reverse()
  const starts = tails.map(({ start }) => start)
  return heads.flatMap(({ start, end, errors }) => {
    // An inexact head may have taken a few letters of what follows.
    const tail = bestFrom.at(countUpTo(starts, end - errors - 1))
    return tail && tail.end > end ? { start, end: tail.end, errors: errors + tail.errors } : []
  })
}

/** The occurrences of the parts, one after the other. With an `aligner`, letters may differ. */
function findParts(
  { quote, letters, near }: Attempt,
  aligner?: Aligner,
  parts: readonly Chunk[] = quote.parts,
): Occurrence[] {
  const { length } = quote.letters.text
  const mayDiffer = !!aligner && quote.alphabet === 'letters' && length >= SHORT_QUOTE
  // Such a search has been made already.
  if (aligner ? !mayDiffer : parts.length < 2) return []
  const maxErrors = Math.floor(length * TOLERANCE)

  let chains: Occurrence[] | undefined
  for (const part of parts) {
    const pattern = part.text
    const tolerance = pattern.length < SHORT_QUOTE ? TOLERANCE : PART_TOLERANCE
    const wanted = {
      pattern,
      maxErrors: Math.min(maxErrors, Math.floor(pattern.length * tolerance)),
      onlyBest: parts.length === 1 && !quote.inContext,
      before: part === parts[0] ? quote.prefix.text : '',
      after: part === parts.at(-1) ? quote.suffix.text : '',
      near,
    }
    const occurrences =
      aligner && wanted.maxErrors
        ? findInexactly(letters, wanted, aligner)
        : findExactly(letters.text, part, near)
    chains = (chains ? join(letters, chains, occurrences) : occurrences).filter(
      ({ errors }) => errors <= maxErrors,
    )
    if (!chains.length) break
  }
  return chains ?? []
}

/** The occurrences among which the best must be. The quicker searches come first, and mostly settle it. */
export function findCandidates<Kind extends Attempt>(attempts: readonly Kind[]): QuoteCandidate<Kind>[] {
  const findAll = (find: (attempt: Attempt) => Occurrence[]): QuoteCandidate<Kind>[] =>
    attempts.flatMap((attempt) =>
      find(attempt).map(({ start, end, errors }) => ({ start, end, errors, attempt })),
    )

  let candidates = findAll(findInContext)
  if (candidates.length) return candidates
  // Context outranks exactness, so with any, a worse occurrence may yet win.
  const hasContext = attempts.some(({ quote }) => quote.inContext)
  const aligner = new Aligner()
  for (const find of [
    findWhole,
    findParts,
    (attempt: Attempt): Occurrence[] => findParts(attempt, aligner),
  ]) {
    if (hasContext || !candidates.length) candidates = candidates.concat(findAll(find))
  }
  if (candidates.length) return candidates
  // The ellipses may be the text's own, and cut the quote into parts too short to bear an error.
  return findAll((attempt) =>
    attempt.quote.parts.length > 1 ? findParts(attempt, aligner, [attempt.quote.letters]) : [],
  )
}
