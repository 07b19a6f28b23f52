import type { TextRange } from '../unicode/range.js'
import type { BlockPath } from './block.js'

/** A range of one text of a document. */
export interface BlockRange extends TextRange {
  /** The block's index, then its index in each quote, the item's and its own in each list, or a cell's row and column. */
  readonly path: BlockPath
}

/**
 * Leads between the Markdown that the user passed and the texts of its blocks, before any replacement. All offsets
 * are in UTF-16. Nothing is worked out until it is asked for.
 */
export interface SourceMap {
  /** The source as the user passed it. */
  readonly source: string
  /** Whether more of it may arrive. */
  readonly isStreaming: boolean
  /** The shown characters that came from `range` of the source: one range for each text, in reading order. */
  shownFrom(range: TextRange): BlockRange[]
  /** The shown character that starts last in the source before `offset`. */
  shownBefore(offset: number): BlockRange | undefined
  /** Where `range`, which is not empty, came from: from its first character to its last. */
  sourceOf(range: BlockRange): TextRange
}
