import { matchEnd } from '../support/patterns.js'

/** The zero-width non-joiner. Persian writes it inside words, where people also type a space or nothing. */
export const HALF_SPACE: string = '\u200c'

const GAP: RegExp = /[\s\u200c]*/y
/** Gaps are compared among this many letters of a term, so that a near miss has a bounded cost. */
const LETTERS_COMPARED: number = 64

/** The white space and half spaces that start at `offset`, if any. */
export function gapAt(text: string, offset: number): string {
  return text.slice(offset, matchEnd(GAP, text, offset))
}

/** The letters of `text` alone. */
export function withoutGaps(text: string): string {
  return text.replace(/[\s\u200c]/g, '')
}

/**
 * Whether `text` from `start` is spaced like `term`, given that their letters are the same.
 * A half space agrees with a space and with no gap, but those two do not agree with each other.
 */
export function gapsAgree(term: string, text: string, start: number): boolean {
  let inTerm = gapAt(term, 0).length + 1
  let inText = start + 1
  for (let letters = 1; letters < LETTERS_COMPARED && inTerm < term.length; letters++) {
    const typed = gapAt(term, inTerm)
    const written = gapAt(text, inText)
    const onlyOneHasGap = (typed === '') !== (written === '')
    if (onlyOneHasGap && !(typed + written).includes(HALF_SPACE)) return false
    inTerm += typed.length + 1
    inText += written.length + 1
  }
  return true
}
