import type { Section } from '../blocks/open-blocks.js'
import type { NoteDefinition } from '../draft.js'
import type { Definitions, DefinitionState } from '../scope.js'
import type { ParserSettings } from '../settings.js'
import { normalizeLabel, type Target } from '../targets.js'

/** The definitions of a whole document. */
export interface DocumentDefinitions extends Definitions {
  /**
   * The footnotes by number, which is by first reference, and then those that have none. Reading one may refer
   * to more. One that a streaming document has not reached yet is undefined.
   */
  readonly notesInOrder: () => Iterable<NoteDefinition | undefined>
}

// A name or a number, but no class of a regular expression such as [^a-z0-9_].
const LIKELY_NOTE_LABEL: RegExp = /^(?!_?(?:.-._?)+-?$)[\p{L}\p{N}_-]+$/u

/** The `numbered` notes, which grow as they are read, and then the others of `all`, each once it has its number. */
function* notesInOrder(
  all: readonly NoteDefinition[],
  numbered: readonly (NoteDefinition | undefined)[],
  giveNumber: (note: NoteDefinition) => void,
): Generator<NoteDefinition | undefined> {
  let done = 0
  for (const note of all) {
    while (done < numbered.length) yield numbered[done++]
    giveNumber(note)
  }
  while (done < numbered.length) yield numbered[done++]
}

/** Gathers the definitions in `sections`. The first of each label is the one that counts. */
export function gatherDefinitions(
  sections: readonly Section[],
  { gfm, streaming }: ParserSettings,
): DocumentDefinitions {
  const targets = new Map<string, Target>()
  const notes = new Map<string, NoteDefinition>()
  const allNotes: NoteDefinition[] = []
  for (const section of sections) {
    for (const { label, target } of section.links) if (!targets.has(label)) targets.set(label, target)
    for (const note of section.notes) {
      allNotes.push(note)
      if (!notes.has(note.label)) notes.set(note.label, note)
    }
  }

  const numbered: (NoteDefinition | undefined)[] = []
  const numbers = new Map<NoteDefinition | string, number>()
  function giveNumber(note: NoteDefinition | string): void {
    if (!numbers.has(note)) numbers.set(note, numbered.push(typeof note === 'string' ? undefined : note))
  }
  // A note that has not come yet is known by its label.
  const noteFor = (label: string): NoteDefinition | string =>
    notes.get(normalizeLabel(label)) ?? normalizeLabel(label)

  return {
    target: (label) => (targets.size ? targets.get(normalizeLabel(label)) : undefined),
    linkState: (label) => (targets.has(normalizeLabel(label)) ? 'defined' : streaming ? 'awaited' : 'none'),
    noteState(label): DefinitionState {
      if (notes.has(normalizeLabel(label))) return 'defined'
      return gfm && streaming && LIKELY_NOTE_LABEL.test(label) ? 'awaited' : 'none'
    },
    cite: (label) => giveNumber(noteFor(label)),
    noteNumber: (label) => numbers.get(noteFor(label))!,
    notesInOrder: () => notesInOrder(allNotes, numbered, giveNumber),
  }
}
