import { foldFor } from '../../unicode/fold.js'
import type { TextRange } from '../../unicode/range.js'
import type { Candidate } from './find-candidates.js'
import { isSentenceEdge, isWordEdge, type Letters, originalRange } from './letters.js'
import { OBJECT } from './wording.js'

/** The way inwards from an edge: 1 from the start, -1 from the end. */
type Step = 1 | -1

/** So many words at each edge are looked at. */
const EDGE_WORDS: number = 8
/** So many letters in a row do not agree by chance. */
const SURE: number = 3
/** A longer word is cut. */
const LONGEST_WORD: number = 256
const SPACE: RegExp = /\s/

function between({ text }: Letters, a: number, b: number): string {
  return text.slice(Math.min(a, b), Math.max(a, b))
}

/** The first edge of a word from `index` on. */
function nextWordEdge(letters: Letters, index: number, step: number): number {
  for (let distance = 0; distance < LONGEST_WORD; distance++)
    if (isWordEdge(letters, index + distance * step)) return index + distance * step
  return index
}

/** `from`, and the edges of the next few words on the way to `limit`. */
function wordEdges(letters: Letters, from: number, limit: number, step: Step): number[] {
  const edges = [from]
  while (edges.length <= EDGE_WORDS && (limit - from) * step > 0)
    edges.push((from = nextWordEdge(letters, from + step, step)))
  return edges
}

/**
 * Where an inexact passage starts or ends. Letters that differ say nothing of that, so it counts words: as many lie
 * outside the first one that agrees as in the quote, and none in a sentence that the quote does not reach into.
 */
function wordEdgeOf({ start, end, attempt: { quote, letters } }: Candidate, step: Step): number {
  const own = quote.letters
  const [edge, limit] = step > 0 ? [start, end] : [end, start]
  const [ownEdge, ownLimit] = step > 0 ? [0, own.text.length] : [own.text.length, 0]
  const outer = nextWordEdge(letters, edge, -step)
  if (between(letters, edge, edge + SURE * step) === between(own, ownEdge, ownEdge + SURE * step))
    return outer

  const edges = wordEdges(letters, outer, limit, step)
  const ownEdges = wordEdges(own, ownEdge, ownLimit, step)
  for (let ownCount = 0; ownCount < ownEdges.length - 1; ownCount++) {
    const from = ownEdges[ownCount]
    const to = ownEdges.find((other) => (other - from) * step >= (ownCount ? SURE : 1)) ?? ownLimit
    const count = edges.findIndex(
      (other) => between(letters, other, other + to - from) === between(own, from, to),
    )
    if (count < 0 || (!ownCount && count && Math.abs(to - from) < SURE)) continue
    const outside = edges.slice(Math.max(count - ownCount, 0), count + 1)
    const spansSentences = ownEdges.slice(1, ownCount + 1).some((other) => isSentenceEdge(own, other))
    return (
      (spansSentences ? undefined : outside.findLast((other) => isSentenceEdge(letters, other))) ?? outside[0]
    )
  }
  return outer
}

/** `offset`, moved outwards over as much of the quote's outer punctuation as `text` has there. */
function overPunctuation(
  text: string,
  offset: number,
  punctuation: string,
  step: Step,
  keepsSpace: boolean,
): number {
  const fold = (character: string = ''): string => foldFor({})(character).text
  const outside = (at: number): string | undefined => text[step > 0 ? at - 1 : at]
  const marks = punctuation.split('')
  let reached = offset
  let hasSpace = false
  for (const mark of step > 0 ? marks.reverse() : marks) {
    const isSpace = SPACE.test(mark)
    hasSpace ||= isSpace
    let at = reached
    // The kind and amount of white space between two marks does not matter.
    if (hasSpace && !isSpace) while (SPACE.test(outside(at) ?? '')) at -= step
    while (outside(at) === OBJECT) at -= step
    const found = outside(at)
    // A mark that the text lacks is one of Markdown's, or the quoter's own.
    if (!found || (isSpace ? !keepsSpace || !SPACE.test(found) : fold(found) !== fold(mark))) continue
    reached = at - step
    hasSpace = isSpace
  }
  return reached
}

/** The passage of `candidate` in the text that it was found in. With `keepsSpace`, the quote's outer spaces count. */
export function passageOf(candidate: Candidate, keepsSpace: boolean): TextRange {
  const { quote, letters } = candidate.attempt
  const words = candidate.errors
    ? { start: wordEdgeOf(candidate, 1), end: wordEdgeOf(candidate, -1) }
    : candidate
  const { start, end } = originalRange(letters, words.start < words.end ? words : candidate)
  const { original } = quote.letters
  const core = originalRange(quote.letters, { start: 0, end: quote.letters.text.length })
  return {
    start: overPunctuation(letters.original, start, original.slice(0, core.start), 1, keepsSpace),
    end: overPunctuation(letters.original, end, original.slice(core.end), -1, keepsSpace),
  }
}
