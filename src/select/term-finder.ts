import { matchEnd } from '../support/patterns.js'
import type { FoldOptions } from '../unicode/fold.js'
import { gapAt, gapsAgree, HALF_SPACE, withoutGaps } from '../unicode/gaps.js'
import { type Opening, openingOf } from './opening.js'

/**
 * How the gaps between words are read. With `literal` they are characters like any other. With `squeezed`, each
 * is one space. With `loose` they are passed over, and compared once all the letters of a term are found.
 */
export type Spacing = 'literal' | 'squeezed' | 'loose'

interface Term {
  readonly text: string
  /** How many steps lead to its state. */
  readonly length: number
  /** The longest other term that this one ends with. */
  readonly suffix: Term | undefined
  /** Where it was last accepted, counted through all texts so far so that it never needs clearing. */
  lastEnd: number
}

/** How far a term has been added to the automaton. */
interface Tip {
  readonly text: string
  /** The code units that lead to its last state. */
  readonly path: string
  state: number
}

const SPACE: number = 32
const CAPITAL_A: number = 65
const CAPITAL_Z: number = 90
const TO_LOWER_CASE: number = 32

/** The start of a term that every occurrence spells the same way. */
function fixedStart(term: string, spacing: Spacing): string {
  if (spacing === 'loose') return term[0]
  return spacing === 'squeezed' ? term.split(' ', 1)[0] : term
}

/**
 * An Aho–Corasick automaton. Its states are the prefixes of the terms, by number, and state 0 is the empty one.
 * While it reads a text, its state is the longest prefix that the text so far ends with.
 *
 * Building it is linear in the terms, and a search is linear in the text and the occurrences in it.
 */
export class TermFinder {
  readonly #spacing: Spacing
  readonly #ignoreAsciiCase: boolean
  /** The trie's edges, as a hash table of the states that they lead to. It is several times faster than a Map. */
  readonly #edges: Int32Array
  /** For each state, the edge into it: the state that it leaves and the code unit that it reads. */
  readonly #parents: number[] = [0]
  readonly #codes: number[] = [0]
  /** For each state, the state of its longest proper suffix. */
  readonly #fallbacks: number[] = [0]
  /** For each state, the longest term that it ends with. */
  readonly #hits: (Term | undefined)[] = [undefined]
  /** Skips to where a term may start, far faster than stepping through the text. */
  readonly #opening: Opening
  /** The terms that are longer than `#depth`, the length of the longest prefix that has a state yet. */
  #tips: Tip[]
  #depth: number = 0
  #searched: number = 0

  /** Unless `caseSensitive`, the terms are in lower case. Blank ones are left out. */
  constructor(terms: readonly string[], spacing: Spacing, { caseSensitive }: FoldOptions) {
    this.#spacing = spacing
    this.#ignoreAsciiCase = !caseSensitive
    // A power of two that leaves at least half of the slots free.
    this.#edges = new Int32Array(2 ** (33 - Math.clz32(terms.join('').length)))
    this.#tips = [...new Set(terms)]
      .map((text) => ({ text, path: spacing === 'loose' ? withoutGaps(text) : text, state: 0 }))
      .filter(({ path }) => path)
    this.#opening = openingOf(this.#tips.map(({ path }) => fixedStart(path, spacing)))
  }

  /** Adds the states of prefixes up to `depth`. Going one level at a time, each fallback is ready when needed. */
  #growTo(depth: number): void {
    while (this.#tips.length && this.#depth < depth) {
      const length = ++this.#depth
      for (const tip of this.#tips) {
        const { text, path } = tip
        const state = (tip.state = this.#grow(tip.state, path.charCodeAt(length - 1)))
        if (path.length === length)
          this.#hits[state] = { text, length, suffix: this.#hits[state], lastEnd: 0 }
      }
      this.#tips = this.#tips.filter(({ path }) => path.length > length)
    }
  }

  /** The slot that holds the edge from `state` by `code`, or else the free one where it belongs. */
  #slotOf(state: number, code: number): number {
    const edges = this.#edges
    // Fibonacci hashing, then the slots that follow.
    let slot = Math.imul(state * 0x10001 + code * 0x101, 0x9e3779b1) >>> 7
    for (let next: number; (next = edges[(slot &= edges.length - 1)]); slot++) {
      if (this.#parents[next] === state && this.#codes[next] === code) break
    }
    return slot
  }

  /** The state that extends `parent` by `code`, after adding it if need be. */
  #grow(parent: number, code: number): number {
    const slot = this.#slotOf(parent, code)
    if (!this.#edges[slot]) {
      const fallback = parent && this.#step(this.#fallbacks[parent], code)
      this.#edges[slot] = this.#parents.length
      this.#parents.push(parent)
      this.#codes.push(code)
      this.#fallbacks.push(fallback)
      this.#hits.push(this.#hits[fallback])
    }
    return this.#edges[slot]
  }

  #step(state: number, code: number): number {
    let next: number
    while (!(next = this.#edges[this.#slotOf(state, code)]) && state) state = this.#fallbacks[state]
    return next
  }

  #codeAt(text: string, offset: number): number {
    const code = text.charCodeAt(offset)
    return this.#ignoreAsciiCase && code >= CAPITAL_A && code <= CAPITAL_Z ? code + TO_LOWER_CASE : code
  }

  /** Offers each occurrence to `accept`. An accepted one hides later ones of the same term that overlap it. */
  find(text: string, accept: (start: number, end: number) => boolean): void {
    const { length } = text
    // No text leads further than its length, so a document pasted as a query is never built whole.
    this.#growTo(length)
    const literal = this.#spacing === 'literal'
    const loose = this.#spacing === 'loose'
    const base = this.#searched
    this.#searched += length
    // The offset of each step since the last opening.
    const offsets: number[] = []

    for (let end = 0; (end = matchEnd(this.#opening.pattern, text, end));) {
      let state = 0
      let steps = 0
      end -= this.#opening.length
      do {
        const gap = literal ? 0 : gapAt(text, end).length
        if (gap && loose) {
          end += gap
          continue
        }
        offsets[steps++] = end
        state = this.#step(state, gap ? SPACE : this.#codeAt(text, end))
        end += gap || 1
        // A half space is part of the grapheme before it.
        const matchesTo = loose && text[end] === HALF_SPACE ? end + 1 : end

        for (let term = this.#hits[state]; term; term = term.suffix) {
          const start = offsets[steps - term.length]
          if (base + start < term.lastEnd || (loose && !gapsAgree(term.text, text, start))) continue
          if (accept(start, matchesTo)) term.lastEnd = base + end
        }
      } while (state && end < length)
    }
  }
}
