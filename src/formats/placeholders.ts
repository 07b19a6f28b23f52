import type { Content } from '../text/content.js'
import { warn } from '../support/diagnostics.js'

/** What takes the place of each `{name}`. A value is never read as markup. */
export type Values = { readonly [name: string]: Content }

/** The pattern of a placeholder, for use with the `u` flag. The bound keeps a match off the stack's limit. */
export const PLACEHOLDER: string = '\\{[\\p{L}\\p{M}\\p{N}_$.-]{1,255}\\}'

/** The value for a placeholder such as `{name}`, or undefined if there is none. */
export function valueFor(placeholder: string, values: Values | undefined): Content {
  const name = placeholder.slice(1, -1)
  return values && Object.hasOwn(values, name) ? values[name] : undefined
}

/** Warns of a placeholder that has no value, and returns it to be shown. */
export function leavePlaceholder(placeholder: string): string {
  warn(`\`values\` has nothing for ${placeholder}, so it is shown as it is.`)
  return placeholder
}
