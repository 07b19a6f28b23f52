import { type Cache, createCache } from '../support/cache.js'
import { reject } from '../support/diagnostics.js'
import { exceed, LENGTH_LIMIT, MAX_LENGTH } from '../support/limits.js'
import { decompose, foldFor, type FoldRules } from '../unicode/fold.js'
import { languageOf } from '../unicode/locale.js'
import type { Rewriter } from '../unicode/rewrite.js'
import type { SearchSelector } from './selector.js'
import { type Spacing, TermFinder } from './term-finder.js'

/** One way to read a query: its terms, and how a text is brought to the same form. */
export interface Reading {
  readonly fold: Rewriter
  /** The fold is the user's. It is made anew for each query, so its result is of no use to the next. */
  readonly hasOwnFold: boolean
  readonly finder: TermFinder
  /** No match holds a space, so a text may be cut at any. */
  readonly staysInWords: boolean
}

/** A compiled search. It matches wherever one of its readings does. */
export type Query = readonly Reading[]

const WHITE_SPACE: RegExp = /\s+/
const FOLDED_PUNCTUATION: RegExp = /['"-]/
// A half space, or a space that may be typed for one.
const MAY_BE_HALF_SPACE: RegExp = /\u200c|\s\p{sc=Arab}/u
const LINE_END: RegExp = /\r?\n/g

function createReading(
  terms: readonly string[],
  fold: Rewriter,
  spacing: Spacing,
  rules: FoldRules,
): Reading {
  const letters = terms.join('')
  if (letters.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  return {
    fold,
    hasOwnFold: !!rules.normalize,
    finder: new TermFinder(terms, spacing, rules),
    staysInWords: spacing === 'literal' && !rules.normalize && !letters.includes(' '),
  }
}

function readExactly(strings: readonly string[]): Reading {
  const terms = strings.flatMap((string) => {
    const { text } = decompose(string)
    // A line feed stands for either kind of line end.
    return [text, text.replace(LINE_END, '\r\n')]
  })
  return createReading(terms, decompose, 'literal', { caseSensitive: true })
}

function readForgivingly(strings: readonly string[], options: SearchSelector, rules: FoldRules): Reading {
  const fold = foldFor(rules)
  const terms = strings.flatMap((string) => {
    const { text } = fold(string)
    const words = (rules.caseSensitive ? text : text.toLowerCase()).trim().split(WHITE_SPACE)
    return options.splitWords ? words : words.join(' ')
  })
  const letters = terms.join('')
  const needsWholeFold = rules.normalize || FOLDED_PUNCTUATION.test(letters)
  const textFold = needsWholeFold ? fold : foldFor({ ...rules, skipsPunctuation: true })
  const spacing = rules.keepsHalfSpaces ? 'loose' : letters.includes(' ') ? 'squeezed' : 'literal'
  return createReading(terms, textFold, spacing, rules)
}

function compile(strings: readonly string[], options: SearchSelector): Query {
  const { caseSensitive, accentSensitive, normalize } = options
  const language = languageOf(options.locale)
  const keepsHalfSpaces = strings.some((string) => MAY_BE_HALF_SPACE.test(string))
  const rules: FoldRules = { caseSensitive, accentSensitive, normalize, language, keepsHalfSpaces }
  const readings = [readForgivingly(strings, options, rules)]
  // No one fold will do for German: ü is both u and ue, but those two are not each other.
  if (language === 'de' && !accentSensitive) {
    readings.push(readForgivingly(strings, options, { ...rules, spellsOutUmlauts: true }))
  }
  return readings
}

// The rows of a list share a query, so it is compiled once for all of them.
const queries: Cache<Query> = /* @__PURE__ */ createCache(256)
let last: { readonly inputs: readonly unknown[]; readonly query: Query } | undefined

/** The compiled form of a search. With `exact`, only composed and decomposed forms are alike. */
export function queryFor(options: SearchSelector, prop: string, exact: boolean | undefined): Query {
  const { search, caseSensitive, accentSensitive, splitWords, locale, normalize } = options
  const given = Array.isArray(search) ? search : [search]
  const inputs = [exact, caseSensitive, accentSensitive, splitWords, locale, normalize, ...given]
  // Comparing with the last query is much cheaper than making a key.
  if (last?.inputs.length === inputs.length && last.inputs.every((input, index) => input === inputs[index])) {
    return last.query
  }

  const strings = given.filter(Boolean)
  for (const string of strings) if (typeof string !== 'string') reject(prop, 'strings to search for', string)
  const create = (): Query => (exact ? [readExactly(strings)] : compile(strings, options))
  const hasKey = !normalize && typeof (locale ?? '') === 'string'
  last = { inputs, query: hasKey ? queries(JSON.stringify(inputs), create) : create() }
  return last.query
}
