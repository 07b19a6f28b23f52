/** A half-open range of UTF-16 offsets. */
export interface TextRange {
  /** The offset of the first code unit. */
  readonly start: number
  /** The offset after the last code unit. */
  readonly end: number
}

/** How many of the ascending `offsets` are at or before `offset`. */
export function countUpTo(offsets: ArrayLike<number>, offset: number): number {
  let low = 0
  let high = offsets.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (offsets[middle] > offset) high = middle
    else low = middle + 1
  }
  return low
}

/**
 * Carries an offset across edits to a text. `from` and `to` hold the start and end of each edit on either
 * side. An offset inside an edit goes to its start, or with `roundUp` to its end.
 */
export function mapOffset(offset: number, from: number[], to: number[], roundUp?: boolean): number {
  const last = countUpTo(from, offset) - 1
  if (last < 0) return offset
  if (last % 2) return offset - from[last] + to[last]
  return to[roundUp && offset > from[last] ? last + 1 : last]
}
