import { matchEnd } from '../support/patterns.js'
import { createCache } from '../support/cache.js'

/** A rewritten text. `from` and `to` hold the changes of length, for `mapOffset` to lead back to the source. */
export interface Rewritten {
  text: string
  readonly from: number[]
  readonly to: number[]
}

/** Rewrites a text character by character. */
export type Rewriter = (source: string) => Readonly<Rewritten>

// A character with its marks, and the joiner that may follow an Indic one. Normalizing is quadratic in the
// marks, so a pile of them is cut up.
const CHARACTER: RegExp = /[^](?:\p{M}{1,30}(?:\u200d(?<=[\u0900-\u0dff].))?)?/uy
const MARK_OR_SURROGATE: RegExp = /[\p{M}\p{Cs}]/u
/** A regex skips more ASCII than this faster than a loop does. */
const SHORT_GAP: number = 12
/** The most code units to pass as arguments at once. */
const BATCH: number = 4096

/**
 * Makes a rewriter that passes characters through `replace`. The sticky `skip` matches any amount of text,
 * even none, that may be passed over. It must not matter whether that text is replaced.
 *
 * It is linear. `skip` leads to the next stretch with work to do, and there most characters cost two
 * look-ups in a table of 128 kB that fills as they are met.
 */
export function createRewriter(skip: RegExp, replace: (character: string) => string): Rewriter {
  const replacements = createCache<string>(4096)
  // Holds only code units that are a character of their own and become one code unit. The rest have 0.
  const table = new Uint16Array(0x10000)

  function learn(character: string): string {
    const replacement = replace(character)
    if (character.length === 1 && replacement.length === 1 && !MARK_OR_SURROGATE.test(character)) {
      table[character.charCodeAt(0)] = replacement.charCodeAt(0)
    }
    return replacement
  }

  /** Adds to `output` from `start` until `reach` code units of ASCII have passed, and returns where it stops. */
  function rewriteStretch(source: string, start: number, reach: number, output: Rewritten): number {
    // Strings come in many inner forms, which makes each read of the length a slow one.
    const { length } = source
    const codes: number[] = []
    let offset = start
    let lastNonAscii = start
    while (offset < length && offset - lastNonAscii < reach && codes.length < BATCH) {
      const code = source.charCodeAt(offset)
      if (code > 0x7f) lastNonAscii = offset
      // What follows must be in the table too, which proves that it is no mark.
      if (table[code] && (offset + 1 === length || table[source.charCodeAt(offset + 1)])) {
        codes.push(table[code])
        offset++
        continue
      }
      const character = source.slice(offset, matchEnd(CHARACTER, source, offset))
      const replacement = replacements(character, learn)
      if (replacement.length !== character.length) {
        const written = output.text.length + codes.length
        output.from.push(written, written + replacement.length)
        output.to.push(offset, offset + character.length)
      }
      for (let index = 0; index < replacement.length; index++) codes.push(replacement.charCodeAt(index))
      offset += character.length
    }
    output.text += String.fromCharCode(...codes)
    return offset
  }

  return (source) => {
    const output: Rewritten = { text: '', from: [], to: [] }
    let done = 0
    for (let start: number; (start = matchEnd(skip, source, done)) < source.length;) {
      output.text += source.slice(done, start)
      // A stretch goes on through short gaps only while the work comes thick and fast.
      done = rewriteStretch(source, start, start - done < SHORT_GAP ? SHORT_GAP : 1, output)
    }
    output.text += source.slice(done)
    return output
  }
}
