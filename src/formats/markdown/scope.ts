import { isEqual } from '../../text/equal.js'
import type { Content } from '../../text/content.js'
import type { Draft, Target } from './draft.js'
import type { Settings } from './settings.js'
import type { Tally } from './tally.js'

/** What a slot stands for. A placeholder that `values` lacks has no value. */
export interface Slotted {
  readonly written: string
  readonly value?: Content
  readonly isMissing?: boolean
}

/** What the rest of a document says about the labels in one of its texts. */
export interface Definitions {
  /** Where the link `label` leads. */
  readonly target: (label: string) => Target | undefined
  /** Whether `label` is defined, or a document that is still arriving may yet define it. */
  readonly linkState: (label: string) => DefinitionState
  readonly noteState: (label: string) => DefinitionState
  /** The number of a note. They are numbered in the order in which they are first asked for. */
  readonly noteNumber: (label: string) => number
}

/** Whether a label has its definition. */
export type DefinitionState = 'defined' | 'awaited' | 'none'

/** The ids of a document's headings. */
export interface Headings {
  /** The id of `heading`, which no heading before it has. */
  readonly idOf: (heading: Draft, slug: string) => string
  /** What a link to `#fragment` has to say to reach the heading that it means. */
  readonly fragmentFor: (fragment: string) => string
}

/** All that a text depends on, besides its own source. */
export interface Surroundings {
  readonly settings: Settings
  readonly definitions: Definitions
  readonly headings: Headings
  readonly slotted: (slot: string) => Slotted
}

/** Finds the function that answers one kind of question. */
type Topic<Respond> = (surroundings: Surroundings) => Respond

/**
 * All that a text can ask about. A question is kept for as long as its text is, so each topic is made here: a closure
 * made beside the call would hold that version of the document, and through it all the earlier ones.
 */
export const ABOUT = {
  target: ({ definitions }: Surroundings) => definitions.target,
  linkState: ({ definitions }: Surroundings) => definitions.linkState,
  noteState: ({ definitions }: Surroundings) => definitions.noteState,
  noteNumber: ({ definitions }: Surroundings) => definitions.noteNumber,
  id: ({ headings }: Surroundings) => headings.idOf,
  fragment: ({ headings }: Surroundings) => headings.fragmentFor,
  slot: ({ slotted }: Surroundings) => slotted,
  mention: ({ settings }: Surroundings) => settings.autolink!.mention!,
  hashtag: ({ settings }: Surroundings) => settings.autolink!.hashtag!,
  attribute:
    (key: string) =>
    ({ settings }: Surroundings) =>
      settings.attributes[key],
  syntax:
    (rule: number) =>
    ({ settings }: Surroundings) =>
      settings.syntax[rule].build,
} as const

/** A call that was made while a text was read, and what it returned. */
export interface Question {
  readonly pick: Topic<(...given: never) => unknown>
  readonly given: readonly unknown[]
  readonly answer: unknown
}

/** What the texts of one source are read in. */
export interface Scope extends Surroundings {
  readonly tally: Tally
  /** All that has been asked so far. */
  readonly questions: Question[]
  /** The placeholders that have drawn their warning. */
  readonly warned: Set<string>
}

/**
 * Calls a function of the surroundings, and notes the call. A text comes out the same as long as each of its calls
 * gets the same answer, which spares it when an inline function is made anew or some other label is defined.
 */
export function ask<Given extends unknown[], Answer>(
  scope: Scope,
  pick: Topic<(...given: Given) => Answer>,
  ...given: Given
): Answer {
  const answer = pick(scope)(...given)
  scope.questions.push({ pick, given, answer })
  return answer
}

/** Whether `now` gives the answers that `before` gave. A function that is still the same is not asked again. */
export function answersAlike(
  questions: readonly Question[],
  before: Surroundings,
  now: Surroundings,
): boolean {
  for (const { pick, given, answer } of questions) {
    const respond = pick(now)
    if (respond !== pick(before) && !isEqual(Reflect.apply(respond, undefined, given), answer)) return false
  }
  return true
}

/** What a text depends on without asking: the settings, less their functions. Streaming shows in its ending. */
function unasked({ attributes, autolink, syntax, ...flags }: Settings): unknown[] {
  return [
    { ...flags, streaming: undefined },
    Object.entries(attributes).map(([key, toStyle]) => [key, typeof toStyle]),
    autolink && { ...autolink, mention: !!autolink.mention, hashtag: !!autolink.hashtag },
    syntax.map(({ pattern }) => pattern),
  ]
}

/** Whether a text that was read with `before` holds for `now`, if its questions are answered alike. */
export function readAlike(before: Settings, now: Settings): boolean {
  return isEqual(unasked(before), unasked(now))
}
