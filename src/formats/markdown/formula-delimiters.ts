// Where a formula starts and ends. The block stage needs it too, since the lines of a display formula start no block.

import { matchesAt } from '../../support/patterns.js'
import { SLOT_START } from '../slot.js'

/** A formula in a source. */
export interface FoundFormula {
  readonly tex: string
  readonly display: boolean
  readonly end: number
}

/** A formula, or `open` if the text stops before its closing delimiter, or undefined if there is none. */
export type Finding = FoundFormula | 'open' | undefined

// Not `\n` or `\t` of a string in a program.
const TEX_COMMAND: RegExp = /\\(?:[A-Za-z]{2}|[,;:!{}|%#& SP])/
const HALF_A_COMMAND: RegExp = /\\[A-Za-z]/
const MATH_SIGN: RegExp = /\\[A-Za-z,;! ]|(?<!\\)[\^_=+*/<>{|\p{Sm}\ufdd0]|\w\(| - |\d!/u
const TWO_WORDS: RegExp = /\p{L}{3}[.,;:!?]?\s+\p{L}{3}/u

/** The offset of the next `closer` before `limit`, which is `limit` if there is none, and -1 if `opener` or code comes first. */
function findCloser(source: string, from: number, limit: number, opener: string, closer: string): number {
  for (let offset = from; offset < limit; offset++) {
    const character = source[offset]
    if (character === closer[0] && source.startsWith(closer, offset)) return offset
    if (character === '`' || (character === opener[0] && source.startsWith(opener, offset))) return -1
    if (character === '\\') offset++
  }
  return limit
}

function findBetween(source: string, start: number, limit: number, opener: string, closer: string): Finding {
  const texEnd = findCloser(source, start + opener.length, limit, opener, closer)
  if (texEnd === limit)
    return isOnItsWay(source, start, opener, source.slice(start + opener.length, limit)) ? 'open' : undefined
  const tex = texEnd < 0 ? '' : source.slice(start + opener.length, texEnd)
  const display = opener !== '$' && opener !== '\\('
  return tex.trim() ? { tex, display, end: texEnd + closer.length } : undefined
}

const LINE_START: RegExp = /(?<=(?:^|\n)[ \t>]{0,40})/y
const ALONE_ON_ITS_LINE: RegExp =
  /(?<=(?:^|\n)[ \t>*+\d.)-]{0,40})(?:\$\$|\\\[|\\begin\{[\w*]+\})[ \t]*(?:\n|$)/y

const COMMANDS_AND_OPEN_BRACE: RegExp = /\\[A-Za-z]+|\{[^]*/g
const GAP: string = String.raw`[.,;:!?]?\s+`
// Three words, though not `dx dy dz`. Scripts without spaces have no words to count, but long rows of letters.
const SENTENCE: RegExp = new RegExp(
  String.raw`\p{L}{2}${GAP}\p{L}{3,40}${GAP}\p{L}{2}|\p{L}{3}${GAP}(?:\p{L}{1,2}${GAP}){1,3}\p{L}{3}|\p{Lo}{8}|[。，]`,
  'u',
)

/** The part of `tex` in which words would be out of place: all but its commands and what is in braces. */
function bareOf(tex: string): string {
  return withoutBraces(tex).replace(COMMANDS_AND_OPEN_BRACE, '\\')
}

// `($$)`, `$$, cheap`, `$5 and`, `$HOME\Documents`, `$env:TEMP\a` and `C:\Users`.
const PRICE_OR_PATH: RegExp =
  /^\s?[).,;:!?*]|^\d[\d.,]{0,20}\w?[\s,;]+\p{L}{2}|^[({]?[A-Za-z_]{3}[\w:]*[)}]?\\|\b[A-Z]:\\(?!math)/u
const BLOCK_BELOW: RegExp = /^[ \t]*\n(?:[^]*\n)?[ \t>]*(?:[-*+|#]|\d{1,9}[.)])/
const SURE_SIGN: RegExp = /\\[A-Za-z]|[\^_=]/

/**
 * Whether the formula that opens at `start` is likely to close, if a streaming text has got as far as `tex`. All after
 * its opener is hidden until then, so one that is followed by prose must be given up.
 */
function isOnItsWay(source: string, start: number, opener: string, tex: string): boolean {
  if (matchesAt(ALONE_ON_ITS_LINE, source, start)) return true
  const bare = bareOf(tex)
  if (SENTENCE.test(bare) || (BLOCK_BELOW.test(tex) && !SURE_SIGN.test(tex))) return false
  return opener[0] !== '$' || !(PRICE_OR_PATH.test(tex) || TWO_WORDS.test(bare))
}

/** `\[1\]` and `\[the notes\]` are escaped brackets. A formula has a sign, or is set apart from the text. */
function isEscapedBrackets(source: string, start: number, { tex }: FoundFormula): boolean {
  if (tex.includes('\n') || TEX_COMMAND.test(tex)) return false
  // Around a link, or as an index in `list\[i + 1\]`, they are escaped whatever they hold.
  if (tex.includes('](') || /[A-Za-z\d]/.test(source.charAt(start - 1))) return true
  return !MATH_SIGN.test(tex) && !(tex[0] === ' ' && matchesAt(LINE_START, source, start))
}

/** `$$ or $$$` and `$$ for lunch and $$` are how dear something is. */
function isPriceLevel(source: string, { tex, end }: FoundFormula): boolean {
  const isProse = !MATH_SIGN.test(tex) && (TWO_WORDS.test(tex) || /^[\s,.)/-]+(?:[a-z]{2,3}\s+)?$/.test(tex))
  return isProse || (source[end] === '$' && source[end + 1] !== '$' && !TEX_COMMAND.test(tex))
}

// Models write these with no delimiter around them, as LaTeX allows.
const ENVIRONMENT: RegExp =
  /\\begin\{((?:equation|align(?:at|ed)?|gather(?:ed)?|split|cases|array|[pbBvV]?matrix)\*?)\}/y

function findEnvironment(source: string, start: number, limit: number): Finding {
  ENVIRONMENT.lastIndex = start
  const match = ENVIRONMENT.exec(source)
  const found = match ? findBetween(source, start, limit, match[0], `\\end{${match[1]}}`) : undefined
  return typeof found === 'object' ? { ...found, tex: source.slice(start, found.end) } : found
}

/** The display formula at `start`, which has to close before `limit`. */
export function findDisplayFormula(source: string, start: number, limit: number): Finding {
  if (source.startsWith('\\b', start)) return findEnvironment(source, start, limit)
  if (source.startsWith('\\[', start)) {
    const found = findBetween(source, start, limit, '\\[', '\\]')
    return typeof found === 'object' && isEscapedBrackets(source, start, found) ? undefined : found
  }
  if (!source.startsWith('$$', start) || source[start + 2] === '$') return undefined
  const found = findBetween(source, start, limit, '$$', '$$')
  return typeof found === 'object' && isPriceLevel(source, found) ? undefined : found
}

/** The end of the display formula at `start`, or 0. One that a streaming source stops in runs to Infinity. */
export function displayFormulaEnd(source: string, start: number, limit: number, streaming: boolean): number {
  const found = findDisplayFormula(source, start, Math.min(limit, source.length))
  if (found === 'open') return streaming && limit === Infinity ? Infinity : 0
  return found?.end ?? 0
}

/** How far a display formula may reach if it has blank lines in it. */
export const LONGEST_SPACED_FORMULA: number = 2000

const HEADING_OR_FENCE: RegExp = /\n[ \t>]*(?:#|~~~)/
const LINE_END: RegExp = /[ \t.,]*\n/y

/** Whether a display formula at `start` may have blank lines in it, since its opener has a line to itself. */
export function mayBeSpaced(source: string, start: number): boolean {
  return matchesAt(ALONE_ON_ITS_LINE, source, start)
}

/** As `displayFormulaEnd`, across blank lines. The formula has to close soon, at the end of a line, with no prose in it. */
export function spacedFormulaEnd(source: string, start: number, streaming: boolean): number {
  const limit = Math.min(start + LONGEST_SPACED_FORMULA, source.length)
  const found = findDisplayFormula(source, start, limit)
  if (!found) return 0
  const written = source.slice(start, found === 'open' ? limit : found.end)
  if (HEADING_OR_FENCE.test(written) || SENTENCE.test(bareOf(written))) return 0
  if (found === 'open') return streaming && limit === source.length ? Infinity : 0
  return matchesAt(LINE_END, source, found.end) ? found.end : 0
}

/** The formula in GitHub's form at `start`, where a backtick stands inside each dollar. */
export function findInBackticks(source: string, start: number): Finding {
  const closer = source.indexOf('`', start + 2)
  const tex = source.slice(start + 2, closer < 0 ? undefined : closer)
  if (closer < 0 || closer === source.length - 1)
    return isOnItsWay(source, start, '$`', tex) ? 'open' : undefined
  return source[closer + 1] === '$' && tex.trim() ? { tex, display: false, end: closer + 2 } : undefined
}

/** The formula in `\(…\)` at `start`. */
export function findInParentheses(source: string, start: number): Finding {
  return findBetween(source, start, source.length, '\\(', '\\)')
}

// `$_GET` and `$_.Name` are variables, where `$_2$` and `$^{14}$` are scripts.
const LEADING_SCRIPT: RegExp = /^(?:\^|_(?![A-Za-z]{2}|[.,)\s]))/
const BRACES: RegExp = /\{[^{}]*\}/g
const NOT_IN_A_FORMULA: RegExp = /^_|\/$|["\n]|\*\*|\]\(|(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Common}])\p{L}/u
const OPERATOR: RegExp = /[\^_=+*/<>(\p{Sm}-]/u
const MAX_BRACE_DEPTH: number = 4

function withoutBraces(tex: string): string {
  let rest = tex
  for (let depth = 0; depth < MAX_BRACE_DEPTH && rest.includes('}'); depth++) rest = rest.replace(BRACES, '')
  return rest
}

/** Whether the text between two single dollars is TeX. More often they are prices or variables. */
function isTex(tex: string, before: string, after: string): boolean {
  const isPadded = /^\s/.test(tex)
  if (isPadded !== /\s/.test(tex.slice(-1))) return false
  // Each dollar starts a name, as in `$folder\logs\$file`.
  if (/^[A-Za-z]{3}/.test(tex) && /[A-Za-z_]/.test(after)) return false
  if (TEX_COMMAND.test(tex) || LEADING_SCRIPT.test(tex.trimStart())) return true
  if (/[A-Za-z\d]$/.test(before) || /[A-Za-z\d{(]/.test(after) || after === SLOT_START) return false
  const outside = withoutBraces(tex)
  if (NOT_IN_A_FORMULA.test(outside) || TWO_WORDS.test(outside)) return false
  // Some currencies follow their number, as in `5 $ or 10 $`.
  return !isPadded || (!/\d\s$/.test(before) && (OPERATOR.test(outside) || !/\p{L}{2}/u.test(outside)))
}

/** The formula in `$…$` at `start`. If the source `isCut`, it is open while it holds a command and may go on. */
export function findInDollars(source: string, start: number, isCut: boolean): Finding {
  const found = findBetween(source, start, source.length, '$', '$')
  if (!found) return undefined
  if (found === 'open' || (isCut && found.end === source.length))
    return TEX_COMMAND.test(source.slice(start)) || (isCut && HALF_A_COMMAND.test(source.slice(-2)))
      ? 'open'
      : undefined
  const before = source.slice(Math.max(start - 2, 0), start)
  return isTex(found.tex, before, source.charAt(found.end)) ? found : undefined
}
