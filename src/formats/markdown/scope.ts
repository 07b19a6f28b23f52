import { reject } from '../../support/diagnostics.js'
import { isEqual } from '../../text/equal.js'
import type { Build, Content } from '../../text/content.js'
import type { Draft } from './draft.js'
import type { ParserSettings } from './settings.js'
import type { Tally } from './tally.js'
import type { Target } from './targets.js'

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
  /** Gives a note the next number, unless it has one. */
  readonly cite: (label: string) => void
  /** The number of a note that has been cited. */
  readonly noteNumber: (label: string) => number
}

/** Whether a label has its definition. */
export type DefinitionState = 'defined' | 'awaited' | 'none'

/** The ids of a document's headings and anchors. */
export interface Headings {
  /** Gives `heading` an id that no heading before it has, unless it has one. */
  readonly add: (heading: Draft, slug: string) => void
  /** The id of a heading that has been added. */
  readonly idOf: (heading: Draft) => string
  /** Makes `name` a target for links. */
  readonly addAnchor: (name: string) => void
  /** The id of the anchor `name`. It has none if a heading has that id. */
  readonly idOfAnchor: (name: string) => string | undefined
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
  anchor: ({ headings }: TextContext) => headings.idOfAnchor,
  url: ({ settings }: TextContext) => settings.urlTransform!,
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

/** What a text takes from its document, which changes what the later ones get: a note's number, or an id. */
export type Claim =
  | { readonly note: string }
  | { readonly anchor: string }
  | { readonly heading: Draft; readonly slug: string }

/** One of the things that a text did outside itself while it was read. */
export type Step = Question | Claim

/** What the texts of one source are read in. */
export interface Scope extends TextContext {
  readonly tally: Tally
  /** All that has been asked and claimed so far. */
  readonly steps: Step[]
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
  scope.steps.push({ pick, given, answer })
  return answer
}

function grant(claimed: Claim, { definitions, headings }: TextContext): void {
  if ('note' in claimed) definitions.cite(claimed.note)
  else if ('anchor' in claimed) headings.addAnchor(claimed.anchor)
  else headings.add(claimed.heading, claimed.slug)
}

/** Makes a claim, and notes it, so that a text which is kept can make it again. */
export function claim(scope: Scope, claimed: Claim): void {
  grant(claimed, scope)
  scope.steps.push(claimed)
}

/** Claims the anchor `name`, and returns its id, if it gets one. */
export function claimAnchor(scope: Scope, name: string): string | undefined {
  claim(scope, { anchor: name })
  return ask(scope, ABOUT.anchor, name)
}

/** Whether `now` gives the answer that `before` gave. A function that is still the same is not asked again. */
function answersAlike({ pick, given, answer }: Question, before: TextContext, now: TextContext): boolean {
  const respond = pick(now)
  return respond === pick(before) || isEqual(Reflect.apply(respond, undefined, given), answer)
}

/**
 * Takes the `steps` of a text again in `now`, and says whether it got through them all. It stops at the first answer
 * that differs. The claims up to there stand, since reading the text anew makes the same ones.
 */
export function replay(steps: readonly Step[], before: TextContext, now: TextContext): boolean {
  for (const step of steps) {
    if (!('pick' in step)) grant(step, now)
    else if (!answersAlike(step, before, now)) return false
  }
  return true
}

/** What the app's `urlTransform` makes of `url`, or undefined if it refuses it. */
export function transformUrl(url: string, kind: 'link' | 'image', scope: Scope): string | undefined {
  if (!scope.settings.urlTransform) return url
  const given: unknown = ask(scope, ABOUT.url, url, kind)
  if (!given) return undefined
  return typeof given === 'string'
    ? given
    : reject('urlTransform', 'a function that returns a string or null', given)
}
