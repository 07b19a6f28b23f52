// Markdown says two things with CSS, because stored data always has. Here they become elements.
import { isEqual } from '../text/equal.js'
import type { Style } from '../style/style.js'
import type { Attribute, AttributeRange, RangedText } from '../text/ranged-text.js'

const LINE_BREAK: Style = { css: { clears: false, values: { whiteSpace: 'pre-wrap' } } }
/** The number of a note that has not arrived yet. */
const AWAITED_NOTE: Style = {
  css: { clears: false, values: { verticalAlign: 'super', fontSize: 'smaller' } },
}
const RAISED: Attribute = { kind: 'style', style: { sup: true } }

/** A text without the CSS that Markdown gave it. */
export interface UnstyledText {
  readonly content: RangedText
  /** The offsets of the line feeds that need a `<br>`. */
  readonly breaks: readonly number[]
}

function hasStyle({ attribute }: AttributeRange, style: Style): boolean {
  return attribute.kind === 'style' && !!attribute.style.css && isEqual(attribute.style, style)
}

/** Takes Markdown's CSS out of `content`. */
export function unstyle({ text, ranges }: RangedText): UnstyledText {
  const breaks: number[] = []
  const kept: AttributeRange[] = []
  for (const range of ranges) {
    const { start, end } = range
    if (hasStyle(range, LINE_BREAK) && !/[^\n]/.test(text.slice(start, end)))
      for (let offset = start; offset < end; offset++) breaks.push(offset)
    else kept.push(hasStyle(range, AWAITED_NOTE) ? { start, end, attribute: RAISED } : range)
  }
  return { content: { text, ranges: kept }, breaks }
}
