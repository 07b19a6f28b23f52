import type { StateInline } from 'markdown-exit/core'
import type { Effort } from '../effort.js'
import type { MarkdownOptions } from './options.js'
import type { Slots } from './slots.js'

/**
 * How a text ends. Nothing can be added to a `closed` one. An `open` one has stopped after white space, and a
 * `cut` one perhaps in the middle of a word, a mark or an address.
 */
export type Ending = 'closed' | 'open' | 'cut'

/** A stretch of inline Markdown, in which values are slots. */
export interface InlineSource {
  readonly source: string
  readonly ending: Ending
  /** Whether it is a table's cell, where `<br>` is a line break. */
  readonly isCell?: boolean
}

/** Where `[label]: href "title"` leads. */
export interface LinkDefinition {
  readonly href: string
  readonly title: string
}

/** What `[^label]` stands for. While a document streams, the note itself may be yet to come. */
export interface NoteReference {
  readonly number: number
  readonly isDefined: boolean
}

/** What the rest of a document says about the labels in one of its texts. */
export interface Definitions {
  /** The link for `label`. */
  readonly link: (label: string) => LinkDefinition | undefined
  /** Whether `label` has no link, but may still get one. */
  readonly isAwaited: (label: string) => boolean
  /** The note for `label`. Notes are numbered in the order in which they are first asked for. */
  readonly note: (label: string) => NoteReference | undefined
}

/** What all the texts of one source are read with. */
export interface Scope {
  readonly options: MarkdownOptions
  readonly slots: Slots
  readonly effort: Effort
  /** Only a document has these. */
  readonly definitions?: Definitions
}

/** The `env` of the inline parser: one text, and what it is read with. */
export interface Context extends Scope {
  readonly text: InlineSource
  /** `definitions.link`, as the parser looks it up. */
  readonly references?: Record<string, LinkDefinition>
}

/** The context of the text that `state` is in. */
export function contextOf(state: Pick<StateInline, 'env'>): Context {
  return state.env as Context
}

/** Whether `state` reads the text itself, and not an image's description, which gets a state of its own. */
export function readsWholeText(state: StateInline): boolean {
  return state.src.length === contextOf(state).text.source.length
}
