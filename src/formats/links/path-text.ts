// What a path holds beyond doubt. Brackets, quotes and the sentence's punctuation are for `link-end.ts` to judge.

import { matchesAt } from '../../support/patterns.js'
import { ANY_LETTER, LETTER, sticky, SYMBOL, UNSPACED_LETTER } from './characters.js'

/** An address of this length or more stays text. */
export const MAX_URL_LENGTH: number = 10_000

const PLAIN_SIGN: string = String.raw`[\w!#$%&+./:=?@\\^°\p{Sc}-]`
// A sign that joins two words, as in Bose–Einstein or Col·legi.
const JOINERS: string = String.raw`\xb7\u05be\u05f3\u05f4\u0f0b\u180e\u200c\u200d\u2010-\u2013`

// Arabic and Indic scripts spell with the zero-width joiners, at the edge of a word too.
const JOINING_LETTER: string = String.raw`(?=\p{L}|\p{M})[\u0600-\u0dff]`
const SPELLED_JOINER: string = String.raw`[\u200c\u200d](?:(?<=${JOINING_LETTER}.{1,2})|(?=${JOINING_LETTER}))`
// Signs that are written as part of a name: Acme™, 8½.
const NAME_SIGN: string = '[™®©℠№½¼¾²³♯♭]'
// A symbol, or a piece of an emoji. Arrows lead from an address to the next thing.
const ANY_SYMBOL: string = String.raw`(?![!-~\u2190-\u21ff\ufffc\uff5c\uff5e])[\p{S}\p{No}\ufe0f\u200d]`
const MORE_PATH: string = String.raw`[-_/](?!http|www)[(%]?${ANY_LETTER}|\.[a-z]{2,4}(?![\w.:])|[?&]\w{1,63}=`

function betweenWords(signs: string): string {
  return `[${signs}](?<=${ANY_LETTER}.)(?!http|www)(?=${ANY_LETTER})`
}

function runOf(...choices: string[]): RegExp {
  return sticky(`(?:${choices.join('|')}){1,${MAX_URL_LENGTH}}`)
}

const IN_ANY_PATH: readonly string[] = [
  SPELLED_JOINER,
  // Spanish opens a question or an exclamation with these.
  `(?<=[-/_=(+])[¡¿]{1,3}(?=${LETTER})`,
  // A section of a law, and the size of a picture.
  String.raw`§(?=\d)|(?<=\d)×(?=\d)`,
  // Symbols with more of the path after them: /Acme™_Tools.
  `(?:${ANY_SYMBOL}){1,12}(?=${MORE_PATH})`,
]

/** A stretch of an ordinary path, query or fragment. */
export const PATH_TEXT: RegExp = runOf(
  PLAIN_SIGN,
  LETTER,
  ...IN_ANY_PATH,
  `(?<=${LETTER})${NAME_SIGN}(?!http|www)(?=${LETTER})`,
  betweenWords(JOINERS),
  // An apostrophe inside a slug: /l’article, /it’s-here. At the end, it starts a suffix of the sentence's.
  `(?<=[-/_][cdjlmnost])’(?=${LETTER}{2})|(?<=${LETTER})’(?=${LETTER}{1,40}(?:${MORE_PATH}))`,
  // A symbol that is a whole value or folder, as in ?utf8=✓&q=a.
  String.raw`(?<=[=/])${SYMBOL}{1,12}(?=[&/]\w)`,
  // Seconds of arc, in an address of a map.
  String.raw`(?<=\d)"(?=[NSEW]\b)`,
  // A script without spaces may start a word of the path. After a Latin one it is the prose going on, as it is
  // when it leads up to the next URL or starts with the particle を.
  `(?<=[/=#_(+&?:.@${JOINERS}-]|%20|(?:[=(,+]|%20)['"])(?!を|${UNSPACED_LETTER}{1,200}http)${UNSPACED_LETTER}`,
  String.raw`(?<=${UNSPACED_LETTER}\d{0,8})(?:・(?!http))?${UNSPACED_LETTER}`,
  `(?<=${UNSPACED_LETTER})${betweenWords('・')}`,
  // It may follow a number too, where more of the path comes after it: /2024年報告.pdf.
  String.raw`(?<=\d)${UNSPACED_LETTER}{1,40}(?=/\w|\.[a-z]{2,4}\b)`,
)

const WIKI_PATH: RegExp = /(?:\/[\w.-]{1,100}){0,3}\/wiki\//y

/** Whether the path at `offset` leads to an article of a wiki. */
export function isWikiPath(text: string, offset: number): boolean {
  return matchesAt(WIKI_PATH, text, offset)
}

/** A stretch of the title of an article, which mixes scripts and signs freely. */
export const WIKI_TEXT: RegExp = runOf(
  `(?!https?:(?<=${UNSPACED_LETTER}https?:))(?:${PLAIN_SIGN}|${ANY_LETTER}|${NAME_SIGN})`,
  ...IN_ANY_PATH,
  betweenWords(`${JOINERS}・’×☆★＝†•`),
  // A symbol that starts a word of the title, or stands inside one: ÷_(album), I♥NY.
  `(?<=/wiki/|_)(?:${ANY_SYMBOL}){1,12}`,
  String.raw`(?<=${LETTER})(?!\p{EPres})${ANY_SYMBOL}(?!http|www)(?=${LETTER})`,
  // An underscore is the title's space, so the title goes on after this sign.
  String.raw`(?![!-~»”“」』》])\p{P}(?=_(?:[(«“„]|${ANY_LETTER}))`,
  // So it does after the first word, or up to a qualifier: ‘Til_Tuesday, A、B_(song).
  `(?<=/wiki/)[‘…](?=${ANY_LETTER}{1,40}_)`,
  String.raw`(?![!-~\p{Ps}\p{Pe}\p{Pi}\p{Pf}])\p{P}(?=${ANY_LETTER}{1,40}_\()`,
)
