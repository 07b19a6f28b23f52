import { select } from '../select/select.js'
import { createSubject } from '../select/subject.js'
import { withinLimits } from '../support/limits.js'
import { fromString, type RangedText } from './ranged-text.js'

/** The part of `content` between two offsets, clamped to the text and widened to whole graphemes. */
export function slice({ text, ranges }: RangedText, start: number, end: number): RangedText {
  const found = withinLimits(() => select(createSubject(text), { start, end }, 'slice'))
  if (!found) return fromString(text.slice(Math.max(start, 0), Math.max(end, 0)))
  const [{ start: from, end: to } = { start: 0, end: 0 }] = found
  return {
    text: text.slice(from, to),
    ranges: ranges
      .filter((range) => range.start < to && range.end > from)
      .map((range) => ({
        start: Math.max(range.start, from) - from,
        end: Math.min(range.end, to) - from,
        attribute: range.attribute,
      })),
  }
}
