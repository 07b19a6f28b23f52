import { type Candidate, findCandidates, mayHoldLink } from '../../links/find-links.js'
import type { Scope } from '../scope.js'
import { fillString, hasSlot } from '../slots.js'

/**
 * The search for bare links in one text. The rules for marks ask it about the source, since no mark lies in an address,
 * and the links are then made in what is shown. Where the two are the same string, it is searched once.
 */
export class LinkSearch {
  readonly #scope: Scope
  readonly #source: string
  #inSource: readonly Candidate[] | undefined

  constructor(source: string, scope: Scope) {
    this.#source = source
    this.#scope = scope
  }

  /** All that may be a link in the source. */
  inSource(): readonly Candidate[] {
    const rules = this.#scope.settings.autolink
    return (this.#inSource ??=
      rules && mayHoldLink(this.#source, rules) ? [...findCandidates(this.#source, rules)] : [])
  }

  /** All that may be a link in `shown`, a part of the written text. A value in it can be part of a mention. */
  inShown(shown: string): Iterable<Candidate> {
    if (shown === this.#source && !hasSlot(shown)) return this.inSource()
    const scope = this.#scope
    const rules = scope.settings.autolink
    return rules && mayHoldLink(shown, rules)
      ? findCandidates(shown, rules, (part) => fillString(part, scope))
      : []
  }
}
