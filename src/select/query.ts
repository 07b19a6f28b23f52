import { type Cache, createCache } from '../support/cache.js'
import { checkFunction, checkSwitch } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import { exceed, LENGTH_LIMIT, MAX_LENGTH } from '../support/limits.js'
import { decompose, foldFor, type FoldRules } from '../unicode/fold.js'
import { languageOf } from '../unicode/locale.js'
import type { Rewriter } from '../unicode/rewrite.js'
import type { SearchSelector } from './selector.js'
import { type Spacing, TermFinder } from './term-finder.js'

/** With `exact`, only composed and decomposed forms are alike, and the two kinds of line end. */
export type Strictness = 'exact' | 'forgiving'

/** The terms of a query in one spelling, and the fold that brings a text to the same. */
export interface Matcher {
  readonly fold: Rewriter
  /** The fold is the user's. It is made anew for each query, so its result is of no use to the next. */
  readonly hasOwnFold: boolean
  readonly finder: TermFinder
  /** No match holds a space, so a text may be cut at any. */
  readonly staysInWords: boolean
}

/** A compiled search. It matches wherever one of its matchers does, so it may find a range twice. */
export type Query = readonly Matcher[]

const WHITE_SPACE: RegExp = /\s+/
const FOLDED_PUNCTUATION: RegExp = /['"-]/
// A half space, or a space that may be typed for one.
const MAY_BE_HALF_SPACE: RegExp = /\u200c|\s\p{sc=Arab}/u
const LINE_END: RegExp = /\r?\n/g

function createMatcher(
  terms: readonly string[],
  fold: Rewriter,
  spacing: Spacing,
  rules: FoldRules,
): Matcher {
  const letters = terms.join('')
  if (letters.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  return {
    fold,
    hasOwnFold: !!rules.normalize,
    finder: new TermFinder(terms, spacing, rules),
    staysInWords: spacing === 'literal' && !rules.normalize && !letters.includes(' '),
  }
}

function exactMatcher(strings: readonly string[]): Matcher {
  const terms = strings.flatMap((string) => {
    const { text } = decompose(string)
    // A line feed stands for either kind of line end.
    return [text, text.replace(LINE_END, '\r\n')]
  })
  return createMatcher(terms, decompose, 'literal', { caseSensitive: true })
}

function forgivingMatcher(strings: readonly string[], options: SearchSelector, rules: FoldRules): Matcher {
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
  return createMatcher(terms, textFold, spacing, rules)
}

function forgivingMatchers(strings: readonly string[], options: SearchSelector): Query {
  const { caseSensitive, accentSensitive, normalize } = options
  const language = languageOf(options.locale)
  const keepsHalfSpaces = strings.some((string) => MAY_BE_HALF_SPACE.test(string))
  const rules: FoldRules = { caseSensitive, accentSensitive, normalize, language, keepsHalfSpaces }
  const matchers = [forgivingMatcher(strings, options, rules)]
  // No one fold will do for German: ü is both u and ue, but those two are not each other.
  if (language === 'de' && !accentSensitive) {
    matchers.push(forgivingMatcher(strings, options, { ...rules, spellsOutUmlauts: true }))
  }
  return matchers
}

// The rows of a list share a query, so it is compiled once for all of them.
const queries: Cache<Query> = /* @__PURE__ */ createCache(256)
let last: { readonly inputs: readonly unknown[]; readonly query: Query } | undefined

/** The compiled form of a search. `prop` names it in errors. */
export function queryFor(options: SearchSelector, strictness: Strictness, prop: string): Query {
  const { search, caseSensitive, accentSensitive, splitWords, locale, normalize } = options
  const given = Array.isArray(search) ? search : [search]
  const inputs = [strictness, caseSensitive, accentSensitive, splitWords, locale, normalize, ...given]
  // Comparing with the last query is much cheaper than making a key.
  if (last?.inputs.length === inputs.length && last.inputs.every((input, index) => input === inputs[index])) {
    return last.query
  }

  for (const [name, value] of Object.entries({ caseSensitive, accentSensitive, splitWords }))
    checkSwitch(name, value)
  checkFunction('normalize', normalize)
  const strings = given.filter(Boolean)
  for (const string of strings) if (typeof string !== 'string') reject(prop, 'strings to search for', string)
  const create = (): Query =>
    strictness === 'exact' ? [exactMatcher(strings)] : forgivingMatchers(strings, options)
  // A function has no key, nor has an untyped caller's `Intl.Locale`.
  const hasKey = !normalize && typeof (locale ?? '') === 'string'
  last = { inputs, query: hasKey ? queries(JSON.stringify(inputs), create) : create() }
  return last.query
}
