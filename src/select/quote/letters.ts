import { foldFor } from '../../unicode/fold.js'
import { mapOffset, type TextRange } from '../../unicode/range.js'
import { isUnspaced, isWordBoundary } from '../../unicode/words.js'
import type { Chunk } from '../subject.js'

/** What counts as a letter. For a quote that has no letters or digits, such as `=>`, anything `visible` does. */
export type Alphabet = 'letters' | 'visible'

/** The letters of a text, folded as for a search, with nothing between them. Quotes are compared in this form. */
export interface Letters extends Chunk {
  /** The text that they were taken from. */
  readonly original: string
  /** Where in that each of them is. */
  readonly offsets: readonly number[]
}

// Bounded, since an engine may need stack for each letter of a match.
const WORDS: Readonly<Record<Alphabet, RegExp>> = {
  letters: /[\p{L}\p{N}\p{M}]{1,4096}/gu,
  visible: /[^\s\ufffc]{1,4096}/gu,
}
const APOSTROPHE: RegExp = /['’]/
const SENTENCE_END: RegExp = /[\n\t。！？]|[.!?:]\s/

/** The letters of `original`. */
export function lettersOf(original: string, alphabet: Alphabet): Letters {
  const { text, from, to } = foldFor({})(original)
  const offsets: number[] = []
  const words: string[] = []
  for (const { 0: word, index } of text.toLowerCase().matchAll(WORDS[alphabet])) {
    // The fold takes a Hangul syllable or a voiced kana apart, but to a reader it is one letter.
    const composed = word.normalize()
    const hasShrunk = composed.length < word.length
    for (let letter = 0, offset = index; letter < composed.length; letter++) {
      offsets.push(mapOffset(offset, from, to))
      offset += hasShrunk ? composed[letter].normalize('NFD').length : 1
    }
    words.push(composed)
  }
  return { text: words.join(''), original, offsets, derived: undefined }
}

/** The range of the original from the first of some letters to the last. */
export function originalRange({ offsets, original }: Letters, { start, end }: TextRange): TextRange {
  // The marks that the fold has dropped belong to the last letter.
  const [last] = /^[^]\p{M}*/u.exec(original.slice(offsets[end - 1], offsets[end - 1] + 32)) ?? ['']
  return { start: offsets[start], end: offsets[end - 1] + last.length }
}

/** What stands between the letter at `index` and the one before it, that one included. */
export function leadUpTo({ original, offsets }: Letters, index: number): string {
  return original.slice(offsets[index - 1] ?? 0, offsets[index])
}

/** Whether a word may start or end before the letter at `index`. In a script without spaces, one may anywhere. */
export function isWordEdge({ original, offsets }: Letters, index: number): boolean {
  if (index <= 0 || index >= offsets.length) return true
  const offset = offsets[index]
  if (offsets[index - 1] === offset - 2 && APOSTROPHE.test(original[offset - 1])) return false
  return isUnspaced(original, offset) || isWordBoundary(original, offset)
}

/** Whether a space stands before the letter at `index`. In a script without spaces, the edge of a word counts. */
export function isGap(letters: Letters, index: number): boolean {
  const { original, offsets } = letters
  if (index <= 0 || index >= offsets.length) return true
  const offset = offsets[index]
  return (
    /\s/.test(leadUpTo(letters, index)) || (isUnspaced(original, offset) && isWordBoundary(original, offset))
  )
}

/** Whether a sentence, a line or a block ends before the letter at `index`. */
export function isSentenceEdge(letters: Letters, index: number): boolean {
  return SENTENCE_END.test(leadUpTo(letters, index))
}
