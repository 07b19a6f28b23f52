import type { Content } from '../text/content.js'
import { flatten } from '../text/read-content.js'
import { appendPiece, Piece, type Span } from '../text/ranged-text.js'
import { type Attributes, NO_ATTRIBUTES } from '../style/style.js'
import { type Budget, DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'

/** Builds a piece from the text and the nested marks that a parser finds. */
export class Writer {
  readonly #budget: Budget
  readonly #piece: Piece = new Piece()
  readonly #open: ({ -readonly [Key in keyof Span]: Span[Key] } | undefined)[] = []

  constructor(budget: Budget) {
    this.#budget = budget
  }

  /** Adds literal content. */
  write(content: Content | Piece): void {
    if (typeof content === 'string') this.#piece.text += content
    else appendPiece(this.#piece, flatten(content as Content, 'values', this.#budget))
  }

  /** Styles everything up to the matching `close`, under the styles of what is inside. */
  open(attributes: Attributes): void {
    const tooDeep = this.#open.length >= MAX_DEPTH
    if (tooDeep) reportLimit(this.#budget, DEPTH_LIMIT)
    const start = this.#piece.text.length
    const span = tooDeep || attributes === NO_ATTRIBUTES ? undefined : { start, end: start, attributes }
    if (span) this.#piece.spans.push(span)
    this.#open.push(span)
  }

  /** Ends the innermost open style. */
  close(): void {
    const span = this.#open.pop()
    if (span) span.end = this.#piece.text.length
  }

  /** What has been written. */
  finish(): Piece {
    return new Piece(
      this.#piece.text,
      this.#piece.spans.filter(({ start, end }) => start < end),
    )
  }
}
