import { exceed, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'

/**
 * What each step of reading a source counts for against the limit of ranges, in proportion to the time that it
 * takes up to the finished HTML. `npm run bench -- hostile` checks the proportions. Each is exact in binary, so
 * a sum does not depend on its order.
 */
export const COST = {
  /** A character that the parser may have to read once more for each level of nesting. */
  character: 1 / 128,
  /** A character that is rewritten: of a label that is looked up, or of an address that a link repeats. */
  copiedCharacter: 1 / 16,
  /** A character of an address that may have to be percent-encoded. */
  encodedCharacter: 1 / 4,
  /** A step in the search for a closing bracket. */
  step: 1 / 32,
  /** A line that a quote holds. */
  line: 1 / 4,
  /** A character at which the parser has to try its rules. */
  mark: 1 / 4,
  /** A `<`. It may start a link, and where it does not, React has to escape it. */
  angleBracket: 1,
  /** The reading of the parentheses after a label, whether or not a link or a style comes of it. */
  parentheses: 1,
  /** A stretch of text, or one end of a style. */
  token: 1,
  /** One end of a block, an item or a cell, or the blank line before a block. */
  blockEdge: 1.5,
  /** A link, an image, a footnote, a set of attributes, a value, a checkbox, a quote, or the content of a block. */
  element: 4,
} as const

/** The work that has gone into one source. Past the limit it gives up, and the source is shown as it is. */
export class Effort {
  /** The total so far, in the units of `COST`. */
  spent: number = 0

  /** Counts `cost`, which is about to be incurred. */
  spend(cost: number): void {
    this.spent += cost
    if (this.spent > MAX_RANGES) exceed(RANGE_LIMIT)
  }
}
