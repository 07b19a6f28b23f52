import { type Cache, createCache } from '../support/cache.js'
import { reject } from '../support/diagnostics.js'
import { changesLetter, foldFor, decompose, squeezeSpaces } from '../unicode/fold.js'
import { mapOffset } from '../unicode/range.js'
import type { Rewriter } from '../unicode/rewrite.js'
import { isWordBoundary } from '../unicode/words.js'
import type { SearchSelector, Selection } from './selector.js'
import { derive, passagesOf, type Subject, take } from './subject.js'
import { TermFinder } from './term-finder.js'

interface Query {
  readonly fold: Rewriter
  readonly finder: TermFinder
  /** A term has a space in it. */
  readonly spaced: boolean
}

// The rows of a list share a query, so it is compiled once for all of them.
const queries: Cache<Query> = /* @__PURE__ */ createCache(256)

function compile(strings: readonly string[], options: SearchSelector, exact?: boolean): Query {
  const fold = exact
    ? decompose
    : foldFor(
        options,
        strings.some((string) => /[^\p{L}\p{M}\p{N}\s]|\p{Lm}/u.test(string)),
      )
  const terms = strings
    .flatMap((string) => {
      const { text } = fold(string)
      if (exact) return text
      const words = text.trim().split(/\s+/)
      return options.splitWords ? words : words.join(' ')
    })
    .filter(Boolean)
  return {
    fold,
    finder: new TermFinder(terms, !exact && !options.caseSensitive),
    spaced: terms.some((term) => term.includes(' ')),
  }
}

let last: { readonly inputs: unknown[]; readonly query: Query } | undefined

function queryFor(options: SearchSelector, prop: string, exact: boolean | undefined): Query {
  const { search, caseSensitive, accentSensitive, splitWords, locale, normalize } = options
  const strings = Array.isArray(search) ? search : [search]
  const inputs = [exact, caseSensitive, accentSensitive, splitWords, locale, normalize, ...strings]
  // Comparing with the last query is much cheaper than making a key.
  if (last?.inputs.length !== inputs.length || last.inputs.some((input, index) => input !== inputs[index])) {
    for (const string of strings)
      if (string && typeof string !== 'string') reject(prop, 'strings to search for', string)
    const create = (): Query => compile(strings.filter(Boolean), options, exact)
    last = { inputs, query: normalize ? create() : queries(JSON.stringify(inputs), create) }
  }
  return last.query
}

/** Adds the matches of a search to `found`. With `exact`, only composed and decomposed forms are alike. */
export function search(
  subject: Subject,
  options: SearchSelector,
  prop: string,
  found: Selection[],
  exact?: boolean,
): void {
  const { fold, finder, spaced } = queryFor(options, prop, exact)
  const { text, snap } = subject
  // Folding one letter copies its whole passage, so a long text is cut where no match can cross.
  let base = 0
  for (const passage of spaced || options.normalize ? [subject] : passagesOf(subject)) {
    // A fold of the user's is made anew for each query, so its result is of no use to the next.
    const folded = options.normalize ? fold(text) : derive(passage, fold, fold)
    const squeezed = spaced && !exact && squeezeSpaces(folded.text)
    const haystack = (squeezed || folded).text
    const toSource = (offset: number): number =>
      base +
      mapOffset(squeezed ? mapOffset(offset, squeezed.from, squeezed.to) : offset, folded.from, folded.to)
    // One character can fold to several, and the offsets between those are no boundary either.
    const isBoundary = (offset: number): boolean => {
      const source = toSource(offset)
      return source !== toSource(offset - 1) && source === snap(source)
    }

    finder.find(haystack, (from, to) => {
      if (!isBoundary(from) || (exact || options.wholeWord ? !isBoundary(to) : changesLetter(haystack, to)))
        return false
      const start = toSource(from)
      const end = snap(toSource(to - 1) + 1, true)
      if (options.wholeWord && !(isWordBoundary(text, start) && isWordBoundary(text, end))) return false
      found.push(take(subject, start, end))
      return true
    })
    base += passage.text.length
  }
}
