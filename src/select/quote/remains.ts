/* What is left of a passage in its frame: the longest chain of the quote's words that stand there in order. */
import type { TextRange } from '../../unicode/range.js'
import { isWordBoundary } from '../../unicode/words.js'
import type { Attempt, QuoteCandidate } from './find-candidates.js'
import { type Frame, maxGrowthOf } from './frames.js'
import { isWordEdge, type Letters, originalRange } from './letters.js'

interface Word extends TextRange {
  readonly text: string
}

/** Words of the quote that a frame has in the same order. Its range is from the first to the last. */
interface Chain extends TextRange {
  readonly count: number
  /** Two for each word that directly follows the one before it in both texts, and one for each edge of the frame. */
  readonly joints: number
}

const NO_CHAIN: Chain = { start: 0, end: 0, count: 0, joints: 0 }
/** About half a second's work, in pairs of words. */
const EFFORT: number = 2e8
/** What a pair of equal words costs, and a letter that is cut into words. */
const COST = { equalPair: 100, letter: 1000 } as const

function wordsOf(letters: Letters, range: TextRange): Word[] {
  const words: Word[] = []
  let { start } = range
  for (let end = start + 1; end <= range.end; end++) {
    const offset = letters.offsets[end]
    if (end < range.end && !(isWordEdge(letters, end) && isWordBoundary(letters.original, offset))) continue
    words.push({ start, end, text: letters.text.slice(start, end) })
    start = end
  }
  return words
}

/** For each of `own`, the indexes of the same word in `words`, from the last to the first. */
function placesOf(own: readonly Word[], words: readonly Word[]): (readonly number[])[] {
  const places = new Map(own.map(({ text }): [string, number[]] => [text, []]))
  for (let index = words.length; index--;) places.get(words[index].text)?.push(index)
  return own.map(({ text }) => places.get(text) ?? [])
}

function compare(a: Chain, b: Chain): number {
  return a.count - b.count || a.joints - b.joints
}

/** The longest chain. Of several, the one that hangs together best, so that a stray `the` does not stretch it. */
function bestChain(places: readonly (readonly number[])[], words: readonly Word[]): Chain {
  /** The best chain among the words before each index. */
  const bestBefore = Array.from({ length: words.length + 1 }, () => NO_CHAIN)
  /** The chains that end with the quote's last word so far, by the index of that word in the frame. */
  let endings = new Map<number, Chain>()
  for (const [ownIndex, indexes] of places.entries()) {
    const next = new Map<number, Chain>()
    for (const index of indexes) {
      const neighbour = endings.get(index - 1)
      const joined = neighbour && { ...neighbour, joints: neighbour.joints + 2 }
      const before = joined && compare(joined, bestBefore[index]) >= 0 ? joined : bestBefore[index]
      const isFirst = ownIndex === 0 && index === 0
      const isLast = ownIndex === places.length - 1 && index === words.length - 1
      const chain = {
        start: before.count ? before.start : words[index].start,
        end: words[index].end,
        count: before.count + 1,
        joints: before.joints + Number(isFirst) + Number(isLast),
      }
      next.set(index, chain)
      for (let later = index + 1; later <= words.length && compare(chain, bestBefore[later]) > 0; later++)
        bestBefore[later] = chain
    }
    endings = next
  }
  return bestBefore[words.length]
}

function hasGrownTooMuch(chain: Chain, { quote, letters }: Attempt): boolean {
  const now = originalRange(letters, chain)
  const before = originalRange(quote.letters, { start: 0, end: quote.letters.text.length })
  return now.end - now.start - (before.end - before.start) > maxGrowthOf(quote)
}

/** The passage in the one of `frames` that has the most of the quote's words, if that is at least half. It has no
 * `errors`, as its edges are the quote's own words and need no mending. */
export function findRemains<Kind extends Attempt>(
  frames: readonly Frame<Kind>[],
): QuoteCandidate<Kind> | undefined {
  let best: { readonly chain: Chain; readonly lost: number; readonly attempt: Kind } | undefined
  let effort = EFFORT
  for (const frame of frames) {
    const { attempt } = frame
    const { length } = attempt.quote.letters.text
    const own = wordsOf(attempt.quote.letters, { start: 0, end: length })
    const words = wordsOf(attempt.letters, frame)
    const places = placesOf(own, words)
    const equalPairs = places.reduce((sum, indexes) => sum + indexes.length, 0)
    effort -=
      own.length * words.length +
      equalPairs * COST.equalPair +
      (length + frame.end - frame.start) * COST.letter
    if (effort < 0) break
    const chain = bestChain(places, words)
    const lost = own.length - chain.count
    if (lost > chain.count || hasGrownTooMuch(chain, attempt)) continue
    if (!best || (best.lost - lost || compare(chain, best.chain)) > 0) best = { chain, lost, attempt }
  }
  return best && { start: best.chain.start, end: best.chain.end, errors: 0, attempt: best.attempt }
}
