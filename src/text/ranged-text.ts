import type { Attributes } from '../style/style.js'
import type { TextRange } from '../unicode/range.js'

/** The character that stands for an inline element. */
export const OBJECT_CHARACTER: string = '\ufffc'

/** Attributes on a range. `$node` and `$image` cover one `OBJECT_CHARACTER`; `$host` wraps its range. */
export interface Span extends TextRange {
  readonly attributes: Attributes
}

/** A text and its spans, the later over the earlier. Every source of styled text ends up as one. */
export class Piece {
  text: string
  spans: Span[]

  constructor(text: string = '', spans: Span[] = []) {
    this.text = text
    this.spans = spans
  }
}

/** Whether these are the attributes of an `OBJECT_CHARACTER`. */
export function isObject(attributes: Attributes): boolean {
  return !!(attributes.$node ?? attributes.$image)
}

/** Whether the span is an element of the content, which keeps its exact place, rather than a style. */
export function isElementSpan({ attributes }: Span): boolean {
  return !!attributes.$host || isObject(attributes)
}

/** Adds `part` at the end of `piece`, over the `base` attributes if there are any. */
export function appendPiece(piece: Piece, part: Piece, base?: Attributes): void {
  const offset = piece.text.length
  piece.text += part.text
  if (base && part.text) piece.spans.push({ start: offset, end: piece.text.length, attributes: base })
  for (const span of part.spans) {
    piece.spans.push(
      offset ? { start: span.start + offset, end: span.end + offset, attributes: span.attributes } : span,
    )
  }
}

/** `part` over the `base` attributes. */
export function withBase(part: Piece, base: Attributes): Piece {
  const piece = new Piece()
  appendPiece(piece, part, base)
  return piece
}
