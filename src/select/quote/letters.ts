import { matchEnd } from '../../support/patterns.js'
import { type Cache, createCache } from '../../support/cache.js'
import { foldFor } from '../../unicode/fold.js'
import type { TextRange } from '../../unicode/range.js'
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

const NO_LETTER: Readonly<Record<Alphabet, RegExp>> = {
  letters: /[^\p{L}\p{N}\p{M}]/gu,
  visible: /[\s\ufffc]/g,
}
// A character with what composes with it: marks, Hangul's vowels and finals, and the voicing of narrow kana.
const CHARACTER: RegExp = /[^][\p{M}\u1160-\u11ff\uff9e\uff9f]{0,30}/uy
const NEVER_ALONE: RegExp = /[\p{M}\p{Cs}\u1160-\u11ff\uff9e\uff9f]/u
/** What a table has for a code unit that gives no letter. */
const NONE: number = 1
/** The most code units to pass as arguments at once. */
const BATCH: number = 4096
const APOSTROPHE: RegExp = /['’]/
const SENTENCE_END: RegExp = /[\n\t。！？]|[.!?:]\s/

/** For each code unit that has been met as a character of its own, its one letter or `NONE`. */
const tables: Partial<Record<Alphabet, Uint16Array>> = {}
const spellings: Cache<string> = /* @__PURE__ */ createCache(4096)

function spell(character: string, alphabet: Alphabet): string {
  // The fold takes a Hangul syllable or a voiced kana apart, but to a reader it is one letter.
  return spellings(alphabet + character, () =>
    foldFor({})(character).text.toLowerCase().replace(NO_LETTER[alphabet], '').normalize(),
  )
}

/** The letters of `original`. */
export function lettersOf(original: string, alphabet: Alphabet): Letters {
  const table = (tables[alphabet] ??= new Uint16Array(0x10000))
  const { length } = original
  const offsets: number[] = []
  const codes: number[] = []
  let text = ''
  for (let offset = 0; offset < length;) {
    const known = table[original.charCodeAt(offset)]
    // What follows must be in the table too, which proves that it is no mark.
    if (known && offset + 1 < length && table[original.charCodeAt(offset + 1)]) {
      if (known !== NONE) {
        codes.push(known)
        offsets.push(offset)
      }
      offset++
    } else {
      const character = original.slice(offset, matchEnd(CHARACTER, original, offset))
      const spelling = spell(character, alphabet)
      if (character.length === 1 && spelling.length < 2 && !NEVER_ALONE.test(character))
        table[character.charCodeAt(0)] = spelling ? spelling.charCodeAt(0) : NONE
      for (let index = 0; index < spelling.length; index++) {
        codes.push(spelling.charCodeAt(index))
        offsets.push(spelling.length === character.length ? offset + index : offset)
      }
      offset += character.length
    }
    if (codes.length > BATCH) text += String.fromCharCode(...codes.splice(0))
  }
  return { text: text + String.fromCharCode(...codes), original, offsets, derived: undefined }
}

/** The range of the original from the first of some letters to the last. */
export function originalRange({ offsets, original }: Letters, { start, end }: TextRange): TextRange {
  // The marks that the fold has dropped belong to the last letter.
  const last = offsets[end - 1]
  return { start: offsets[start], end: matchEnd(CHARACTER, original, last) }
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
