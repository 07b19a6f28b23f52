import { warn } from '../support/diagnostics.js'
import type { StyleRange } from '../text/options.js'
import type { Grammar, Tokenize, Tokens } from './grammar.js'

interface Entry extends Tokens {
  /** Stands for this stretch and all before it, in the key of the next one. */
  readonly id: number
}

/** How much code the cache holds, in code units. */
const MAX_CACHED_LENGTH: number = 500_000
/** What follows a stretch that the highlighter failed on. */
const PLAIN: Tokens = { ranges: [], next: () => PLAIN }

/**
 * The tokens of one highlighter, by content. A streaming block has new code each time, so the cache drops what was
 * asked for longest ago, which leaves in it the settled blocks and the settled stretches of an open one.
 */
export class TokenCache {
  readonly #entries: Map<string, Entry> = new Map()
  #length: number = 0
  #lastId: number = 0

  /** The ranges of the code that is made of `stretches`. Those of a stretch that it knows are the same objects. */
  colorsOf(stretches: readonly string[], grammar: Grammar, language: string): readonly StyleRange[] {
    const entries: Entry[] = []
    for (const stretch of stretches) {
      const before = entries.at(-1)
      const key = `${before?.id ?? `#${grammar.key}`}\n${stretch}`
      // The stretch is cut from the key, as one cut from the fence would keep all that version of it in memory.
      const entry =
        this.#entries.get(key) ??
        this.#tokenize(before?.next ?? grammar.tokenize, key.slice(-stretch.length), language)
      this.#remember(key, entry)
      entries.push(entry)
    }
    return entries.length === 1
      ? entries[0].ranges
      : PLAIN.ranges.concat(...entries.map(({ ranges }) => ranges))
  }

  #tokenize(tokenize: Tokenize, code: string, language: string): Entry {
    const id = ++this.#lastId
    try {
      return { id, ...tokenize(code) }
    } catch (error) {
      warn(`The highlighter failed on some ${language}, which is shown plain. ${String(error)}`)
      return { id, ...PLAIN }
    }
  }

  #remember(key: string, entry: Entry): void {
    if (!this.#entries.delete(key)) this.#length += key.length
    this.#entries.set(key, entry)
    for (const oldest of this.#entries.keys()) {
      if (this.#length <= MAX_CACHED_LENGTH) break
      this.#entries.delete(oldest)
      this.#length -= oldest.length
    }
  }
}
