import { matchEnd } from './rewrite.js'

// Soft hyphens and joiners sit inside words.
const INSIDE_WORD: RegExp = /(?<=[\p{L}\p{M}\p{N}_\xad\u200c])[\p{L}\p{M}\p{N}_\xad\u200c]/uy
// Thai, Lao, Myanmar, Khmer, kana and Han, the last also by its surrogates.
const UNSPACED: RegExp = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uff66-\uff9f\ud840-\ud8bf]/
// Intl.Segmenter is quadratic on some engines, so it sees only this much on each side.
const WINDOW: number = 40

let segmenter: Intl.Segmenter | undefined

/** Whether `offset` is not inside a word. Without `Intl.Segmenter`, unspaced scripts break anywhere. */
export function isWordBoundary(text: string, offset: number): boolean {
  if (!matchEnd(INSIDE_WORD, text, offset)) return true
  if (!UNSPACED.test(text[offset - 1] + text[offset])) return false
  if (!Intl.Segmenter) return true
  // Word dictionaries go by script, not locale; a fixed one keeps server and client alike.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  const before = Math.min(offset, WINDOW)
  return segmenter.segment(text.slice(offset - before, offset + WINDOW)).containing(before)?.index === before
}
