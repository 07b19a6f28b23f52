import { type Cache, createCache } from '../support/cache.js'
import { createRewriter, matchEnd, type Rewriter } from './rewrite.js'

/** Which differences between characters a search ignores. */
export interface FoldOptions {
  /** Tell upper from lower case. */
  readonly caseSensitive?: boolean
  /** Tell `é` from `e`, and pointed Arabic and Hebrew from unpointed. */
  readonly accentSensitive?: boolean
  /** The language whose case rules apply, such as `'tr'` to keep `ı` apart from `i`. */
  readonly locale?: string
  /** A folding of your own, run first. It gets a composed character, in lower case unless `caseSensitive`. */
  readonly normalize?: (character: string) => string
}

// What a fold has to look at. Scanning with these is several times faster than with a Unicode pattern.
const ANYTHING: RegExp = /[^]/g
const NON_ASCII: RegExp = /[^\0-\x7f]/g
// Dashes and curly quotes are all the non-ASCII that most English has, and matter only to a query with signs.
const NON_ASCII_BUT_SIGNS: RegExp = /[^\0-\x7f\u2010-\u2014\u2018-\u201e]/g
const NON_ASCII_OR_I: RegExp = /[^\0-HJ-\x7f]/g
// A character with its marks. Normalizing is quadratic in the marks, so a pile of them is cut up.
const CHARACTER: RegExp = /[^]\p{M}{0,30}/uy

// Accents and the points of Hebrew and Arabic. The breve of й and the stroke of ≠ change the character.
const ACCENT: RegExp = /(?!\u0338|(?<=[иИ])\u0306)(?=\p{M})[\u0300-\u06ff\u1ab0-\u1aff\u1dc0-\u1dff]/gu
// Invisible characters and the Arabic tatweel, but not the joiner and tags that tell emoji apart.
const IGNORABLE: RegExp = /(?![\u200d\u{e0020}-\u{e007f}])[\p{DI}\u0640]/gu
// Marks that turn what precedes them into another letter: accents, nuktas, Hangul jamo, kana voicing.
const LETTER_CHANGER: RegExp =
  /(?=\p{M})[\u0300-\u06ff\u093c\u09bc\u0a3c\u0b3c\u3099\u309a]|[\u1160-\u11ff]/uy

// Unicode has no decomposition for these. In each group, the first character stands for the rest.
const VARIANTS: string = `‘' ’' ʼ' “" ”" „" ‐- æae ÆAE œoe ŒOE`
const STROKED: string = ' łl ŁL øo ØO đd ĐD ħh ĦH'

/** Whether the folded text goes on at `offset` with a mark that makes another letter of the one before. */
export function changesLetter(folded: string, offset: number): boolean {
  return folded.charCodeAt(offset) >= 0x300 && matchEnd(LETTER_CHANGER, folded, offset) > 0
}

/** Turns each stretch of white space into one space. */
export const squeezeSpaces: Rewriter = /* @__PURE__ */ createRewriter(
  /\s(?=\s)|[^\S ]/g,
  /\s+|[^]/y,
  () => ' ',
)

/** The fold of exact matching: composed and decomposed text become equal, and nothing else. */
export const decompose: Rewriter = /* @__PURE__ */ createRewriter(NON_ASCII, CHARACTER, (character) =>
  character.normalize('NFD'),
)

// Queries come and go with each keystroke. What their folds have learned of characters is worth keeping.
const folds: Cache<Rewriter> = /* @__PURE__ */ createCache(16)

/** The fold of a forgiving search. It makes equivalent spellings equal, but may leave ASCII case alone. */
export function foldFor(options: FoldOptions, queryHasSigns: boolean): Rewriter {
  const { caseSensitive, accentSensitive, locale, normalize } = options
  if (normalize) return createFold(options, ANYTHING)
  const trigger = locale ? NON_ASCII_OR_I : queryHasSigns ? NON_ASCII : NON_ASCII_BUT_SIGNS
  return folds(`${caseSensitive} ${accentSensitive} ${locale} ${queryHasSigns}`, () =>
    createFold(options, trigger),
  )
}

function createFold(
  { caseSensitive, accentSensitive, locale, normalize }: FoldOptions,
  trigger: RegExp,
): Rewriter {
  const language = locale || 'en'
  const lower = (text: string): string => (caseSensitive ? text : text.toLocaleLowerCase(language))
  const variants = (accentSensitive ? VARIANTS : VARIANTS + STROKED).split(' ')
  return createRewriter(trigger, CHARACTER, (character) => {
    let folded = (normalize ? normalize(lower(character).normalize()) : character).normalize('NFKD')
    // The trip through upper case is what makes the folding full: ẞ and ß give ss, ς gives σ.
    if (!caseSensitive) folded = lower(lower(folded).toLocaleUpperCase(language))
    if (!accentSensitive) folded = folded.replace(ACCENT, '')
    for (const group of variants) folded = folded.replaceAll(group[0], group.slice(1))
    return folded.replace(IGNORABLE, '')
  })
}
