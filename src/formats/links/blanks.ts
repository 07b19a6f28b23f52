// A blank is a part of an address that is left to fill in, as in /users/{id} or /users/<id>.

import { matchesAt } from '../../support/patterns.js'
import { ANY_LETTER, sticky } from './characters.js'

const IN_BRACES: string = [
  // Braces also hold data, such as JSON or a GUID, with which an address is whole.
  String.raw`\{(?![\dA-Fa-f]{8}-)[^{}"':,=%\n]{0,60}\}`,
  // What templates write: ${a}, {{ a }}, {% a %}, {?a,b}, {a['b']}, /{id:int}.
  String.raw`(?<=\$)\{|\{(?:\{|%[ -]|[?&#+/]\w|[\w.]{1,60}[[(])|(?<=/)\{\w{1,60}:\w`,
].join('|')
const IN_ANGLES: string = `<(?!br[ />]|https?:|mailto:)${ANY_LETTER}(?:${ANY_LETTER}|[-_.: |]|/(?!>)){0,40}>`
// A tag of HTML may follow any address, so its name counts only where an address cannot end, or where it goes on.
const HTML_TAG: string =
  '<(?:[abipqsu]|[bh]r|h[1-6]|[ou]l|li|t[dhr]|em|su[bp]|div|span|strong|small|code|pre|table|img|wbr|font|mark)[ />]'
const AMID_ADDRESS: string = String.raw`${IN_ANGLES}(?:[-_/]\w|\.[a-z])`

const IN_PATH: RegExp = sticky(
  IN_BRACES,
  String.raw`(?<=\$)\(\w{1,60}\)`,
  // A script of a server's template: <%= id %>.
  '<[%?][= p]',
  `(?<=[/=_@#&+-])(?!<[abipu]>)${IN_ANGLES}`,
  `(?!${HTML_TAG})(?=<[a-z]|<[A-Z_]{3})${IN_ANGLES}`,
  AMID_ADDRESS,
)
const AFTER_HOST: RegExp = sticky(
  String.raw`[-_.:]?\$?(?:${IN_BRACES}|${AMID_ADDRESS})`,
  String.raw`:<[\w-]{0,20}(?:port|PORT)`,
)

/** Whether a blank starts at the bracket at `offset` of a path. */
export function isBlank(text: string, offset: number): boolean {
  return matchesAt(IN_PATH, text, offset)
}

/** Whether the host that seems to end at `end` goes on with a blank, as in `api.example.{region}.com`. */
export function hostHasBlank(text: string, end: number): boolean {
  return matchesAt(AFTER_HOST, text, end)
}
