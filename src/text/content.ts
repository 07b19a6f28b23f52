import type { ReactNode } from 'react'
import type { Selector } from '../select/selector.js'
import type { Styles } from '../style/text-style.js'
import type { TextRange } from '../unicode/range.js'
import type { InlineFormula, InlineImage, StyledRun } from './styled-run.js'
import type { AppTag } from './tags.js'

/** Styled text as plain data. */
export interface AttributedJSON {
  /** The version of the format. */
  readonly version: 1
  /** The plain text. */
  readonly text: string
  /** Styles, the later over the earlier, tags and anchors. An image, a formula or an empty tag is on one U+FFFC. */
  readonly ranges: readonly (TextRange & {
    readonly style?: Styles
    readonly image?: InlineImage
    readonly formula?: InlineFormula
    readonly tag?: AppTag
    readonly emptyTag?: AppTag
    readonly anchor?: string
  })[]
}

/** Anything that can be shown as text. Strings are never parsed. */
export type Content = ReactNode | AttributedText | AttributedJSON | readonly Content[]

/** Where a replaced match was, and what it captured. */
export interface ReplacementMatch extends TextRange {
  /** A regular expression's capture groups, the first at index 0, and named ones also by name. */
  readonly groups: readonly (string | undefined)[] & { readonly [name: string]: string | undefined }
}

/** Makes content for a match. */
export type Build = (match: string, details: ReplacementMatch) => Content

/** A builder, and the matches that it is for. */
export type Replacement =
  | {
      readonly at: Selector
      /** Makes what takes the place of each match. */
      readonly build: Build
      readonly after?: undefined
    }
  | {
      readonly at: Selector
      /** Makes what follows each match, outside its link. The match stays, and may overlap others. An empty range is a position to add at. */
      readonly after: Build
      readonly build?: undefined
    }

/** Builders by exact text, or by selector. */
export type Replacements =
  | { readonly [text: string]: Build }
  | readonly (Replacement | false | 0 | '' | null | undefined)[]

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
  /** The parts between the ranges that `separator` picks, with their styles. Empty parts are kept. */
  split(separator: Selector): AttributedText[]
  /** Swaps matches for what their builders return. */
  replace(replacements: Replacements): AttributedText
  /** Plain data that is itself `Content`. Functions and React nodes are left out. */
  toJSON(): AttributedJSON
  /** The plain text. */
  toString(): string
}
