// The classes of characters that the rules for links speak of, as parts of patterns with the `u` flag.
import { matchesAt } from '../../support/patterns.js'

/** Thai, Lao, Burmese, Khmer, kana, Han, Hangul and full-width forms, which are written right up against a link. */
const UNSPACED_SCRIPTS: string = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}`

// Letters are named by what they are not. That leaves out the parts of an emoji, which Unicode counts as
// marks, and lets in the noncharacters of a slot, so that a value of Markdown reads as a word.
const NOT_LETTERS: string = String.raw`\p{P}\p{S}\p{Z}\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{No}\p{Me}\p{ExtPict}\p{VS}`

/** A letter or digit of any script. */
export const ANY_LETTER: string = `[^${NOT_LETTERS}]`

/** A letter or digit of a script that puts spaces between its words. */
export const LETTER: string = `[^${NOT_LETTERS}${UNSPACED_SCRIPTS}]`

/** A letter of a script that leaves no space around a link. */
export const UNSPACED_LETTER: string = `(?:(?=[${UNSPACED_SCRIPTS}])${ANY_LETTER})`

/** A symbol outside ASCII, such as ✓ or an emoji, but not the one that stands for an inline element. */
export const SYMBOL: string = String.raw`(?:(?!\ufffc)[\p{So}\ufe0f])`

/** A soft hyphen, a zero-width space or the like. With one inside it, a word still looks whole. */
export const INVISIBLE: string = String.raw`[\xad\u200b\u2060\ufeff]`

/** A pattern that matches one of `choices` exactly where it is asked to. */
export function sticky(...choices: string[]): RegExp {
  return new RegExp(choices.join('|'), 'uy')
}

/** What the sticky `pattern` matches at `offset`, or an empty string. */
export function readAt(pattern: RegExp, text: string, offset: number): string {
  return matchesAt(pattern, text, offset) ? text.slice(offset, pattern.lastIndex) : ''
}
