import { computeRuns } from '../runs/styled-runs.js'
import type { Selector } from '../select/selector.js'
import { readStyle } from '../style/read-style.js'
import type { Styles } from '../style/text-style.js'
import { asOneCall } from '../support/limits.js'
import { applyRanges } from '../text/apply-ranges.js'
import { compose } from '../text/compose.js'
import type { AttributedJSON, AttributedText, Content, Replacements } from '../text/content.js'
import { type AttributeRange, RANGED_TEXT, type RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'
import { createSlicer, type Slicer, split } from '../text/slice.js'
import type { StyledRun } from '../text/styled-run.js'
import { TextBuilder } from '../text/text-builder.js'
import { writeJSON } from '../text/write-json.js'

class Attributed implements AttributedText {
  readonly text: string
  // Declared only: a computed field would count as a side effect, and keep the class in every bundle.
  declare readonly [RANGED_TEXT]: RangedText
  #runs: readonly StyledRun[] | undefined
  #slicer: Slicer | undefined

  constructor(content: RangedText) {
    this.text = content.text
    this[RANGED_TEXT] = content
  }

  get runs(): readonly StyledRun[] {
    return (this.#runs ??= computeRuns({ text: this }))
  }

  style(style: Styles, ...at: [Selector?]): AttributedText {
    if (at.length)
      return toAttributedText(applyRanges(this[RANGED_TEXT], [{ at: at[0], style }], 'style').content)
    const { text, ranges } = this[RANGED_TEXT]
    const whole: AttributeRange = {
      start: 0,
      end: text.length,
      attribute: { kind: 'style', style: readStyle(style, 'style') },
    }
    return toAttributedText({ text, ranges: ranges.concat(text ? whole : []) })
  }

  concat(...content: Content[]): AttributedText {
    return concat(this, content)
  }

  slice(start: number = 0, end: number = Infinity): AttributedText {
    return toAttributedText((this.#slicer ??= createSlicer(this[RANGED_TEXT]))(start, end))
  }

  split(separator: Selector): AttributedText[] {
    return split(this[RANGED_TEXT], separator).map(toAttributedText)
  }

  replace(replacements: Replacements): AttributedText {
    return toAttributedText(compose(this[RANGED_TEXT], { replacements }).shown)
  }

  toJSON(): AttributedJSON {
    return writeJSON(this[RANGED_TEXT])
  }

  toString(): string {
    return this.text
  }
}

/** Hands a ranged text to the user. */
export function toAttributedText(content: RangedText): AttributedText {
  return Object.freeze(new Attributed(content))
}

/** Styled text from any content. `baseStyle` fills in only what the content leaves unset. */
export function attributed(content: Content, baseStyle?: Styles): AttributedText {
  return toAttributedText(compose(readContent(content, 'text'), { textStyle: baseStyle }).shown)
}

/** Joins content, as `+` joins SwiftUI's `Text`. Each part keeps its own styles. */
export function concat(...content: Content[]): AttributedText {
  const [first, ...rest] = content
  const builder = new TextBuilder()
  asOneCall(() => {
    // The first part keeps its paths, so that its elements keep their state as more is joined on.
    builder.append(readContent(first, 'concat'))
    builder.append(readContent(rest, 'concat'), '+')
  })
  return toAttributedText(builder.finish())
}
