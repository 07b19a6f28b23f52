/*
 * A quote's context counts both ways. It finds a passage that was edited, and it rules out a lookalike of one that was
 * deleted, since a note in the wrong place is worse than one that is lost.
 */
import type { Attempt, QuoteCandidate } from './find-candidates.js'
import { findFrames, type Frame } from './frames.js'
import { SHORT_QUOTE } from './read-quote.js'
import { findRemains } from './remains.js'
import { type Agreement, agreementOf, likenessOf, MIN_RUN, runOf, type Side, sidesOf } from './sides.js'

/** So many candidates have their context compared inexactly. */
const SHORTLIST: number = 64

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

/** How many letters in a row agree, on both sides together. */
function runsOf(candidate: QuoteCandidate): number {
  return sum(sidesOf(candidate).map(runOf))
}

function agreesFully(side: Side): boolean {
  return runOf(side) === side.context.length
}

function agreementsOf(candidate: QuoteCandidate): Agreement[] {
  return sidesOf(candidate).map((side) => agreementOf(side, !candidate.attempt.quote.hasBothSides))
}

/** How well the context agrees, from 0 to 1 for each side. */
function scoreOf(candidate: QuoteCandidate): number {
  return sum(
    sidesOf(candidate).map((side) => {
      const run = runOf(side)
      return Math.max(likenessOf(side), run < MIN_RUN ? 0 : run) / side.context.length
    }),
  )
}

function shortlistOf<Kind extends QuoteCandidate>(candidates: readonly Kind[]): Kind[] {
  return candidates
    .map((candidate) => ({
      candidate,
      run: runsOf(candidate),
      distance: Math.abs(candidate.start - candidate.attempt.near),
    }))
    .sort((a, b) => b.run - a.run || a.candidate.errors - b.candidate.errors || a.distance - b.distance)
    .slice(0, SHORTLIST)
    .map(({ candidate }) => candidate)
}

/** Those with the best score, or none if the context says nothing about any. */
function bestScored<Kind extends QuoteCandidate>(candidates: readonly Kind[]): Kind[] {
  const scores = candidates.map(scoreOf)
  const best = Math.max(0, ...scores)
  return best ? candidates.filter((_, index) => scores[index] === best) : []
}

/** Whether the candidate is the passage even with no word of its context: a long one may have been moved. */
function speaksForItself({ errors, attempt }: QuoteCandidate): boolean {
  return !errors && attempt.quote.letters.text.length >= SHORT_QUOTE
}

/** Whether the context stands somewhere else, and agrees better there. */
function isFramedElsewhere(candidate: QuoteCandidate, frames: readonly Frame[]): boolean {
  const own = frames.filter(({ attempt }) => attempt === candidate.attempt)
  const middle = (candidate.start + candidate.end) / 2
  if (own.some(({ start, end }) => start < middle && middle < end)) return false
  return frames.some(({ agreed }) => agreed > runsOf(candidate))
}

function isBorneOut(candidate: QuoteCandidate, frames: readonly Frame[]): boolean {
  if (speaksForItself(candidate)) return true
  const agreeing = agreementsOf(candidate).filter((agreement) => agreement !== 'not')
  // An exact one that gets here is short, and has no side that agrees firmly.
  return agreeing.length >= (candidate.errors ? 1 : 2) && !isFramedElsewhere(candidate, frames)
}

/** Whether the whole prefix is followed by the whole suffix, as it is where a passage was deleted. */
function isClosedUp({ start, end, agreed, attempt: { quote } }: Frame): boolean {
  return start === end && agreed === quote.prefix.text.length + quote.suffix.text.length
}

/** Whether the candidate counts although its passage seems deleted. A word or two beside it then agree by chance. */
function outweighsDeletion(candidate: QuoteCandidate): boolean {
  const isInOnePiece = candidate.end - candidate.start === candidate.attempt.quote.letters.text.length
  return (isInOnePiece && speaksForItself(candidate)) || sidesOf(candidate).some(agreesFully)
}

/** The passages that the context speaks for: some of `candidates`, or what is left of the quote in its frame. */
export function bestInContext<Kind extends Attempt>(
  candidates: readonly QuoteCandidate<Kind>[],
  attempts: readonly Kind[],
): readonly QuoteCandidate<Kind>[] {
  if (!attempts.some(({ quote }) => quote.inContext)) return candidates
  const perfect = candidates.filter((candidate) => !candidate.errors && sidesOf(candidate).every(agreesFully))
  if (perfect.length) return perfect

  const frames = findFrames(attempts)
  const credible = frames.some(isClosedUp) ? candidates.filter(outweighsDeletion) : candidates
  const exact = credible.filter(({ errors }) => !errors)
  const firm = shortlistOf(exact).filter((candidate) => agreementsOf(candidate).includes('firmly'))
  if (firm.length) return bestScored(firm)

  const remains = findRemains(frames)
  if (remains) return [remains]

  const best = bestScored(shortlistOf(credible).filter((candidate) => isBorneOut(candidate, frames)))
  // Where the context says nothing, the shortlist was chosen by chance.
  return best.length ? best : exact.filter(speaksForItself)
}
