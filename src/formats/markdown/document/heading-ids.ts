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

/** All that a `#link` can lead to, without the prefix. */
export interface LinkTargets {
  /** Each slug that has been given out, and how often it has been asked for again. */
  readonly slugs: Map<string, number>
  readonly anchors: Set<string>
}

const noTargets = (): LinkTargets => ({ slugs: new Map(), anchors: new Set() })

function hasSameKeys(a: LinkTargets[keyof LinkTargets], b: LinkTargets[keyof LinkTargets]): boolean {
  return a.size === b.size && [...a.keys()].every((key) => b.has(key))
}

/** Gives out the ids of one document's headings and anchors, in reading order. */
export class HeadingIds implements Headings {
  readonly targets: LinkTargets = noTargets()
  readonly #prefix: string
  readonly #ids: Map<Draft, string> = new Map()
  readonly #expected: LinkTargets

  /** A link may come before its target, so links are resolved against those that are `expected`. */
  constructor(prefix: string, expected: LinkTargets = noTargets()) {
    this.#prefix = prefix
    this.#expected = expected
  }

  readonly add = (heading: Draft, slug: string): void => {
    if (!this.#ids.has(heading)) this.#ids.set(heading, this.#prefix + this.#take(slug))
  }

  readonly idOf = (heading: Draft): string => this.#ids.get(heading)!

  readonly addAnchor = (name: string): void => void this.targets.anchors.add(name)

  readonly idOfAnchor = (name: string): string | undefined =>
    this.#expected.slugs.has(name) ? undefined : this.#prefix + name

  readonly fragmentFor = (fragment: string): string => {
    const { slugs, anchors } = this.#expected
    const written = decode(fragment)
    // As on GitHub, `#Install` reaches `install`.
    const name = anchors.has(written) ? written : written.toLowerCase()
    if (!name || (!this.#prefix && name === written)) return fragment
    return slugs.has(name) || anchors.has(name) ? encodeDestination(this.#prefix + name) : fragment
  }

  /** Whether the targets are those that were expected, so that each question got the right answer. */
  get isAsExpected(): boolean {
    const { slugs, anchors } = this.targets
    return hasSameKeys(slugs, this.#expected.slugs) && hasSameKeys(anchors, this.#expected.anchors)
  }

  #take(slug: string): string {
    const { slugs } = this.targets
    let free = slug
    while (slugs.has(free)) {
      const repeats = slugs.get(slug)! + 1
      slugs.set(slug, repeats)
      free = `${slug}-${repeats}`
    }
    slugs.set(free, 0)
    return free
  }
}
