import { createCache } from '../support/cache.js'
import { mapOffset } from './range.js'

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

/** A rewritten text, with the way back to its source. */
export interface Folded {
  readonly text: string
  /** The source offset of the character that gave the code unit at `offset`. */
  readonly toSource: (offset: number) => number
}

/** Rewrites a text so that equivalent spellings become equal. ASCII case is left to the matcher. */
export type Fold = (text: string) => Folded

// A character with its marks. Normalizing is quadratic in the marks, so a pile of them is cut up.
const ANY_CHARACTER: RegExp = /[^]\p{M}{0,30}/gu
const NON_ASCII: RegExp = /[^\0-\x7f]\p{M}{0,30}/gu
const NON_ASCII_OR_I: RegExp = /[^\0-HJ-\x7f]\p{M}{0,30}/gu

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
  LETTER_CHANGER.lastIndex = offset
  return folded[offset] >= '\u0300' && LETTER_CHANGER.test(folded)
}

/** Replaces each match of `pattern`, and remembers where lengths changed. */
export function rewrite(source: string, pattern: RegExp, replace: (match: string) => string): Folded {
  const from: number[] = []
  const to: number[] = []
  let growth = 0
  const text = source.replace(pattern, (match: string, offset: number) => {
    const replacement = replace(match)
    if (replacement.length !== match.length) {
      from.push(offset + growth, offset + growth + replacement.length)
      to.push(offset, offset + match.length)
      growth += replacement.length - match.length
    }
    return replacement
  })
  return { text, toSource: (offset) => mapOffset(offset, from, to) }
}

function foldWith(pattern: RegExp, foldCharacter: (character: string) => string): Fold {
  const cache = createCache<string>()
  return (text) => rewrite(text, pattern, (character) => cache(character, foldCharacter))
}

/** The fold of exact matching: composed and decomposed text become equal, and nothing else. */
export const decompose: Fold = /* @__PURE__ */ foldWith(NON_ASCII, (character) => character.normalize('NFD'))

/** The fold of a forgiving search. */
export function createFold({ caseSensitive, accentSensitive, locale, normalize }: FoldOptions): Fold {
  const language = locale || 'en'
  const lower = (text: string): string => (caseSensitive ? text : text.toLocaleLowerCase(language))
  const variants = (accentSensitive ? VARIANTS : VARIANTS + STROKED).split(' ')
  return foldWith(normalize ? ANY_CHARACTER : locale ? NON_ASCII_OR_I : NON_ASCII, (character) => {
    let folded = (normalize ? normalize(lower(character).normalize()) : character).normalize('NFKD')
    // The trip through upper case is what makes the folding full: ẞ and ß give ss, ς gives σ.
    if (!caseSensitive) folded = lower(lower(folded).toLocaleUpperCase(language))
    if (!accentSensitive) folded = folded.replace(ACCENT, '')
    for (const group of variants) folded = folded.replaceAll(group[0], group.slice(1))
    return folded.replace(IGNORABLE, '')
  })
}
