import type { TextRange } from 'styled-text'

/** The word after or before `from`. With `extend`, it is `from` with its end moved by one word. */
export function stepByWord(
  text: string,
  from: TextRange | null,
  forward: boolean,
  extend: boolean,
): TextRange | null {
  const words = [...new Intl.Segmenter('en', { granularity: 'word' }).segment(text)]
    .filter(({ isWordLike }) => isWordLike)
    .map(({ index, segment }) => ({ start: index, end: index + segment.length }))
  if (!from) return words.at(forward ? 0 : -1) ?? null
  const word = forward
    ? words.find(({ end }) => end > from.end)
    : words.findLast(({ end }) => (extend ? end < from.end : end <= from.start))
  if (!word) return from
  return extend ? { start: Math.min(from.start, word.start), end: word.end } : word
}
