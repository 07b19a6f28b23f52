import type { ReactNode } from 'react'
import type { Selector } from '../select/selector.js'
import type { Styles } from '../style/text-style.js'
import type { TextRange } from '../unicode/range.js'
import type { AttributedText } from '../attributed/attributed-text.js'

/** An image in the text, as Markdown gives it. */
export interface InlineImage {
  /** Its URL. With a scheme that is not allowed, `alt` is shown instead. */
  readonly src: string
  /** Its description. */
  readonly alt: string
  /** Its tooltip. */
  readonly title?: string
}

/** Styled text as plain data. */
export interface AttributedJSON {
  /** The version of the format. */
  readonly version: 1
  /** The plain text. */
  readonly text: string
  /** Styles, the later over the earlier, and images, each on one U+FFFC. */
  readonly ranges: readonly (TextRange & { readonly style?: Styles; readonly image?: InlineImage })[]
}

/** Anything that can be shown as text. Strings are never parsed. */
export type Content = ReactNode | AttributedText | AttributedJSON | readonly Content[]

/** A style and where it goes. */
export interface StyleRange {
  /** The ranges to style. */
  readonly at: Selector
  /** Laid over whatever is there. */
  readonly style: Styles
}

/** Where a replaced match was, and what it captured. */
export interface ReplacementMatch extends TextRange {
  /** A regular expression's capture groups, the first at index 0, and named ones also by name. */
  readonly groups: readonly (string | undefined)[] & { readonly [name: string]: string | undefined }
}

/** Makes what takes the place of a match. */
export type Build = (match: string, details: ReplacementMatch) => Content

/** Builders by exact text, or by selector. */
export type Replacements =
  | { readonly [text: string]: Build }
  | readonly ({ readonly at: Selector; readonly build: Build } | false | 0 | '' | null | undefined)[]

/** The text, and the styles and replacements that make it what is shown. */
export interface TextOptions {
  /** The content. It takes the place of `children`. */
  readonly text?: Content
  /** The content, when there is no `text`. */
  readonly children?: Content
  /** The base style, under everything else. */
  readonly textStyle?: Styles
  /** Styles for parts of the text, the later over the earlier. Falsy entries are skipped. */
  readonly ranges?: readonly (StyleRange | false | 0 | '' | null | undefined)[] | false | null
  /** Parts of the text to swap for other content, after `ranges`. */
  readonly replacements?: Replacements | false | null
  /** Schemes to allow in links and images, besides `http`, `https`, `mailto`, `tel` and `sms`. */
  readonly linkSchemes?: readonly string[]
}

/** What to mark, and how. */
export interface HighlightOptions {
  /** What to mark in the text as shown. A bare string is a forgiving search. */
  readonly highlight?: Selector
  /** The look of every match, over the colours of the page's `<mark>`. */
  readonly highlightStyle?: Styles
  /** The index of the current match. */
  readonly activeIndex?: number | null
  /** The look of the current match, over `highlightStyle`; black on orange by default. */
  readonly activeStyle?: Styles
}

/** Everything that decides the runs. */
export interface RunOptions extends TextOptions, HighlightOptions {}
