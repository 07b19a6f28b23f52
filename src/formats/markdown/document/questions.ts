import { isEqual } from '../../../runs/equal.js'
import type { Scope } from '../context.js'
import type { MarkdownOptions } from '../options.js'
import { Slots } from '../slots.js'

/** The parts of a scope that hold functions, through which a text depends on more than its own source. */
type Owner = 'attributes' | 'autolink' | 'definitions' | 'slots'
type Functions = Readonly<Record<string, (argument: unknown) => unknown>>

/**
 * A call that was made while a text was read. The text comes out the same as long as each call gives the same
 * answer, which spares it when an inline function is made anew or a definition for some other label arrives.
 */
export interface Question {
  readonly owner: Owner
  readonly name: string
  readonly argument: unknown
  readonly answer: unknown
}

function functionsOf(scope: Scope, owner: Owner): Functions {
  const functions: unknown =
    owner === 'definitions' || owner === 'slots' ? scope[owner] : scope.options[owner]
  return functions as Functions
}

/** A copy of an object in which each function is replaced. Anything but an object stays as it is. */
function replaceFunctions<Value>(value: Value, replace: (name: string) => Functions[string]): Value {
  if (!value || typeof value !== 'object') return value
  const entries = Object.entries(value).map(([name, member]) => [
    name,
    typeof member === 'function' ? replace(name) : member,
  ])
  return Object.fromEntries(entries) as Value
}

/** `scope` with functions that tell `record` of each call. */
export function watch(scope: Scope, record: (question: Question) => void): Scope {
  const watched = <Value>(owner: Owner, functions: Value): Value =>
    replaceFunctions(functions, (name) => (argument) => {
      const answer = functionsOf(scope, owner)[name](argument)
      record({ owner, name, argument, answer })
      return answer
    })
  const { options } = scope
  return {
    ...scope,
    options: {
      ...options,
      attributes: watched('attributes', options.attributes),
      autolink: watched('autolink', options.autolink),
    },
    definitions: watched('definitions', scope.definitions),
    slots: new Slots(watched('slots', { find: scope.slots.find }).find),
  }
}

/** Whether `now` gives the answers that `before` gave. A function that is still the same is not asked again. */
export function answersAlike(questions: readonly Question[], before: Scope, now: Scope): boolean {
  return questions.every(({ owner, name, argument, answer }) => {
    const functions = functionsOf(now, owner)
    return functions[name] === functionsOf(before, owner)[name] || isEqual(functions[name](argument), answer)
  })
}

/** What a text depends on without asking: the options, with all functions taken as one. */
function settingsOf({ attributes, autolink, images, breaks }: MarkdownOptions): unknown[] {
  return [
    replaceFunctions(attributes, () => String),
    replaceFunctions(autolink, () => String),
    images,
    breaks,
  ]
}

/** Whether texts that were read with one set of options can be kept for the other, if the answers are alike. */
export function haveSameSettings(before: MarkdownOptions, now: MarkdownOptions): boolean {
  return isEqual(settingsOf(before), settingsOf(now))
}
