import type { ReactElement } from 'react'
import type { RangedText } from '../../text/ranged-text.js'
import type { NoteLink } from '../scene.js'
import { dress, LOOKS } from './looks.js'

/** The links between the notes of a document and the references to them, as one render meets them in reading order. */
export class Footnotes {
  readonly #documentId: string
  readonly #isUnstyled: boolean
  readonly #referenced: Set<number> = new Set()
  /** How many notes there are. */
  readonly count: number
  /** The notes that each text so far refers to. */
  readonly references: number[] = []

  /** `documentId` sets the ids of its `count` notes apart from others on the page. */
  constructor(documentId: string, count: number, isUnstyled: boolean) {
    this.#documentId = documentId
    this.count = count
    this.#isUnstyled = isUnstyled
  }

  /** The id of a note. */
  noteId(number: number): string {
    return `${this.#documentId}note-${number}`
  }

  #referenceId(number: number): string {
    return `${this.#documentId}reference-${number}`
  }

  /** Counts references to these notes. */
  refer(numbers: readonly number[]): void {
    for (const number of numbers) {
      this.references.push(number)
      this.#referenced.add(number)
    }
  }

  /** Whether a text so far refers to this note. */
  isReferenced(number: number): boolean {
    return this.#referenced.has(number)
  }

  /** The link to each note that the next text refers to, by its number. */
  linksIn({ ranges }: RangedText): Record<number, NoteLink> | undefined {
    if (!this.count) return undefined
    let links: Record<number, NoteLink> | undefined
    for (const { start, attribute } of ranges) {
      const number = attribute.kind === 'style' && attribute.style.footnote
      if (typeof number !== 'number' || !number || !(number <= this.count)) continue
      links ??= {}
      links[number] ??= {
        props: { href: `#${this.noteId(number)}`, ...dress(LOOKS.reference, this.#isUnstyled) },
        first: this.isReferenced(number) ? undefined : { start, id: this.#referenceId(number) },
      }
    }
    return links
  }

  /** The link from a note to the first reference to it. */
  linkBack(number: number, label: string): ReactElement {
    return (
      <a
        href={`#${this.#referenceId(number)}`}
        aria-label={label}
        {...dress(LOOKS.linkBack, this.#isUnstyled)}
      >
        {'\u21a9\ufe0e'}
      </a>
    )
  }
}
