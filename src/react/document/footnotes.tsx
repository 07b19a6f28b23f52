import type { ReactElement, ReactNode } from 'react'
import { recall } from '../../runs/memo.js'
import type { RangedText } from '../../text/ranged-text.js'
import type { RenderReference } from '../render-tree.js'
import { LOOKS } from './looks.js'
import type { Place } from './place.js'

interface Reference {
  readonly number: number
  readonly start: number
  /** The note links back to this one. */
  readonly isFirst: boolean
}

/** The links between the notes of a document and the references to them, for one render. */
export class Footnotes {
  readonly #documentId: string
  readonly #count: number
  readonly #referenced: Set<number> = new Set()
  /** How many references the texts so far have, to a note or to none. */
  referenceCount: number = 0

  constructor(documentId: string, count: number) {
    this.#documentId = documentId
    this.#count = count
  }

  /** The id of a note. */
  noteId(number: number): string {
    return `${this.#documentId}note-${number}`
  }

  #referenceId(number: number): string {
    return `${this.#documentId}reference-${number}`
  }

  #referencesIn({ ranges }: RangedText): Reference[] {
    const references: Reference[] = []
    for (const { start, attribute } of ranges) {
      const number = attribute.kind === 'style' && attribute.style.footnote
      if (number) this.referenceCount++
      if (!number || !(number <= this.#count)) continue
      references.push({ number, start, isFirst: !this.#referenced.has(number) })
      this.#referenced.add(number)
    }
    return references
  }

  /** What links the references in the next text of the document. It stays one function while they stay the same. */
  linkerFor(place: Place, shown: RangedText): RenderReference | undefined {
    const references = this.#referencesIn(shown)
    if (!references.length) return undefined
    place.references = recall(place.references, references, () => {
      const numbers = new Set(references.map(({ number }) => number))
      const firsts = new Map(
        references.filter(({ isFirst }) => isFirst).map(({ number, start }) => [number, start]),
      )
      return (number, start, children): ReactNode =>
        numbers.has(number) ? (
          <a
            href={`#${this.noteId(number)}`}
            id={firsts.get(number) === start ? this.#referenceId(number) : undefined}
            style={LOOKS.reference}
          >
            {children}
          </a>
        ) : (
          children
        )
    })
    return place.references.result
  }

  /** Whether a text so far refers to this note. */
  isReferenced(number: number): boolean {
    return this.#referenced.has(number)
  }

  /** The link from a note to the first reference to it. */
  linkBack(number: number): ReactElement {
    return (
      <a
        href={`#${this.#referenceId(number)}`}
        aria-label={`Back to reference ${number}`}
        style={LOOKS.linkBack}
      >
        {'\u21a9\ufe0e'}
      </a>
    )
  }
}
