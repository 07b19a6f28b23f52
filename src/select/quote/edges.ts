import { foldFor } from '../../unicode/fold.js'
import type { TextRange } from '../../unicode/range.js'
import type { QuoteCandidate } from './find-candidates.js'
import { isGap, isSentenceEdge, isWordEdge, type Letters, originalRange } from './letters.js'
import { OBJECT } from './wording.js'

/** The way inwards from an edge: 1 from the start, -1 from the end. */
type EdgeStep = 1 | -1

/** So many words at each edge are looked at. */
const EDGE_WORDS: number = 10
/** So many letters in a row do not agree by chance. */
const SURE: number = 8
// A word of the quote that the text lacks more likely stands for another than for none, unless that one lies in a
// sentence which the quote does not reach into.
const CHANGED_WORD: number = 4
const ADDED_WORD: number = 5
const STRAY_WORD: number = 8
/** A longer word is cut. */
const LONGEST_WORD: number = 256
const SPACE: RegExp = /\s/
const LINE_END: RegExp = /[\n\t]/

function between({ text }: Letters, a: number, b: number): string {
  return text.slice(Math.min(a, b), Math.max(a, b))
}

/** The first place from `index` on that passes `isEdge`. */
function nextEdge(letters: Letters, index: number, step: number, isEdge: typeof isWordEdge): number {
  for (let distance = 0; distance < LONGEST_WORD; distance++)
    if (isEdge(letters, index + distance * step)) return index + distance * step
  return index
}

/** `from`, and the next `count` places between spaces on the way to `limit`. */
function gapsFrom(letters: Letters, from: number, limit: number, count: number): number[] {
  const step = Math.sign(limit - from)
  const gaps = [from]
  while (gaps.length <= count && (limit - from) * step > 0)
    gaps.push((from = nextEdge(letters, from + step, step, isGap)))
  return gaps
}

/**
 * Where an inexact passage starts or ends. Letters that differ say nothing of that, so the outer words of the quote
 * are laid against those of the text, from the inside out, by the least edit distance.
 */
function wordEdgeOf({ start, end, attempt: { quote, letters } }: QuoteCandidate, step: EdgeStep): number {
  const own = quote.letters
  const [edge, limit, textEdge] = step > 0 ? [start, end, 0] : [end, start, letters.text.length]
  const [ownEdge, ownLimit] = step > 0 ? [0, own.text.length] : [own.text.length, 0]
  if (between(letters, edge, edge + SURE * step) === between(own, ownEdge, ownEdge + SURE * step))
    return nextEdge(letters, edge, -step, isWordEdge)

  const outer = nextEdge(letters, edge, -step, isGap)
  const ownGaps = gapsFrom(own, ownEdge, ownLimit, EDGE_WORDS).reverse()
  const gaps = [
    ...gapsFrom(letters, outer, limit, 2 * EDGE_WORDS).reverse(),
    ...gapsFrom(letters, outer, textEdge, EDGE_WORDS).slice(1),
  ]
  const words = gaps.map((gap, index) => between(letters, gaps[index - 1] ?? gap, gap))
  /** The cost of the quote's words so far, for each gap of the text that they might reach. */
  let costs = gaps.map(() => 0)
  for (let place = 1; place < ownGaps.length; place++) {
    const word = between(own, ownGaps[place - 1], ownGaps[place])
    const next = [costs[0] + ADDED_WORD]
    for (let index = 1; index < gaps.length; index++) {
      const strays = isSentenceEdge(letters, gaps[index - 1]) && !isSentenceEdge(own, ownGaps[place - 1])
      const change = word === words[index] ? 0 : strays ? STRAY_WORD : CHANGED_WORD
      next.push(Math.min(costs[index - 1] + change, costs[index] + ADDED_WORD, next[index - 1] + ADDED_WORD))
    }
    costs = next
  }
  const least = Math.min(...costs)
  return gaps
    .filter((_, index) => costs[index] === least)
    .sort((a, b) => Math.abs(a - edge) - Math.abs(b - edge))[0]
}

/** `offset`, moved outwards over as much of the quote's outer punctuation as `text` has there. */
function overPunctuation(
  text: string,
  offset: number,
  punctuation: string,
  step: EdgeStep,
  keepsSpace: boolean,
): number {
  const fold = (character: string = ''): string => foldFor({})(character).text
  const outside = (at: number): string | undefined => text[step > 0 ? at - 1 : at]
  const marks = punctuation.split('')
  let reached = offset
  /** The quote's white space since the last mark that the text has. */
  let gap = ''
  for (const mark of step > 0 ? marks.reverse() : marks) {
    const isSpace = SPACE.test(mark)
    if (isSpace && !LINE_END.test(gap)) gap = mark
    // The amount of white space between two marks does not matter, but only a line's end leads into another block.
    const passes = (character: string = ''): boolean =>
      character === OBJECT ||
      (!isSpace && !!gap && SPACE.test(character) && (LINE_END.test(gap) || !LINE_END.test(character)))
    let at = reached
    while (passes(outside(at))) at -= step
    const found = outside(at)
    // A mark that the text lacks is one of Markdown's, or the quoter's own.
    if (
      !found ||
      (isSpace ? !keepsSpace || !SPACE.test(found) : found !== mark && fold(found) !== fold(mark))
    )
      continue
    reached = at - step
    if (!isSpace) gap = ''
  }
  return reached
}

/** The passage of `candidate` in the text that it was found in. With `keepsSpace`, the quote's outer spaces count. */
export function passageOf(candidate: QuoteCandidate, keepsSpace: boolean): TextRange {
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
