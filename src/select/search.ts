import { changesLetter } from '../unicode/fold.js'
import { mapOffset } from '../unicode/range.js'
import { isWordBoundary } from '../unicode/words.js'
import { queryFor, type Reading } from './query.js'
import type { SearchSelector, Selection } from './selector.js'
import { derive, passagesOf, type Subject, take } from './subject.js'

/** Where a match may start and end. With `letter`, it may stop short of a vowel sign or of the rest of an emoji. */
type Edges = 'letter' | 'grapheme' | 'word'

type Report = (start: number, end: number) => void

function searchReading(subject: Subject, reading: Reading, edges: Edges, report: Report): void {
  const { text, snap } = subject
  const { fold, finder } = reading
  // Folding one letter copies its whole passage, so a long text is cut where no match can cross.
  let base = 0
  for (const passage of reading.staysInWords ? passagesOf(subject) : [subject]) {
    const folded = reading.hasOwnFold ? fold(text) : derive(passage, fold, fold)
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
      report(start, end)
      return true
    })
    base += passage.text.length
  }
}

/** Adds the matches of a search to `found`. With `exact`, only composed and decomposed forms are alike. */
export function search(
  subject: Subject,
  options: SearchSelector,
  prop: string,
  found: Selection[],
  exact?: boolean,
): void {
  const edges: Edges = options.wholeWord ? 'word' : exact ? 'grapheme' : 'letter'
  const query = queryFor(options, prop, exact)
  // Two readings mostly find the same matches, and each counts once.
  const seen = query.length > 1 ? new Set<string>() : undefined
  for (const reading of query) {
    searchReading(subject, reading, edges, (start, end) => {
      if (!seen?.has(`${start} ${end}`)) found.push(take(subject, start, end))
      seen?.add(`${start} ${end}`)
    })
  }
}
