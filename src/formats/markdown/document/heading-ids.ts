import type { Draft } from '../draft.js'
import type { Headings } from '../scope.js'
import { encodeDestination } from '../targets.js'

const NOT_IN_A_SLUG: RegExp = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu

/** GitHub's slug for a heading's text. */
export function slugOf(text: string): string {
  return text.toLowerCase().replace(NOT_IN_A_SLUG, '').replaceAll(' ', '-')
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/** Gives out the ids of one document's headings, in reading order. */
export class HeadingIds implements Headings {
  readonly #prefix: string
  readonly #ids: Map<Draft, string> = new Map()
  readonly #expected: ReadonlyMap<string, unknown>
  /** The slugs that links have asked for. */
  readonly #asked: Set<string> = new Set()
  /** Each slug that has been given out, and how often it has been asked for again. */
  readonly slugs: Map<string, number> = new Map()

  /** A link may come before its heading, so links are resolved against the slugs that are `expected`. */
  constructor(prefix: string, expected: ReadonlyMap<string, unknown> = new Map()) {
    this.#prefix = prefix
    this.#expected = expected
  }

  readonly idOf = (heading: Draft, slug: string): string => {
    const id = this.#ids.get(heading) ?? this.#prefix + this.#take(slug)
    this.#ids.set(heading, id)
    return id
  }

  readonly fragmentFor = (fragment: string): string => {
    // As on GitHub, `#Install` reaches `install`.
    const slug = decode(fragment).toLowerCase()
    if (!slug || (!this.#prefix && slug === decode(fragment))) return fragment
    this.#asked.add(slug)
    return this.#expected.has(slug) ? encodeDestination(this.#prefix + slug) : fragment
  }

  /** Whether each link got the answer that all the headings would have given. */
  get isSettled(): boolean {
    return [...this.#asked].every((slug) => this.#expected.has(slug) === this.slugs.has(slug))
  }

  #take(slug: string): string {
    let free = slug
    while (this.slugs.has(free)) {
      const repeats = this.slugs.get(slug)! + 1
      this.slugs.set(slug, repeats)
      free = `${slug}-${repeats}`
    }
    this.slugs.set(free, 0)
    return free
  }
}
