// Where a link ends: before the first character that no path holds, less the punctuation of the sentence.

import {
  ANY_LETTER,
  INVISIBLE,
  LETTER,
  matchesAt,
  readAt,
  sticky,
  SYMBOL,
  UNSPACED_LETTER,
} from './characters.js'

/** The end of an address. Part of an address leads to the wrong place, so one that is not whole stays text. */
export interface LinkEnd {
  readonly end: number
  readonly isWhole: boolean
}

const MAX_URL_LENGTH: number = 10_000
// An unclosed bracket gives back all that follows it, so this is also how often one character can be read.
const MAX_OPEN_BRACKETS: number = 4

const PLAIN_SIGN: string = String.raw`[\w!#$%&+./:=?@\\^°\p{Sc}-]`
// A sign that joins two words, as in Bose–Einstein or Col·legi.
const JOINERS: string = String.raw`\xb7\u05be\u05f3\u05f4\u0f0b\u200c\u200d\u2010-\u2013`

function betweenWords(signs: string): string {
  return `[${signs}](?<=${ANY_LETTER}.)(?!http|www)(?=${ANY_LETTER})`
}

function runOf(...choices: string[]): RegExp {
  return sticky(`(?:${choices.join('|')}){1,${MAX_URL_LENGTH}}`)
}

const PATH_TEXT: RegExp = runOf(
  PLAIN_SIGN,
  LETTER,
  betweenWords(JOINERS),
  // A symbol that is a whole value or folder, as in ?utf8=✓&q=a.
  String.raw`(?<=[=/])${SYMBOL}{1,12}(?=[&/]\w)`,
  // Seconds of arc, in an address of a map.
  String.raw`(?<=\d)"(?=[NSEW]\b)`,
  // A script without spaces may start a word of the path. After a Latin one it is the prose going on, as it is
  // when it leads up to the next URL or starts with the particle を.
  `(?<=[/=#_(+&?:.@${JOINERS}-])(?!を|${UNSPACED_LETTER}{1,200}http)${UNSPACED_LETTER}`,
  String.raw`(?<=${UNSPACED_LETTER}\d{0,8})(?:・(?!http))?${UNSPACED_LETTER}`,
  `(?<=${UNSPACED_LETTER})${betweenWords('・')}`,
  // It may follow a number too, where more of the path comes after it: /2024年報告.pdf.
  String.raw`(?<=\d)${UNSPACED_LETTER}{1,40}(?=/\w|\.[a-z]{2,4}\b)`,
)
// The title of an article mixes scripts and signs freely.
const WIKI_PATH: RegExp = /(?:\/[\w.-]{1,100}){0,3}\/wiki\//y
const WIKI_TEXT: RegExp = runOf(
  `(?!https?:(?<=${UNSPACED_LETTER}https?:))(?:${PLAIN_SIGN}|${ANY_LETTER}|[½²³])`,
  betweenWords(`${JOINERS}・’×☆★＝`),
  // An underscore is the title's space, so the title goes on after this sign.
  String.raw`(?![!-~])\p{P}(?=_(?:\(|${ANY_LETTER}))`,
)

const CLOSING_BRACKETS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' }
const OPENING_QUOTE: RegExp = sticky('(?<=[=:(,+[{])"', "(?<==)'", `(?<=[/_])"(?=${ANY_LETTER})`)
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

interface Scan {
  /** Where the path would end, were there no punctuation at its end. */
  readonly end: number
  /** Where reading stopped, which is further on after an unclosed bracket. */
  readonly stop: number
  /** The end of the last pair of brackets or quotes. */
  readonly pairEnd: number
}

function scanPath(text: string, start: number, pathStart: number): Scan {
  const pathText = matchesAt(WIKI_PATH, text, pathStart) ? WIKI_TEXT : PATH_TEXT
  const mark = closingMark(text, start)
  const open: { readonly offset: number; readonly closer: string }[] = []
  let pairEnd = pathStart
  let offset = pathStart
  // There, a number in brackets is an index, and a list of URLs is a value.
  const isInQuery = (): boolean => text.slice(pathStart, offset).includes('?')
  for (; offset - start < MAX_URL_LENGTH; offset++) {
    if (matchesAt(pathText, text, offset)) offset = pathText.lastIndex
    if (offset === text.length) break
    if (mark && text.startsWith(mark, offset) && !matchesAt(APOSTROPHE, text, offset)) break
    if (matchesAt(CITATIONS, text, offset) && !isInQuery()) break

    const sign = text[offset]
    const closer = CLOSING_BRACKETS[sign] ?? readAt(OPENING_QUOTE, text, offset)
    if (sign === open.at(-1)?.closer) {
      open.pop()
      if (!open.length) pairEnd = offset + 1
    } else if (closer && open.length < MAX_OPEN_BRACKETS) open.push({ offset, closer })
    else if (!matchesAt(DOUBTFUL_SIGN, text, offset)) break
    else if (matchesAt(NEXT_IN_LIST, text, offset) && !isInQuery()) break
  }
  return { end: open[0]?.offset ?? offset, stop: offset, pairEnd }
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

/** `end`, moved back over what belongs to the sentence. */
function trimEnd(text: string, start: number, { end, pairEnd }: Scan): number {
  if (end > pairEnd && matchesAt(KEYCAP, text, end - 1)) end--
  const openMarks: Record<string, boolean> = {}
  for (; end > pairEnd; end--) {
    const last = text[end - 1]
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
  // A part is for the reader to fill in: /users/<id>.
  String.raw`(?<=[/=])<(?!br>)[\w-]{2,40}>`,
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
  return { end, isWhole: !isCutOff(text, scan.stop) && !text.slice(pathStart, end).includes('/.../') }
}
