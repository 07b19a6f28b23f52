import { matchEnd } from '../unicode/rewrite.js'

const PREFIX_LENGTH: number = 4

/**
 * An Aho–Corasick automaton, so that a search is linear whatever the number and shape of its terms.
 * Its states are the prefixes of the terms, by number. State 0 is the empty one.
 */
export class TermFinder {
  readonly #ignoreAsciiCase: boolean
  /** The trie's edges, as a hash table of the states that they lead to. It is several times faster than a Map. */
  readonly #edges: Int32Array
  readonly #parents: number[] = [0]
  readonly #codes: number[] = [0]
  readonly #depths: number[] = [0]
  /** The state of the longest proper suffix. */
  readonly #fallbacks: number[] = [0]
  /** The state of the longest suffix that is a whole term. */
  readonly #hits: number[] = [0]
  /** Where each term was last accepted, counted through all texts so far so that it never needs clearing. */
  readonly #lastEnds: Float64Array
  #searched: number = 0
  /** Skips to where a term may start, far faster than stepping through the text. */
  readonly #prefix: RegExp
  readonly #prefixLength: number

  /** No term may be empty. */
  constructor(terms: readonly string[], ignoreAsciiCase: boolean) {
    this.#ignoreAsciiCase = ignoreAsciiCase
    this.#edges = new Int32Array(2 ** (33 - Math.clz32(terms.join('').length)))
    const classes: string[] = []

    // Growing all terms one level at a time means that every fallback exists before it is needed.
    let tips = terms.map((term) => ({ term, state: 0 }))
    for (let depth = 0; tips.length; depth++) {
      const inPrefix = depth < PREFIX_LENGTH && tips.length === terms.length
      for (const tip of tips) {
        const code = this.#codeAt(tip.term, depth)
        const slot = this.#slotOf(tip.state, code)
        if (!this.#edges[slot]) {
          const fallback = depth && this.#step(this.#fallbacks[tip.state], code)
          this.#edges[slot] = this.#depths.push(depth + 1) - 1
          this.#parents.push(tip.state)
          this.#codes.push(code)
          this.#fallbacks.push(fallback)
          this.#hits.push(this.#hits[fallback])
          if (inPrefix) classes[depth] = `${classes[depth] ?? ''}\\u${code.toString(16).padStart(4, '0')}`
        }
        tip.state = this.#edges[slot]
        if (tip.term.length === depth + 1) this.#hits[tip.state] = tip.state
      }
      tips = tips.filter(({ term }) => term.length > depth + 1)
    }
    this.#lastEnds = new Float64Array(this.#depths.length)
    this.#prefix = new RegExp(`[${classes.join('][')}]`, 'gi')
    this.#prefixLength = classes.length
  }

  #codeAt(text: string, offset: number): number {
    const code = text.charCodeAt(offset)
    return this.#ignoreAsciiCase && code > 64 && code < 91 ? code + 32 : code
  }

  #slotOf(state: number, code: number): number {
    const edges = this.#edges
    let slot = Math.imul(state * 0x10001 + code * 0x101, 0x9e3779b1) >>> 7
    for (let next: number; (next = edges[(slot &= edges.length - 1)]); slot++) {
      if (this.#parents[next] === state && this.#codes[next] === code) break
    }
    return slot
  }

  #step(state: number, code: number): number {
    let next: number
    while (!(next = this.#edges[this.#slotOf(state, code)]) && state) state = this.#fallbacks[state]
    return next
  }

  /** Offers each occurrence to `accept`. An accepted one hides later ones of the same term that overlap it. */
  find(text: string, accept: (start: number, end: number) => boolean): void {
    const base = this.#searched
    this.#searched += text.length
    for (let end = 0; (end = matchEnd(this.#prefix, text, end));) {
      let state = 0
      end -= this.#prefixLength
      do {
        state = this.#step(state, this.#codeAt(text, end++))
        for (let hit = this.#hits[state]; hit; hit = this.#hits[this.#fallbacks[hit]]) {
          const start = end - this.#depths[hit]
          if (base + start >= this.#lastEnds[hit] && accept(start, end)) this.#lastEnds[hit] = base + end
        }
      } while (state && end < text.length)
    }
  }
}
