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

/** How many of the first `count` numbers pass `test`, which none does after one that fails. */
export function countWhile(count: number, test: (index: number) => boolean): number {
  let low = 0
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1
    if (test(middle)) low = middle + 1
    else high = middle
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
