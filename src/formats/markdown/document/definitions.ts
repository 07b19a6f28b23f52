import type { Definitions, LinkDefinition, NoteReference } from '../context.js'
import { normalizeLabel } from './block-parser.js'
import type { Contents, Note } from './outline.js'

/** The definitions of a whole document. */
export interface DocumentDefinitions extends Definitions {
  /**
   * The footnotes by number, which is by first reference, and then those that have none. Reading one may refer
   * to more. One that a streaming document has not reached yet is undefined.
   */
  readonly notesInOrder: () => Iterable<Note | undefined>
}

// A name or a number, but no class of a regular expression such as [^a-z0-9_].
const LIKELY_NOTE_LABEL: RegExp = /^(?!_?(?:.-._?)+-?$)[\p{L}\p{N}_-]+$/u

/** The first definition of each label, which is the one that counts. */
function byLabel<Definition extends { readonly label: string }>(
  definitions: readonly Definition[],
): Map<string, Definition> {
  return new Map(
    definitions.map((definition) => [normalizeLabel(definition.label), definition] as const).reverse(),
  )
}

/** Gathers the definitions in `sections`. `gfm` says whether there are footnotes, `streaming` whether more may come. */
export function gatherDefinitions(
  sections: readonly Contents[],
  gfm: boolean,
  streaming: boolean,
): DocumentDefinitions {
  const links = byLabel(sections.flatMap((section) => section.links))
  const allNotes = sections.flatMap((section) => section.notes)
  const notes = byLabel(allNotes)
  const numbered: (Note | undefined)[] = []
  const numbers = new Map<Note | string, number>()

  function numberOf(note: Note | string): number {
    const number = numbers.get(note) ?? numbered.push(typeof note === 'string' ? undefined : note)
    numbers.set(note, number)
    return number
  }

  return {
    link(label): LinkDefinition | undefined {
      const link = links.get(label)
      return link && { href: link.href, title: link.title }
    },
    isAwaited: (label) => streaming && !links.has(normalizeLabel(label)),
    note(written): NoteReference | undefined {
      const label = normalizeLabel(written)
      const note = notes.get(label)
      const isAwaited = gfm && streaming && LIKELY_NOTE_LABEL.test(written)
      return note || isAwaited ? { number: numberOf(note ?? label), isDefined: !!note } : undefined
    },
    *notesInOrder(): Generator<Note | undefined> {
      let done = 0
      for (const note of allNotes) {
        while (done < numbered.length) yield numbered[done++]
        numberOf(note)
      }
      while (done < numbered.length) yield numbered[done++]
    },
  }
}
