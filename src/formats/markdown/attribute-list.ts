import { matchEnd } from '../../unicode/rewrite.js'
import { COST, type Effort } from '../effort.js'
import { SLOT } from '../slot.js'
import type { Scalar } from './options.js'

/** The keys of `(key: value, …)`, each with its value as written, and the offset after the list. */
export interface AttributeList {
  readonly entries: readonly (readonly [key: string, literal: string])[]
  readonly end: number
}

const STRING: string = `"(?:[^"\\\\\\n]|\\\\.)*"|'(?:[^'\\\\\\n]|\\\\.)*'`
const NUMBER: string =
  '[+-]?(?:0[xX][\\da-fA-F]+|(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|Infinity|NaN)'
const ENTRY: RegExp = new RegExp(
  `\\s*([\\p{L}_$][\\p{L}\\p{M}\\p{N}_$-]*|${STRING})\\s*:\\s*(${STRING}|${NUMBER}|true|false|null|${SLOT})\\s*(?:,|(?=\\)))`,
  'uy',
)
const END: RegExp = /\s*\)/y
// A backslash before a slot stays a backslash.
const ESCAPE: RegExp = /\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^\ufdd0])/g
const CONTROL: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' }

/** Whether a literal is a string. */
export function isQuoted(literal: string): boolean {
  return literal[0] === '"' || literal[0] === "'"
}

/** `fill` gets the stretches between escapes, so an escape can neither spell a slot nor act on a value. */
function readString(literal: string, fill: (text: string) => string): string {
  const parts = literal.slice(1, -1).split(ESCAPE)
  let result = ''
  for (let index = 0; index < parts.length; index += 2) {
    const escape = parts[index + 1] ?? ''
    result += fill(parts[index])
    result += escape[1] ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (CONTROL[escape] ?? escape)
  }
  return result
}

/** Reads the list that opens at `start`, or returns undefined if it is malformed. */
export function parseAttributeList(source: string, start: number, effort: Effort): AttributeList | undefined {
  if (source[start] !== '(') return undefined
  effort.spend(COST.parentheses)
  const entries: [string, string][] = []
  for (let offset = start + 1; ; offset = ENTRY.lastIndex) {
    const end = matchEnd(END, source, offset)
    if (end) return { entries, end }
    ENTRY.lastIndex = offset
    const entry = ENTRY.exec(source)
    if (!entry) return undefined
    effort.spend(COST.token + entry[0].length * COST.character)
    entries.push([isQuoted(entry[1]) ? readString(entry[1], String) : entry[1], entry[2]])
  }
}

/** The value of a literal other than a bare slot. `fill` puts the values into a string. */
export function readScalar(literal: string, fill: (text: string) => string): Scalar {
  if (isQuoted(literal)) return readString(literal, fill)
  if (/^[tfn]/.test(literal)) return JSON.parse(literal) as boolean | null
  // Number() takes no sign before a hexadecimal.
  return (literal[0] === '-' ? -1 : 1) * Number(literal.replace(/^[+-]/, ''))
}
