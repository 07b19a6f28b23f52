import type { TextStyle } from './text-style.js'

/** The typed keys whose strings, or whose object's strings, are written into CSS. */
const KEYS_WITH_CSS_VALUES: readonly string[] = [
  'color',
  'backgroundColor',
  'tint',
  'font',
  'underline',
  'strikethrough',
  'tracking',
  'baselineOffset',
] satisfies (keyof TextStyle)[]

function isOneValue(value: unknown): boolean {
  if (typeof value !== 'string') return true
  // An escape can spell the name of any function.
  const mayHideFunction = value.includes('\\') && value.includes('(')
  return !mayHideFunction && !/;|(url|src|image|image-set)\(/i.test(value)
}

/** Whether the value of a style's key would add a second declaration, or load something. */
export function overreaches(key: string, value: unknown): boolean {
  if (!value || !KEYS_WITH_CSS_VALUES.includes(key)) return false
  return !(typeof value === 'object' ? Object.values(value).flat() : [value]).every(isOneValue)
}
