import type { FoldOptions } from '../unicode/fold.js'
import type { TextRange } from '../unicode/range.js'
import type { Unit } from '../unicode/units.js'

/** A range by its offsets. With neither `end` nor `length` it runs to the end of the text. */
export interface OffsetSelector {
  /** The first unit. */
  readonly start: number
  /** The unit after the last, or with `inclusiveEnd` the last. */
  readonly end?: number
  /** The number of units, in place of `end`. */
  readonly length?: number
  /** What the offsets count; `'utf16'` by default. */
  readonly unit?: Unit
  /** `end` is part of the range. */
  readonly inclusiveEnd?: boolean
}

/** A forgiving search for literal text. */
export interface SearchSelector extends FoldOptions {
  /** The query, or several. A blank one finds nothing. */
  readonly search: string | null | undefined | readonly (string | null | undefined)[]
  /** Skip matches that start or end inside a word. */
  readonly wholeWord?: boolean
  /** Search for each word of the query on its own. */
  readonly splitWords?: boolean
}

/** Graphemes by position. */
export interface MaskSelector {
  /** Grapheme `i` is selected where bit or element `i` is set. */
  readonly mask: number | bigint | readonly boolean[]
}

/** A passage by its words, which need not be quite exact. It is plain data, fit to store. */
export interface QuoteSelector {
  /** The words. `…` stands for text that is left out. A blank quote picks nothing. */
  readonly quote: string | null | undefined
  /** The text before the passage, to tell its occurrences apart. */
  readonly prefix?: string | null
  /** The text after the passage. */
  readonly suffix?: string | null
  /** An offset in the plain text. Of occurrences that fit equally well, the nearest is picked. */
  readonly near?: number | null
}

/** A passage of a `<Markdown>` by its place in the source. */
export interface SourceSelector {
  /** The part of the source. A missing `start` is 0. */
  readonly source: Partial<OffsetSelector>
}

/** Picks one passage, which may cross blocks. */
export type PassageSelector = QuoteSelector | SourceSelector

/** Picks ranges of a text. */
export type Selector =
  | string
  | RegExp
  | OffsetSelector
  | SearchSelector
  | MaskSelector
  | QuoteSelector
  | SourceSelector
  | ((text: string) => Selector)
  | readonly Selector[]
  | false
  | null
  | undefined

/** A selected range, on grapheme boundaries. */
export interface Selection extends TextRange {
  /** The match, if a regular expression made the selection. */
  readonly match?: RegExpMatchArray
  /** What to style or mark, if not all of the range: a search passes over a ruby annotation. */
  readonly parts?: readonly TextRange[]
}
