import { matchEnd } from '../../../support/patterns.js'
import { readStyle } from '../../../style/read-style.js'
import type { Style } from '../../../style/style.js'
import { reject } from '../../../support/diagnostics.js'
import { SLOT } from '../../slot.js'
import type { Scalar } from '../options.js'
import { ABOUT, ask, type Scope } from '../scope.js'
import { fillString, hasSlot, valueIn } from '../slots.js'
import type { Tally } from '../tally.js'
import type { AttributeList } from './mark.js'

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

function isQuoted(literal: string): boolean {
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
export function parseAttributeList(source: string, start: number, tally: Tally): AttributeList | undefined {
  if (source[start] !== '(') return undefined
  const entries: [string, string][] = []
  for (let offset = start + 1; ; offset = ENTRY.lastIndex) {
    const end = matchEnd(END, source, offset)
    if (end) return { entries, end }
    ENTRY.lastIndex = offset
    const entry = ENTRY.exec(source)
    if (!entry) return undefined
    tally.add()
    entries.push([isQuoted(entry[1]) ? readString(entry[1], String) : entry[1], entry[2]])
  }
}

/** The value of a literal other than a bare slot. `fill` puts the values into a string. */
function readScalar(literal: string, fill: (text: string) => string): Scalar {
  if (isQuoted(literal)) return readString(literal, fill)
  if (/^[tfn]/.test(literal)) return JSON.parse(literal) as boolean | null
  // Number() takes no sign before a hexadecimal.
  return (literal[0] === '-' ? -1 : 1) * Number(literal.replace(/^[+-]/, ''))
}

function readValue(literal: string, scope: Scope): Scalar {
  if (isQuoted(literal) || !hasSlot(literal)) return readScalar(literal, (text) => fillString(text, scope))
  const value = valueIn(literal, scope)
  return typeof value === 'object' && value ? fillString(literal, scope) : (value as Scalar)
}

/** The style that the app's `attributes` make of a list. */
export function styleOfList({ entries }: AttributeList, scope: Scope): Style {
  const { attributes } = scope.settings
  const styles = entries.map(([key, literal]) => {
    if (!Object.hasOwn(attributes, key)) return undefined
    if (typeof attributes[key] !== 'function')
      reject('attributes', 'a function for each key', attributes[key])
    return ask(scope, ABOUT.attribute(key), readValue(literal, scope))
  })
  return readStyle(styles, 'attributes')
}
