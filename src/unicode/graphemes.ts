import { splitGraphemes } from 'unicode-segmenter/grapheme'
import type { TextRange } from './range.js'

// Everything that can share a grapheme with a neighbour. It may err on the wide side: \p{C} takes in
// surrogates and whatever this engine's Unicode tables lack, so the result never depends on the engine.
const MAY_JOIN: RegExp = /[\p{M}\p{C}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]/u
const FIRST_COMBINING_MARK: number = 0x300
const LINE_FEED: number = 10
const CARRIAGE_RETURN: number = 13

/** Whether the two code units around `offset` alone prove that it is a boundary. */
function isPlainBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true
  const before = text.charCodeAt(offset - 1)
  const after = text.charCodeAt(offset)
  if (after === LINE_FEED) return before !== CARRIAGE_RETURN
  if (before === LINE_FEED || (before < FIRST_COMBINING_MARK && after < FIRST_COMBINING_MARK)) return true
  return !MAY_JOIN.test(text[offset - 1]) && !MAY_JOIN.test(text[offset])
}

/** Moves an offset to a grapheme boundary: back to the nearest, or with `forward` on to the next. */
export type Snap = (offset: number, forward?: boolean) => number

/**
 * Finds the grapheme boundaries of `text`. No grapheme crosses an edge of the ranges that stand `apart`.
 * It reads only near the offsets asked for, and nothing twice.
 */
export function createSnap(text: string, apart: readonly TextRange[] = []): Snap {
  let edges: Set<number> | undefined
  let starts: Uint32Array | undefined
  let ends: Uint32Array | undefined
  return (offset, forward) => {
    if (isPlainBoundary(text, offset)) return offset
    edges ??= new Set(apart.flatMap(({ start, end }) => [start, end]))
    if (edges.has(offset)) return offset
    starts ??= new Uint32Array(text.length)
    ends ??= new Uint32Array(text.length)
    if (!ends[offset]) {
      let start = offset
      let end = offset
      while (!isPlainBoundary(text, start) && !edges.has(start)) start--
      while (!isPlainBoundary(text, end) && !edges.has(end)) end++
      for (const { length } of splitGraphemes(text.slice(start, end))) {
        starts.fill(start, start, start + length)
        ends.fill(start + length, start, (start += length))
      }
    }
    return forward && starts[offset] < offset ? ends[offset] : starts[offset]
  }
}
