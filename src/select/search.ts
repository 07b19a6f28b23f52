import { checkSwitch } from '../support/check.js'
import { changesLetter } from '../unicode/fold.js'
import { mapOffset } from '../unicode/range.js'
import { isWordBoundary } from '../unicode/words.js'
import { queryFor, type Matcher } from './query.js'
import type { SearchSelector, Selection } from './selector.js'
import { derive, chunksOf, type Subject, take } from './subject.js'

/** Where a match may start and end. With `letter`, it may stop short of a vowel sign or of the rest of an emoji. */
type Edges = 'letter' | 'grapheme' | 'word'

/** Up to this length, folding or searching a text again costs less than keeping the result. */
export const SHORT_TEXT: number = 256

function findAll(subject: Subject, matcher: Matcher, edges: Edges, found: Selection[]): void {
  const { text, snap } = subject
  const { fold, finder } = matcher
  // Folding one letter copies its whole chunk, so a long text is cut where no match can cross.
  let base = 0
  for (const chunk of matcher.staysInWords ? chunksOf(subject) : [subject]) {
    const isWorthKeeping = !matcher.hasOwnFold && text.length > SHORT_TEXT
    const folded = isWorthKeeping ? derive(chunk, fold, fold) : fold(chunk.text)
    const toSource = (offset: number): number => base + mapOffset(offset, folded.from, folded.to)
    // One character can fold to several, and the offsets between those are no boundary either.
    const isBoundary = (offset: number): boolean => {
      const source = toSource(offset)
      return source !== toSource(offset - 1) && source === snap(source)
    }

    finder.find(folded.text, (from, to) => {
      const endsWell = edges === 'letter' ? !changesLetter(folded.text, to) : isBoundary(to)
      if (!endsWell || !isBoundary(from)) return false
      const start = toSource(from)
      const end = snap(toSource(to - 1) + 1, true)
      if (edges === 'word' && !(isWordBoundary(text, start) && isWordBoundary(text, end))) return false
      found.push(take(subject, start, end))
      return true
    })
    base += chunk.text.length
  }
}

/** Adds the matches of a forgiving search to `found`. `prop` names it in errors. */
export function search(subject: Subject, options: SearchSelector, prop: string, found: Selection[]): void {
  checkSwitch('wholeWord', options.wholeWord)
  const edges = options.wholeWord ? 'word' : 'letter'
  for (const matcher of queryFor(options, 'forgiving', prop)) findAll(subject, matcher, edges, found)
}

/** Adds the occurrences of `strings` to `found`, composed or decomposed. */
export function searchExactly(
  subject: Subject,
  strings: readonly string[],
  prop: string,
  found: Selection[],
): void {
  const [matcher] = queryFor({ search: strings }, 'exact', prop)
  findAll(subject, matcher, 'grapheme', found)
}
