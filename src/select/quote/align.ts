import search from 'approx-string-match'
import type { TextRange } from '../../unicode/range.js'
import type { Occurrence } from './occurrence.js'

// The library goes over the pattern once more for each occurrence that ties for best, and in repetitive text one ends
// at every letter. So it is only ever given a short pattern and a short text, and its ties are counted.

/** The longest pattern that is compared in one go. */
const PIECE_LENGTH: number = 512
/** A piece that differs by more than this share is no better than chance. */
const PIECE_TOLERANCE: number = 0.6
/** The share of letters in which two unrelated texts differ. */
const UNRELATED: number = 0.8
/** About a fifth of a second's work, in letters of ties. */
const EFFORT: number = 1e6
/** What a tie costs besides its letters. */
const TIE_COST: number = 64

/** Compares the letters of one quote with parts of a text, for a bounded effort. */
export class Aligner {
  #effort: number = EFFORT

  /** Whether so many occurrences have been found that it is time to choose among them. */
  get isSpent(): boolean {
    return this.#effort < 0
  }

  /** The best occurrence of `pattern` in `range` of `text`, if one has at most `maxErrors`. */
  align(text: string, pattern: string, range: TextRange, maxErrors: number): Occurrence | undefined {
    if (pattern.length <= PIECE_LENGTH) return this.#alignPiece(text, pattern, range, maxErrors)
    const size = Math.ceil(pattern.length / Math.ceil(pattern.length / PIECE_LENGTH))
    let found: TextRange | undefined
    let errors = 0
    /** What the pieces since the last one that was found count for. */
    let lost = 0
    for (let offset = 0; offset < pattern.length; offset += size) {
      const piece = pattern.slice(offset, offset + size)
      const start = found?.end ?? range.start
      const end = Math.min(range.end, range.end - (pattern.length - offset - size) + maxErrors)
      const next =
        (found && this.#alignPiece(text, piece, { start, end: start + size * 1.25 }, size / 4)) ??
        this.#alignPiece(text, piece, { start, end }, size * PIECE_TOLERANCE)
      if (next) {
        errors += next.errors + Math.max(lost, found ? (next.start - start) * (lost ? UNRELATED : 1) : 0)
        found = { start: found?.start ?? next.start, end: next.end }
      }
      lost = next ? 0 : lost + piece.length * UNRELATED
      if (errors + lost > maxErrors) return undefined
    }
    return found && { ...found, errors: Math.ceil(errors + lost) }
  }

  /** The first of the best occurrences, as long as it can be. */
  #alignPiece(text: string, piece: string, range: TextRange, maxErrors: number): Occurrence | undefined {
    let best: Occurrence | undefined
    for (let start = range.start, end = start; end < range.end && best?.errors !== 0; start += piece.length) {
      end = Math.min(start + piece.length * 3, range.end)
      const ties = search(text.slice(start, end), piece, best ? best.errors - 1 : Math.floor(maxErrors))
      this.#effort -= ties.length * (piece.length + TIE_COST)
      const tie = ties.findLast((other) => other.start === ties[0].start)
      if (tie) best = { start: start + tie.start, end: start + tie.end, errors: tie.errors }
    }
    return best
  }
}
