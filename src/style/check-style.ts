import { reject, warn } from '../support/diagnostics.js'
import { DESIGNS, FONTS, WEIGHTS, WIDTHS } from './fonts.js'
import { CUSTOM_PREFIX } from './define-style.js'
import type { TextStyle } from './text-style.js'

/** For each key, the `typeof` of its values, and the strings it takes if it takes only some. */
function describeKeys(): Record<keyof TextStyle, [string[], string[]?]> {
  return {
    color: [['string']],
    backgroundColor: [['string']],
    tint: [['string']],
    font: [['object'], Object.keys(FONTS)],
    fontWeight: [['number'], WEIGHTS],
    fontDesign: [[], Object.keys(DESIGNS)],
    fontWidth: [[], Object.keys(WIDTHS)],
    bold: [['boolean']],
    italic: [['boolean']],
    monospacedDigit: [['boolean']],
    underline: [['boolean', 'object']],
    strikethrough: [['boolean', 'object']],
    tracking: [['number', 'string']],
    baselineOffset: [['number', 'string']],
    lang: [['string']],
    link: [['string']],
    title: [['string']],
    onClick: [['function']],
    footnote: [['number']],
    strong: [['boolean']],
    em: [['boolean']],
    code: [['boolean']],
    del: [['boolean']],
    ins: [['boolean']],
    kbd: [['boolean']],
    sub: [['boolean']],
    sup: [['boolean']],
    small: [['boolean']],
    className: [['string']],
    css: [['object']],
  }
}

let keys: Map<string, [string[], string[]?]> | undefined

/** What is wrong with a key and its value, if anything. A wrong type is an error; an unknown name is not. */
export function findStyleProblem(
  key: string,
  value: unknown,
): { takes?: string; isError: boolean } | undefined {
  if (value == null || value === false || key.startsWith(CUSTOM_PREFIX)) return undefined
  keys ??= new Map(Object.entries(describeKeys()))
  const [types, names] = keys.get(key) ?? []
  if (!types) return { isError: false }
  if (types.includes(typeof value) || (typeof value === 'string' && names?.includes(value))) return undefined
  const kinds = types.map((type) => `${type === 'object' ? 'an' : 'a'} ${type}`)
  return { takes: [...kinds, ...(names ?? [])].join(' or '), isError: !names || typeof value !== 'string' }
}

/** Development only: throws for a value of the wrong type, and warns of an unknown key or name. */
export function checkStyleKey(key: string, value: unknown, prop: string): void {
  const problem = findStyleProblem(key, value)
  if (!problem) return
  const { takes, isError } = problem
  if (!takes) warn(`\`${prop}\` has the unknown style key \`${key}\`. Other CSS goes under \`css\`.`)
  else if (isError) reject(`${prop}.${key}`, takes, value)
  else warn(`\`${prop}.${key}\` takes ${takes}, so "${String(value)}" has no effect.`)
}
