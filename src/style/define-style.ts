import { reject } from '../support/diagnostics.js'
import type { ApplyStyle, TextStyle } from './text-style.js'

/** How a `TextStyle` spells a key made with `defineStyle`, which keeps it apart from the built-in ones. */
export const CUSTOM_PREFIX: string = 'custom:'

/** Makes a style with a key of one's own. With no argument the value is `true`; `false` turns the key off. */
export type StyleFactory<Value> = (...value: [] | [value: Value | false | null | undefined]) => TextStyle

/** Defines a style key that merges like a built-in one. `apply` renders each stretch of an equal value. */
export function defineStyle<Value = true>(key: string, apply: ApplyStyle<Value>): StyleFactory<Value> {
  if (typeof key !== 'string') reject('defineStyle', 'a string as its key', key)
  if (typeof apply !== 'function') reject('defineStyle', 'a function to apply the style', apply)
  return (...given) => {
    const value = given.length ? given[0] : true
    return { [CUSTOM_PREFIX + key]: value == null || value === false ? value : { value, apply } }
  }
}
