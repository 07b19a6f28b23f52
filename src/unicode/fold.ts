import { matchEnd } from '../support/patterns.js'
import { type Cache, createCache } from '../support/cache.js'
import { HALF_SPACE } from './gaps.js'
import type { Language } from './locale.js'
import { createRewriter, type Rewriter } from './rewrite.js'
import { dropAccents, unifyVariants } from './spellings.js'

/** Which differences between characters a search ignores. */
export interface FoldOptions {
  /** Tell upper from lower case. */
  readonly caseSensitive?: boolean
  /** Tell `é` from `e`, and pointed Arabic and Hebrew from unpointed. */
  readonly accentSensitive?: boolean
  /** The language whose rules apply: `'tr'` keeps `ı` apart from `i`, and `'de'` lets `ue` find `ü`. */
  readonly locale?: string
  /** A folding of your own, run first. It gets a composed character, in lower case unless `caseSensitive`. */
  readonly normalize?: (character: string) => string
}

/** All that decides what a fold does: the user's options, and what the query calls for. */
export interface FoldRules extends Omit<FoldOptions, 'locale'> {
  readonly language?: Language
  /** `ü` becomes `ue` rather than `u`. */
  readonly spellsOutUmlauts?: boolean
  /** The half space stays, though it is invisible. */
  readonly keepsHalfSpaces?: boolean
  /** Common dashes and curly quotes may stay as they are. They are all the non-ASCII of most English. */
  readonly skipsPunctuation?: boolean
}

// What a fold may skip. Running over it is faster than searching for the rest, and far faster than a Unicode pattern.
const NOTHING: RegExp = /(?:)/y
const ASCII: RegExp = /[^\x80-\uffff]*/y
const ASCII_OR_PUNCTUATION: RegExp = /[^\x80-\u200f\u2016\u2017\u2020-\uffff]*/y
// The rules of a language reach into ASCII: to the capital I, and to the letter under an accent.
const ASCII_OF_ANY_LANGUAGE: RegExp = /(?:[^I\x80-\uffff]+(?![\u0300-\u036f]))?/y

const UMLAUT: RegExp = /(?<=[aou])\u0308/gi
// NFKC makes these a space with an accent on it. Those of Greek and Arabic are left to it: they stand for marks.
const SPACING_ACCENT: RegExp = /^[¨¯´¸˘-˝‗‾゛゜﹉-﹌￣]/
// Invisible characters and the Arabic tatweel, but not the lone joiner and the tags that tell emoji apart.
const IGNORABLE: RegExp = /(?!^\u200d$|[\u{e0020}-\u{e007f}])[\p{DI}\u0640]/gu
// Marks that turn what precedes them into another letter: accents, nuktas, kana voicing, Hangul jamo.
const LETTER_CHANGER: RegExp =
  /(?=\p{M})[\u0300-\u074a\u093c\u09bc\u0a3c\u0b3c\u3099\u309a]|[\u1160-\u11ff]/uy
// What may be the second part of a vowel: a mark, or the one such sign of Kirat Rai, which counts as a letter.
const SIGN: RegExp = /[\p{M}\u{16d67}]/uy
// The second parts that Unicode does not compose again: of the Thai and Lao am, and of long Tibetan vowels.
const UNCOMPOSED_PART: RegExp = /(?<=[\u0e4d\u0ecd\u0f71])[\u0e32\u0eb2\u0f72\u0f74\u0f80]/y
const FIRST_COMBINING_MARK: number = 0x300

/** Whether `offset` lies between the parts that one vowel decomposes to, as Bengali o does to e and aa. */
function splitsVowel(folded: string, offset: number): boolean {
  if (matchEnd(UNCOMPOSED_PART, folded, offset)) return true
  const end = matchEnd(SIGN, folded, offset)
  if (!end) return false
  // Two code units hold all that a sign composes with.
  const composed = folded.slice(Math.max(offset - 2, 0), end).normalize()
  return !composed.endsWith(folded.slice(offset, end))
}

/** Whether the folded text goes on at `offset` with a mark that makes another letter or vowel of the one before. */
export function changesLetter(folded: string, offset: number): boolean {
  return (
    folded.charCodeAt(offset) >= FIRST_COMBINING_MARK &&
    (matchEnd(LETTER_CHANGER, folded, offset) > 0 || splitsVowel(folded, offset))
  )
}

/** The fold of exact matching: composed and decomposed text become equal, and nothing else. */
export const decompose: Rewriter = /* @__PURE__ */ createRewriter(ASCII, (character) =>
  character.normalize('NFD'),
)

// Queries come and go with each keystroke. What their folds have learned of characters is worth keeping.
const folds: Cache<Rewriter> = /* @__PURE__ */ createCache(16)

/** The fold of a forgiving search. It makes equivalent spellings equal, but may leave ASCII case alone. */
export function foldFor(rules: FoldRules): Rewriter {
  return rules.normalize ? createFold(rules) : folds(JSON.stringify(rules), () => createFold(rules))
}

function skippedBy({ normalize, language, skipsPunctuation }: FoldRules): RegExp {
  if (normalize) return NOTHING
  if (language) return ASCII_OF_ANY_LANGUAGE
  return skipsPunctuation ? ASCII_OR_PUNCTUATION : ASCII
}

function createFold(rules: FoldRules): Rewriter {
  const { caseSensitive, accentSensitive, normalize, language = 'en' } = rules
  const lower = (text: string): string => (caseSensitive ? text : text.toLocaleLowerCase(language))

  return createRewriter(skippedBy(rules), (character) => {
    if (rules.keepsHalfSpaces && character === HALF_SPACE) return character
    let folded = normalize ? normalize(lower(character).normalize()) : character
    const form = SPACING_ACCENT.test(folded.normalize('NFD')) ? 'NFC' : 'NFKC'
    // Case is lowered while the character is composed, or the Turkish Î would be a dotless ı with an accent.
    folded = lower(folded.normalize(form)).normalize('NFD')
    // The trip through upper case is what makes the folding full: ẞ and ß give ss, ς gives σ.
    if (!caseSensitive) folded = lower(folded.toLocaleUpperCase(language))
    if (rules.spellsOutUmlauts) folded = folded.replace(UMLAUT, 'e')
    if (!accentSensitive) folded = dropAccents(folded)
    return unifyVariants(folded).replace(IGNORABLE, '')
  })
}
