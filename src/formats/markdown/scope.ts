import { isEqual } from '../../text/equal.js'
import type { Build, Content } from '../../text/content.js'
import type { Draft, Target } from './draft.js'
import type { ParserSettings } from './settings.js'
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
export interface TextContext {
  readonly settings: ParserSettings
  readonly definitions: Definitions
  readonly headings: Headings
  readonly slotted: (slot: string) => Slotted
}

/** Finds the function that answers one kind of question. */
type Topic<Respond> = (context: TextContext) => Respond

/**
 * All that a text can ask about. A question is kept for as long as its text is, so each topic is made here: a closure
 * made beside the call would hold that version of the document, and through it all the earlier ones.
 */
export const ABOUT = {
  target: ({ definitions }: TextContext) => definitions.target,
  linkState: ({ definitions }: TextContext) => definitions.linkState,
  noteState: ({ definitions }: TextContext) => definitions.noteState,
  noteNumber: ({ definitions }: TextContext) => definitions.noteNumber,
  id: ({ headings }: TextContext) => headings.idOf,
  fragment: ({ headings }: TextContext) => headings.fragmentFor,
  slot: ({ slotted }: TextContext) => slotted,
  mention: ({ settings }: TextContext) => settings.autolink!.mention!,
  hashtag: ({ settings }: TextContext) => settings.autolink!.hashtag!,
  attribute:
    (key: string): Topic<ParserSettings['attributes'][string]> =>
    ({ settings }) =>
      settings.attributes[key],
  syntax:
    (rule: number): Topic<Build> =>
    ({ settings }) =>
      settings.syntax[rule].build,
} as const

/** A call that was made while a text was read, and what it returned. */
export interface Question {
  readonly pick: Topic<(...given: never) => unknown>
  readonly given: readonly unknown[]
  readonly answer: unknown
}

/** What the texts of one source are read in. */
export interface Scope extends TextContext {
  readonly tally: Tally
  /** All that has been asked so far. */
  readonly questions: Question[]
  /** The placeholders that have drawn their warning. */
  readonly warned: Set<string>
}

/**
 * Calls a function of the context, and notes the call. A text comes out the same as long as each of its calls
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
export function answersAlike(questions: readonly Question[], before: TextContext, now: TextContext): boolean {
  for (const { pick, given, answer } of questions) {
    const respond = pick(now)
    if (respond !== pick(before) && !isEqual(Reflect.apply(respond, undefined, given), answer)) return false
  }
  return true
}
