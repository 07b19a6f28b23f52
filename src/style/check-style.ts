import { reject, warn } from '../support/diagnostics.js'
import { DESIGNS, FONTS, WEIGHTS, WIDTHS } from './fonts.js'
import type { BuiltInStyle } from './text-style.js'

/** For each key, the `typeof` of its values, and the strings it takes if it takes only some. */
function describeKeys(): Record<keyof BuiltInStyle, [string[], string[]?]> {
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
    strong: [['boolean']],
    em: [['boolean']],
    code: [['boolean']],
    del: [['boolean']],
    className: [['string']],
    css: [['object']],
  }
}

let keys: Map<string, [string[], string[]?]> | undefined

/** Development only: throws for a value of the wrong type, and warns of an unknown key or name. */
export function checkStyleKey(key: string, value: unknown, prop: string): void {
  if (value == null || value === false || key.startsWith('custom:')) return
  keys ??= new Map(Object.entries(describeKeys()))
  const [types, names] = keys.get(key) ?? []
  if (!types) return warn(`\`${prop}\` has the unknown style key \`${key}\`. Other CSS goes under \`css\`.`)
  if (types.includes(typeof value) || names?.includes(value as string)) return
  const takes = [...types.map((type) => `${type === 'object' ? 'an' : 'a'} ${type}`), ...(names ?? [])].join(
    ' or ',
  )
  if (!names || typeof value !== 'string') reject(`${prop}.${key}`, takes, value)
  warn(`\`${prop}.${key}\` takes ${takes}, so "${value}" has no effect.`)
}
