import type { Effect } from './mark.js'
import type { Scanner } from './scanner.js'

/** A `[`, `![` or `^[` that waits for its `]`. */
export interface Bracket {
  readonly sign: '[' | '![' | '^['
  readonly start: number
  /** Where the text in it starts. */
  readonly labelStart: number
  /** Its index among the marks. */
  readonly index: number
}

/** What a pair of brackets has turned out to be, and where its mark ends. */
export interface Closing {
  readonly effect: Effect
  readonly end: number
  /** Where its first mark starts. A `!` or `^` before that is text. */
  readonly start: number
}

/** Makes a pair of `bracket` and the `]` that the scanner is at. */
export function pairBrackets(
  scan: Scanner,
  { index, labelStart }: Bracket,
  { effect, start, end }: Closing,
): true {
  scan.marks[index] = { kind: 'open', effect, isBracket: true, start, end: labelStart }
  return scan.add({ kind: 'close', effect, isBracket: true, start: scan.offset, end })
}
