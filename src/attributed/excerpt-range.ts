import type { AttributedText } from '../text/content.js'
import type { RangedText } from '../text/ranged-text.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import { unitOffsets } from '../unicode/units.js'
import { isWordBoundary } from '../unicode/words.js'
import { concat, toAttributedText } from './attributed-text.js'

/** The first stretch of at most `length` that holds the most matches. It holds at least one. */
function densest(matches: readonly TextRange[], length: number): TextRange {
  let best = { start: 0, end: 0 }
  let most = 0
  for (let first = 0, last = 0; last < matches.length; last++) {
    while (first < last && matches[last].end - matches[first].start > length) first++
    if (last - first + 1 > most) {
      most = last - first + 1
      best = { start: matches[first].start, end: matches[last].end }
    }
  }
  return best
}

/** About `length` graphemes of `text` around the densest `matches`, or its beginning if there are none. */
export function excerptRange(text: string, matches: readonly TextRange[], length: number): TextRange {
  const offsets = unitOffsets(text, 'grapheme')
  if (offsets.length <= length) return { start: 0, end: text.length }

  // From here on, positions count graphemes.
  const offsetOf = (position: number): number => offsets[position] ?? text.length
  const core = densest(
    matches.map(({ start, end }) => ({
      start: countUpTo(offsets, start - 1),
      end: countUpTo(offsets, end - 1),
    })),
    length,
  )
  const size = Math.max(Math.floor(length), core.end - core.start)
  const margin = Math.floor((size - (core.end - core.start)) / 2)
  const from = Math.max(0, Math.min(core.start - margin, offsets.length - size))

  // Each edge moves inwards until it has no space or half word inside it. A word too long for that is cut.
  const settle = (edge: number, limit: number, step: 1 | -1): number => {
    if (edge === 0 || edge === offsets.length) return edge
    for (let position = edge; (limit - position) * step >= 0; position += step) {
      const offset = offsetOf(position)
      const isClean = step > 0 ? /[^\s,.;:!?]/.test(text[offset]) : /\S/.test(text[offset - 1])
      if (isClean && isWordBoundary(text, offset)) return position
    }
    return edge
  }
  const start = offsetOf(settle(from, core.start, 1))
  const end = offsetOf(settle(from + size, Math.max(core.end, 1), -1))
  return { start, end }
}

/** A range of `content`, with an ellipsis on each side where it goes on. */
export function cutOut(content: RangedText, { start, end }: TextRange): AttributedText {
  const whole = toAttributedText(content)
  const goesOn = end < whole.text.length
  return start > 0 || goesOn ? concat(start > 0 && '…', whole.slice(start, end), goesOn && '…') : whole
}
