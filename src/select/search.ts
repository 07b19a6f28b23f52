import { type Cache, createCache } from '../support/cache.js'
import { reject } from '../support/diagnostics.js'
import { changesLetter, createFold, decompose, type Fold, rewrite } from '../unicode/fold.js'
import { isWordBoundary } from '../unicode/words.js'
import type { SearchSelector, Selection } from './selector.js'
import { derive, type Subject, take } from './subject.js'
import { createTermFinder, type TermFinder } from './term-finder.js'

interface Query {
  readonly fold: Fold
  readonly find: TermFinder
  /** A term has a space in it, which any white space matches. */
  readonly spaced: boolean
}

// The rows of a list share a query, so it is compiled once for all of them.
const queries: Cache<Query> = /* @__PURE__ */ createCache()

function compile(strings: readonly string[], options: SearchSelector, exact?: boolean): Query {
  const fold = exact ? decompose : createFold(options)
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
    find: createTermFinder(terms, !exact && !options.caseSensitive),
    spaced: !exact && terms.some((term) => term.includes(' ')),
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
  const strings: string[] = []
  let key = `${exact}${options.caseSensitive}${options.accentSensitive}${options.splitWords}${options.locale}`
  for (const string of Array.isArray(options.search) ? options.search : [options.search]) {
    if (typeof string === 'string') {
      strings.push(string)
      key += `,${string.length},${string}`
    } else if (string) reject(prop, 'strings to search for', string)
  }
  const create = (): Query => compile(strings, options, exact)
  const { fold, find, spaced } = options.normalize ? create() : queries(key, create)

  const { text, snap } = subject
  const folded = exact ? derive(subject, fold, fold) : fold(text)
  const squeezed = spaced && rewrite(folded.text, /\s\s+|[^\S ]/g, () => ' ')
  const haystack = (squeezed || folded).text
  const toSource = (offset: number): number => folded.toSource(squeezed ? squeezed.toSource(offset) : offset)
  // One character can fold to several, and the offsets between those are no boundary either.
  const isBoundary = (offset: number): boolean => {
    const source = toSource(offset)
    return source !== toSource(offset - 1) && source === snap(source)
  }

  find(haystack, (from, to) => {
    if (!isBoundary(from) || (exact || options.wholeWord ? !isBoundary(to) : changesLetter(haystack, to)))
      return false
    const start = toSource(from)
    const end = snap(toSource(to - 1) + 1, true)
    if (options.wholeWord && !(isWordBoundary(text, start) && isWordBoundary(text, end))) return false
    found.push(take(subject, start, end))
    return true
  })
}
