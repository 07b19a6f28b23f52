import { matchEnd } from '../support/patterns.js'

// Marks, soft hyphens and joiners belong to what they follow, which may be an emoji as well as a letter.
// A letter or digit that is drawn as an emoji, as in ℹ️ and 1️⃣, is no part of a word.
const AFTER_WORD_PART: RegExp = /(?<=[\p{L}\p{N}_](?![\ufe0f\u20e3])[\p{M}\xad\u200c\u200d]{0,30})/uy
const BEFORE_WORD_PART: RegExp = /[\xad\u200c\u200d]{0,30}[\p{L}\p{M}\p{N}_](?![\ufe0f\u20e3])/uy
// Thai, Lao, Myanmar, Khmer, kana and Han, the last also by its surrogates.
const UNSPACED: RegExp = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uff66-\uff9f\ud840-\ud8bf]/
// Intl.Segmenter is quadratic on some engines, so it sees only this much on each side.
const WINDOW: number = 40

let segmenter: Intl.Segmenter | undefined

/** Whether `text` has a character of a script that puts no spaces between words. */
export function hasUnspaced(text: string): boolean {
  return UNSPACED.test(text)
}

/** Whether a character next to `offset` is of a script that puts no spaces between words. */
export function isUnspaced(text: string, offset: number): boolean {
  return UNSPACED.test(text[offset - 1] + text[offset])
}

/** Whether `offset` is not inside a word. Without `Intl.Segmenter`, unspaced scripts break anywhere. */
export function isWordBoundary(text: string, offset: number): boolean {
  const isInsideWord = matchEnd(BEFORE_WORD_PART, text, offset) && matchEnd(AFTER_WORD_PART, text, offset)
  if (!isInsideWord) return true
  if (!isUnspaced(text, offset)) return false
  if (!Intl.Segmenter) return true
  // Word dictionaries go by script, not locale; a fixed one keeps server and client alike.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  const before = Math.min(offset, WINDOW)
  return segmenter.segment(text.slice(offset - before, offset + WINDOW)).containing(before)?.index === before
}
