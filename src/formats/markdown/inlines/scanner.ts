import { matchEnd } from '../../../support/patterns.js'
import type { DraftText, Ending, TextKind } from '../draft.js'
import type { Scope } from '../scope.js'
import type { LinkSearch } from './link-search.js'
import type { Mark } from './mark.js'

/** Reads the mark at the scanner's offset and moves past it, or says that there is none. */
export type InlineRule = (scan: Scanner) => boolean

/** A cursor in one text, with the marks that have been found before it. */
export class Scanner {
  readonly source: string
  readonly kind: TextKind
  readonly ending: Ending
  readonly scope: Scope
  readonly links: LinkSearch
  /** In order, and apart. */
  readonly marks: Mark[] = []
  offset: number = 0
  /** Where the part starts that a streaming text does not show yet. */
  heldFrom: number
  /** Up to here, the text is the code of an HTML element, where only tags and entities are marks. */
  literalEnd: number
  /** Where the next of the app's own marks starts. */
  ownMarkStart: number = Infinity
  #computed: Map<unknown, unknown> | undefined

  constructor({ text, kind, ending }: DraftText, links: LinkSearch, scope: Scope) {
    this.source = text
    this.kind = kind
    this.ending = ending
    this.scope = scope
    this.links = links
    this.heldFrom = text.length
    this.literalEnd = kind === 'pre' ? text.length : 0
  }

  /** Adds `mark`, and moves past it. */
  add(mark: Mark): true {
    this.scope.tally.add()
    this.marks.push(mark)
    return this.skipTo(mark.end)
  }

  /** Leaves the text up to `offset` as it was typed. */
  skipTo(offset: number): true {
    this.offset = offset
    return true
  }

  /** Shows nothing from here on, until more of the source says what it is. */
  holdBack(): true {
    this.heldFrom = this.offset
    return this.add({ kind: 'text', text: '', start: this.offset, end: this.source.length })
  }

  /** Where the sticky `pattern` ends its match here, or 0. */
  matchEnd(pattern: RegExp): number {
    return matchEnd(pattern, this.source, this.offset)
  }

  /** Whether the text is cut off here, in what the sticky `pattern` matches up to the end. */
  isCutIn(pattern: RegExp): boolean {
    return this.ending === 'cut' && this.matchEnd(pattern) > 0
  }

  /** Whether what is at `offset` hangs on a word, as in `list[0]` or `Map<K>`, and so is likely no mark. */
  followsWord(offset: number = this.offset): boolean {
    return /[A-Za-z\d\]]/.test(this.source.charAt(offset - 1))
  }

  /** What `compute` gives for this text, worked out the first time. A rule keeps what it has to remember here. */
  once<Value>(compute: (scan: Scanner) => Value): Value {
    this.#computed ??= new Map()
    if (!this.#computed.has(compute)) this.#computed.set(compute, compute(this))
    return this.#computed.get(compute) as Value
  }
}
