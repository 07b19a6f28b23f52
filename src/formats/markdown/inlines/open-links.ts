// What a streaming text shows of a link that is not whole: its label, with no link.

import { matchEnd } from '../../../support/patterns.js'
import { ABOUT, ask } from '../scope.js'
import type { Bracket, Closing } from './bracket.js'
import type { Scanner } from './scanner.js'

// After a word, an exclamation mark ends a sentence.
const LONE_SIGN: RegExp = /(?:\[|(?<![^\s[])!)$/y
// A number in brackets is as often a citation, which keeps them, as the label of a link.
const CARET_OR_CITATION: RegExp = /(?:\^|\[\d{1,3}[,\]]?)$/y

/** Whether all that is left of the text is the start of a bracket, which the next characters will decide. */
export function isUndecidedBracket(scan: Scanner): boolean {
  // After a word it is an index, unless the app has marks of its own, which citations often are.
  const mayBeCitation =
    !scan.followsWord() || (scan.scope.settings.syntax.length > 0 && scan.source[scan.offset] === '[')
  return scan.isCutIn(LONE_SIGN) || (scan.isCutIn(CARET_OR_CITATION) && mayBeCitation)
}

/** Whether the bracket at `offset` starts a mark of the app's, or half a citation that may become one. */
export function mayStartOwnMark({ source, ending, scope, ownMarkStart }: Scanner, offset: number): boolean {
  if (offset === ownMarkStart) return true
  return (
    ending === 'cut' && scope.settings.syntax.length > 0 && matchEnd(CARET_OR_CITATION, source, offset) > 0
  )
}

/** How the label of `bracket` shows for now, and where its first mark starts. */
function asLabel(scan: Scanner, { sign, start, labelStart }: Bracket): Omit<Closing, 'end'> {
  // After a word, `!` and `^` are more likely signs of their own.
  if (scan.followsWord(start)) return { effect: { kind: 'label' }, start: labelStart - 1 }
  // An image has nothing to show until it is whole, unless images are off.
  return { effect: { kind: sign === '![' && scan.scope.settings.images ? 'hidden' : 'label' }, start }
}

/** Whether `bracket` hangs on a word, as an index does. */
const isOnWord = (scan: Scanner, { labelStart }: Bracket): boolean => scan.followsWord(labelStart - 1)

const isNote = ({ source }: Scanner, { labelStart }: Bracket): boolean => source[labelStart] === '^'

/** Where the parenthesis at `start` is closed, or the end of `source`. One in a quoted string does not count. */
function skipParentheses(source: string, start: number): number {
  let depth = 0
  let quote = ''
  for (let offset = start; offset < source.length; offset++) {
    const character = source[offset]
    if (character === '\\') offset++
    else if (quote) quote = character === quote ? '' : quote
    else if ((character === '"' || character === "'") && /[\s:]/.test(source[offset - 1])) quote = character
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return offset
  }
  return source.length
}

const HALF_A_DESTINATION: RegExp = /\(\s*(?:<[^<>\n]*>?|[^\s<]\S*)?(?:\s+["'(]|\s*$)/y
const HALF_A_REFERENCE: RegExp = /\[[^[\]]{0,999}$/y
const REFERENCE: RegExp = /\[[^[\]]{0,999}\]/y
const NUMBER: RegExp = /\[\d+\]/y

/** How far parentheses have been searched. Those inside others that close are closed too, which spares a search. */
const searched = (): { end: number } => ({ end: 0 })

function stopsInParentheses(scan: Scanner, { sign }: Bracket, start: number): boolean {
  const { source } = scan
  const known = scan.once(searched)
  if (start >= known.end) known.end = skipParentheses(source, start)
  else if (known.end < source.length || source.indexOf(')', start) >= 0) return false
  return known.end === source.length && (sign === '^[' || matchEnd(HALF_A_DESTINATION, source, start) > 0)
}

/** Whether `[label][` is more likely two citations or indices than the start of a link. */
function isIndex(scan: Scanner, bracket: Bracket): boolean {
  return isOnWord(scan, bracket) || matchEnd(NUMBER, scan.source, bracket.start) > 0
}

/** Whether the text stops in what follows the label: its destination, its reference or its attributes. */
function stopsAfterLabel(scan: Scanner, bracket: Bracket): boolean {
  const { source } = scan
  const start = scan.offset + 1
  if (start === source.length) return scan.ending === 'cut' && !isOnWord(scan, bracket)
  if (source[start] === '(') return stopsInParentheses(scan, bracket, start)
  return source[start + 1] !== '^' && !isIndex(scan, bracket) && matchEnd(HALF_A_REFERENCE, source, start) > 0
}

/** The label alone of a link that a streaming text stops in, after its `]`. */
export function closeHalfALink(scan: Scanner, bracket: Bracket): Closing | undefined {
  if (scan.ending === 'closed' || isNote(scan, bracket) || !stopsAfterLabel(scan, bracket)) return undefined
  return { ...asLabel(scan, bracket), end: scan.source.length }
}

// A space, or a list or an interval such as [1, 2], [-0.5, 1) or [a, b).
const UNLIKELY_LABEL: RegExp = / |[-+−]?(?:[\d.]+|[A-Za-z]),(?!\d{3})/y

/** Hides a bracket that a streaming text has left open, if it likely starts a link. */
export function openLabel(scan: Scanner, bracket: Bracket): void {
  const { index, labelStart } = bracket
  if (isNote(scan, bracket) || isOnWord(scan, bracket) || matchEnd(UNLIKELY_LABEL, scan.source, labelStart))
    return
  scan.marks[index] = { kind: 'open', ...asLabel(scan, bracket), end: labelStart }
}

/** Whether two labels are members of a series, as in `[Source A][Source B]` or `数组[i][j]`. */
function isSeries(label: string, reference: string, before: string): boolean {
  const stem = reference.slice(0, -1)
  if (label === reference || label.length !== reference.length || !label.startsWith(stem)) return false
  return stem !== '' || /\p{L}/u.test(before)
}

/** The label alone of `[label][reference]`, while a streaming document may still define the reference. */
export function closeAwaitedLink(scan: Scanner, bracket: Bracket): Closing | undefined {
  const { source, offset } = scan
  const end = matchEnd(REFERENCE, source, offset + 1)
  if (!end || bracket.sign === '^[' || isNote(scan, bracket) || isIndex(scan, bracket)) return undefined
  const label = source.slice(bracket.labelStart, offset)
  const reference = source.slice(offset + 2, end - 1) || label
  if (reference[0] === '^' || reference.length > 999) return undefined
  if (isSeries(label, reference, source.charAt(bracket.start - 1))) return undefined
  const state = ask(scan.scope, ABOUT.linkState, reference)
  return state === 'awaited' ? { ...asLabel(scan, bracket), end } : undefined
}
