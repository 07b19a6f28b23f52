import { countUpTo, mapOffset, type TextRange } from '../unicode/range.js'
import { appendPiece, isElementSpan, isObject, Piece, type Span } from './ranged-text.js'

/** A range and what takes its place. */
export interface Edit extends TextRange {
  readonly piece: Piece
}

/** Applies edits, in order and apart. Each new part sits inside the styles of the first character it replaces. */
export function splice({ text, spans }: Piece, edits: readonly Edit[]): Piece {
  const result = new Piece()
  const from: number[] = []
  const to: number[] = []
  let done = 0
  for (const { start, end, piece } of edits) {
    result.text += text.slice(done, start)
    // A part that only restyles the text leaves the styles inside it where they are.
    if (piece.text !== text.slice(start, end) || piece.spans.some(isElementSpan)) {
      from.push(start, end)
      to.push(result.text.length, result.text.length + piece.text.length)
    }
    appendPiece(result, piece)
    done = end
  }

  const moved = spans.flatMap(({ start, end, attributes }): Span[] => {
    const span = { start: mapOffset(start, from, to, true), end: mapOffset(end, from, to, true), attributes }
    const isReplacedObject = isObject(attributes) && countUpTo(from, start) % 2
    return span.start < span.end && !isReplacedObject ? [span] : []
  })
  return new Piece(result.text + text.slice(done), moved.concat(result.spans))
}
