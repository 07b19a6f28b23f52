// Where a link ends: before the first character that no path holds, less the punctuation of the sentence.

import { matchesAt } from '../../support/patterns.js'
import { isBlank } from './blanks.js'
import { ANY_LETTER, INVISIBLE, LETTER, readAt, sticky } from './characters.js'
import { isWikiPath, MAX_URL_LENGTH, PATH_TEXT, WIKI_TEXT } from './path-text.js'

/** The end of an address. Part of an address leads to the wrong place, so one that is not whole stays text. */
export interface LinkEnd {
  readonly end: number
  readonly isWhole: boolean
}

// An unclosed bracket gives back all that follows it, so this is also how often one character can be read.
const MAX_OPEN_BRACKETS: number = 4

const CLOSING_BRACKETS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' }
const OPENING_QUOTE: RegExp = sticky('(?<=[=:(,+[{]|%20)"', "(?<==)'", `(?<=[/_])"(?=${ANY_LETTER})`)
// A quote at the start of a word may be an apostrophe, as in 's-Hertogenbosch, so it needs no partner.
// So may one after the type of a value that a filter compares: id%20eq%20guid'1'.
const LOOSE_QUOTE: RegExp =
  /(?<=[/_:(,+&'-]|%[\dA-F]{2}|(?:%20|\+)(?:eq|ne|[gl][te]|has)(?:%20|\+)[\w.]{1,60})'/iy
// Around a word of a title, or with more of the path after them. Elsewhere they are the sentence's.
const TITLE_QUOTES: Readonly<Record<string, string | undefined>> = {
  '«': '»',
  '“': '”',
  '„': '“',
  '「': '」',
  '『': '』',
  '《': '》',
}
const QUOTE_IN_TITLE: RegExp = /(?<=[/_(])|.[^\s_]{1,100}[»”“」』》]_/y
const QUOTE_AMID_PATH: RegExp = /(?<=[-/_]).[^\s/]{1,100}[»”“」』》](?:[-/_]\w|\.[a-z]{2,4}\b)/y
// Numbers in brackets after an address, with no more of it to come.
const CITATIONS: RegExp = /(?:\[\^?\d{1,3}\]){1,20}(?![\w=/%&[]|[.?#]\w)/y
// Signs that a path may hold, but that may also end it.
const DOUBTFUL_SIGN: RegExp = /[*~'|,;]/y
const NEXT_IN_LIST: RegExp = /[,;|]https?:\/\//y

/** The mark that closes one which stands right before `start`, such as a quote or the bar of a table. */
function closingMark(text: string, start: number): string | undefined {
  const mark = text[start - 1]
  // Slack writes <address|label>.
  if (mark === '<' || mark === '|') return '|'
  if (mark === '"' || mark === "'") return mark
  return (mark === '*' || mark === '~') && text[start - 2] === mark ? mark + mark : undefined
}

const APOSTROPHE: RegExp = /(?<=\w)'\w/y

/** The sign that closes the bracket or quote at `offset`, if one opens there. */
function closerOf(text: string, offset: number, isWiki: boolean): string | undefined {
  const sign = text[offset]
  if (sign in TITLE_QUOTES)
    return matchesAt(isWiki ? QUOTE_IN_TITLE : QUOTE_AMID_PATH, text, offset) ? TITLE_QUOTES[sign] : undefined
  return CLOSING_BRACKETS[sign] ?? readAt(OPENING_QUOTE, text, offset)
}

interface Scan {
  /** Where the path would end, were there no punctuation at its end. */
  readonly end: number
  /** Where reading stopped, which is further on after an unclosed bracket. */
  readonly stop: number
  /** The end of the last pair of brackets or quotes. */
  readonly pairEnd: number
  /** Whether a part is left for the reader to fill in. */
  readonly hasBlank: boolean
}

function scanPath(text: string, start: number, pathStart: number): Scan {
  const isWiki = isWikiPath(text, pathStart)
  const pathText = isWiki ? WIKI_TEXT : PATH_TEXT
  const mark = closingMark(text, start)
  const open: { readonly offset: number; readonly closer: string }[] = []
  let isInLooseQuotes = false
  let hasBlank = false
  let pairEnd = pathStart
  let offset = pathStart
  // There, a number in brackets is an index, and a list of URLs is a value.
  const isInQuery = (): boolean => text.slice(pathStart, offset).includes('?')
  for (; offset - start < MAX_URL_LENGTH; offset++) {
    if (matchesAt(pathText, text, offset)) offset = pathText.lastIndex
    if (offset === text.length) break
    const sign = text[offset]
    const isApostrophe = matchesAt(APOSTROPHE, text, offset)
    if (isInLooseQuotes && sign === "'" && !isApostrophe) {
      isInLooseQuotes = false
      if (!open.length) pairEnd = offset + 1
      continue
    }
    if (mark && text.startsWith(mark, offset) && !isApostrophe) break
    if (matchesAt(CITATIONS, text, offset) && !isInQuery()) break
    hasBlank ||= isBlank(text, offset)

    const closer = closerOf(text, offset, isWiki)
    if (sign === open.at(-1)?.closer) {
      open.pop()
      if (!open.length) pairEnd = offset + 1
    } else if (closer && open.length < MAX_OPEN_BRACKETS) open.push({ offset, closer })
    else if (matchesAt(LOOSE_QUOTE, text, offset)) isInLooseQuotes = true
    else if (!matchesAt(DOUBTFUL_SIGN, text, offset)) break
    else if (matchesAt(NEXT_IN_LIST, text, offset) && !isInQuery()) break
  }
  return { end: open[0]?.offset ?? offset, stop: offset, pairEnd, hasBlank }
}

// The last of a kind before the link, on its line, when it stands at the start of a word.
const OPEN_MARKS: Readonly<Record<string, RegExp>> = Object.fromEntries(
  ['*', '_', '~'].map((mark) => [
    mark,
    new RegExp(String.raw`(?<=(?<![\w/${mark}])[${mark}]{1,3}(?!\s)[^${mark}\n]{0,100})`, 'y'),
  ]),
)

/** Whether emphasis with `mark` is open at `offset`, as in `_see example.com_`. */
export function isMarkOpen(mark: string, text: string, offset: number): boolean {
  return matchesAt(OPEN_MARKS[mark], text, offset)
}

const KEYCAP: RegExp = /[\d#*]\ufe0f?\u20e3/y
// The partner of a sign that the path has opened: /¡Hola!
const SPANISH_CLOSER: RegExp = /(?<=[-/_=(+]¡[^\s!:]{1,200})!|(?<=[-/_=(+]¿[^\s?:]{1,200})\?/y

/** `end`, moved back over what belongs to the sentence. */
function trimEnd(text: string, start: number, { end, pairEnd }: Scan): number {
  if (end > pairEnd && matchesAt(KEYCAP, text, end - 1)) end--
  const openMarks: Record<string, boolean> = {}
  for (; end > pairEnd; end--) {
    const last = text[end - 1]
    if (matchesAt(SPANISH_CLOSER, text, end - 1)) break
    if (".,:;!?'|\\".includes(last)) continue
    if (!'*_~'.includes(last)) break
    // An identifier may end in _ or ~, and a star after / or = is a wildcard.
    const mayBelong = last !== '*' || ('/='.includes(text[end - 2]) && text[end] !== '*')
    if (mayBelong && !(openMarks[last] ??= isMarkOpen(last, text, start))) break
  }
  return end
}

const CUT_OFF: RegExp = sticky(
  // Two ellipses are the one that Chinese and Japanese prose writes.
  String.raw`\.?…(?!…)`,
  `${INVISIBLE}[-./_?&=]?${LETTER}`,
  // A joiner or a mark of direction, with more of a path after it.
  String.raw`[\u200c-\u200f](?:[/_]\w|\.[a-z]{2,4}(?![\w.:]))`,
  // A message formatter has put isolates around one part of the address.
  String.raw`(?<=[/=])[\u2066-\u2068]|\u2069/\w`,
)
const REST_OF_WORD: RegExp = /\S*/y

/** Whether the address that reaches `offset` was cut short there. */
export function isCutOff(text: string, offset: number): boolean {
  return matchesAt(CUT_OFF, text, offset)
}

/** The end of the address that starts at `start`, and whose path, query or fragment starts at `pathStart`. */
export function findLinkEnd(text: string, start: number, pathStart: number): LinkEnd {
  const scan = scanPath(text, start, pathStart)
  if (scan.stop - start >= MAX_URL_LENGTH) {
    return { end: scan.stop + readAt(REST_OF_WORD, text, scan.stop).length, isWhole: false }
  }
  const end = trimEnd(text, start, scan)
  const hasGap = scan.hasBlank || text.slice(pathStart, end).includes('/.../')
  return { end, isWhole: !hasGap && !isCutOff(text, scan.stop) }
}
