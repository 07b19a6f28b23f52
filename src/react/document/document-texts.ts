import type { TextPart } from '../../blocks/outline.js'
import { optionsFor } from '../../blocks/per-block.js'
import { searchStages } from '../../runs/pipeline.js'
import type { InlineComponents } from '../../text/options.js'
import { type RenderedText, renderText } from '../render-text.js'
import type { Footnotes } from './footnotes.js'
import type { BlockComponents, DocumentOptions } from './options.js'
import type { Place } from './place.js'

/** The props of the element that a block's text goes in. */
export interface TextProps extends RenderedText {
  /** The text's path below its top-level block. That block's index is left out, so that it can move unchanged. */
  readonly 'data-st-path': string
}

function inlineComponents({ a, mark, strong, em, code, del, img, Formula }: BlockComponents = {}):
  | InlineComponents
  | undefined {
  const inline = { a, mark, strong, em, code, del, img, Formula }
  return Object.values(inline).some(Boolean) ? inline : undefined
}

/** Renders the texts of a document, which must come in reading order: it counts matches and references through them. */
export class DocumentTexts {
  readonly #options: DocumentOptions
  readonly #components: InlineComponents | undefined
  readonly #footnotes: Footnotes
  /** How many matches the texts so far have. */
  matchCount: number = 0

  constructor(options: DocumentOptions, footnotes: Footnotes) {
    this.#options = options
    this.#components = inlineComponents(options.components ?? undefined)
    this.#footnotes = footnotes
  }

  /** The next text. */
  render(part: TextPart, place: Place): TextProps {
    const { textStyle, linkSchemes, highlight, highlightStyle, activeIndex, activeStyle, onLinkClick } =
      this.#options
    const { text, ranges, replacements } = optionsFor(part, this.#options)
    const searched = searchStages(place.text, {
      text,
      ranges,
      replacements,
      textStyle,
      linkSchemes,
      highlight,
    })
    const firstMatch = this.matchCount
    this.matchCount += searched.matches.length
    // A text sees only the numbers that concern it, so it is left alone when the others change.
    const isActive = activeIndex != null && activeIndex >= firstMatch && activeIndex < this.matchCount
    const rendered = renderText(place.text, searched, {
      textStyle,
      highlightStyle,
      activeStyle,
      activeIndex: isActive ? activeIndex - firstMatch : null,
      firstMatch: searched.matches.length && firstMatch,
      onLinkClick,
      components: this.#components,
      renderReference: this.#footnotes.linkerFor(place, searched.shown),
    })
    return { 'data-st-path': part.path.slice(1).join('.'), ...rendered }
  }
}
