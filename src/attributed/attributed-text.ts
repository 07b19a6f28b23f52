import { select } from '../select/select.js'
import type { Selector } from '../select/selector.js'
import { createSubject } from '../select/subject.js'
import { toAttributes } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { withinLimits } from '../support/limits.js'
import { applyRanges, compose } from '../text/compose.js'
import type { AttributedJSON, Content, Replacements } from '../text/content.js'
import { flatten } from '../text/read-content.js'
import { Piece } from '../text/ranged-text.js'
import { computeRuns, type StyledRun } from '../runs/styled-runs.js'
import { writeJSON } from '../text/write-json.js'

/** Immutable styled text. Every method returns a new value. */
export interface AttributedText {
  /** The plain text, with U+FFFC for each inline element. */
  readonly text: string
  /** The runs that cover the text. */
  readonly runs: readonly StyledRun[]
  /** Lays `style` over the selected ranges, or with one argument over the whole text. */
  style(style: Styles, at?: Selector): AttributedText
  /** Adds content at the end. No style passes from one part to the next. */
  concat(...content: Content[]): AttributedText
  /** The part between two UTF-16 offsets, clamped to the text and widened to whole graphemes. */
  slice(start?: number, end?: number): AttributedText
  /** Swaps matches for what their builders return. */
  replace(replacements: Replacements): AttributedText
  /** Plain data that is itself `Content`. Functions and React nodes are left out. */
  toJSON(): AttributedJSON
}

class Attributed extends Piece implements AttributedText {
  #runs: readonly StyledRun[] | undefined

  get runs(): readonly StyledRun[] {
    return (this.#runs ??= computeRuns({ text: this }))
  }

  style(style: Styles, ...at: [Selector?]): AttributedText {
    if (at.length) return toAttributedText(applyRanges(this, [{ at: at[0], style }], 'style', { depth: 0 }))
    const span = { start: 0, end: this.text.length, attributes: toAttributes(style, 'style') }
    return toAttributedText(new Piece(this.text, this.spans.concat(span.end ? span : [])))
  }

  concat(...content: Content[]): AttributedText {
    return concat(this, content)
  }

  slice(start: number = 0, end: number = Infinity): AttributedText {
    const { text } = this
    const found = withinLimits({ depth: 0 }, () => select(createSubject(text), { start, end }, 'slice'))
    if (!found) return toAttributedText(new Piece(text.slice(Math.max(start, 0), Math.max(end, 0))))
    const [{ start: from, end: to } = { start: 0, end: 0 }] = found
    const spans = this.spans
      .filter((span) => span.start < to && span.end > from)
      .map((span) => ({
        ...span,
        start: Math.max(span.start, from) - from,
        end: Math.min(span.end, to) - from,
      }))
    return toAttributedText(new Piece(text.slice(from, to), spans))
  }

  replace(replacements: Replacements): AttributedText {
    return toAttributedText(compose({ text: this, replacements }, { depth: 0 }))
  }

  toJSON(): AttributedJSON {
    return writeJSON(this)
  }
}

/** Hands a finished piece to the user. */
export function toAttributedText({ text, spans }: Piece): AttributedText {
  return Object.freeze(new Attributed(text, spans))
}

/** Styled text from any content. `baseStyle` fills in only what the content leaves unset. */
export function attributed(content: Content, baseStyle?: Styles): AttributedText {
  return toAttributedText(compose({ text: content, textStyle: baseStyle }, { depth: 0 }))
}

/** Joins content, as `+` joins SwiftUI's `Text`. Each part keeps its own styles. */
export function concat(...content: Content[]): AttributedText {
  return toAttributedText(flatten(content, 'concat', { depth: 0 }))
}
