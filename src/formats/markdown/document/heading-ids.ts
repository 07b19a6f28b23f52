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
  /** Each slug that has been given out, and how often it has been asked for again. */
  readonly slugs: Map<string, number> = new Map()

  /** A link may come before its heading, so links are resolved against the slugs that are `expected`. */
  constructor(prefix: string, expected: ReadonlyMap<string, unknown> = new Map()) {
    this.#prefix = prefix
    this.#expected = expected
  }

  readonly add = (heading: Draft, slug: string): void => {
    if (!this.#ids.has(heading)) this.#ids.set(heading, this.#prefix + this.#take(slug))
  }

  readonly idOf = (heading: Draft): string => this.#ids.get(heading)!

  readonly fragmentFor = (fragment: string): string => {
    // As on GitHub, `#Install` reaches `install`.
    const slug = decode(fragment).toLowerCase()
    if (!slug || (!this.#prefix && slug === decode(fragment))) return fragment
    return this.#expected.has(slug) ? encodeDestination(this.#prefix + slug) : fragment
  }

  /** Whether the slugs are those that were expected, so that each link got the right answer. */
  get isAsExpected(): boolean {
    return (
      this.slugs.size === this.#expected.size &&
      [...this.slugs.keys()].every((slug) => this.#expected.has(slug))
    )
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
