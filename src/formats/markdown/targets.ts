// The parts of a link, which a definition has in the block stage and an inline link in the other.

import { matchEnd } from '../../support/patterns.js'
import { unescape } from './escapes.js'

/** Where a link or an image leads. Values are slots in it. */
export interface Target {
  readonly url: string
  readonly title: string
}

/** A destination or a title with its escapes and entities read, and the offset after it. */
export interface Decoded {
  readonly value: string
  readonly end: number
}

/** The pattern of a footnote's label with its brackets, as in `[^1]`. */
export const NOTE_LABEL: string = String.raw`\[\^[^\s[\]]{1,255}\]`

/** Finds a link's label with its brackets. */
export const LABEL: RegExp = /\[(?:[^[\]\\]|\\[^]){0,999}\]/y

/** The form in which two labels are compared. Both cases in turn fold `ẞ` and `ss` alike. */
export function normalizeLabel(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()
}

const SPACE: RegExp = /[ \t\n]*/y

/** The offset after the white space at `offset`. */
export function skipSpace(source: string, offset: number): number {
  return matchEnd(SPACE, source, offset) || offset
}

/** Where `closer` ends what opens at `start`, or 0 if one of `forbidden` comes first. */
function endOfEnclosed(source: string, start: number, closer: string, forbidden: string): number {
  for (let offset = start + 1; offset < source.length; offset++) {
    const character = source[offset]
    if (character === closer) return offset + 1
    if (forbidden.includes(character)) break
    if (character === '\\') offset++
  }
  return 0
}

function decodeEnclosed(source: string, start: number, end: number): Decoded | undefined {
  return end ? { value: unescape(source.slice(start + 1, end - 1)), end } : undefined
}

// CommonMark lets a parser set this limit, and it keeps `[a]([a]([a](…` linear.
const MAX_PARENTHESES: number = 32

/** The destination at `start`, bare or in angle brackets. */
export function readDestination(source: string, start: number): Decoded | undefined {
  if (source[start] === '<') return decodeEnclosed(source, start, endOfEnclosed(source, start, '>', '<\n'))
  let depth = 0
  let end = start
  for (; end < source.length; end++) {
    const character = source[end]
    if (character <= ' ' || character === '\x7f' || (character === ')' && !depth)) break
    if (character === '\\' && source[end + 1] > ' ') end++
    else if (character === ')') depth--
    else if (character === '(' && ++depth > MAX_PARENTHESES) break
  }
  return end > start && !depth ? { value: unescape(source.slice(start, end)), end } : undefined
}

/** The title at `start`, in quotes or parentheses. */
export function readTitle(source: string, start: number): Decoded | undefined {
  const opener = source[start]
  if (opener === '(') return decodeEnclosed(source, start, endOfEnclosed(source, start, ')', '('))
  if (opener !== '"' && opener !== "'") return undefined
  return decodeEnclosed(source, start, endOfEnclosed(source, start, opener, ''))
}

const NEEDS_ENCODING: RegExp = /[^\w:/.?=&#~+,;@-]/
const HOST: RegExp =
  /^((?:https?:)?\/\/(?:[^/?#@]*@)?|mailto:[^/?#@]*@)(\[[\da-f:.]+\]|[^/?#:@]{1,255})(?![^/?#:])/i

function percentEncode(text: string): string {
  return encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')).replace(/%25(?=[\da-f]{2})/gi, '%')
}

function encodeHost(host: string): string {
  if (host[0] === '[') return host
  try {
    return /[^\0-~]/.test(host) ? new URL(`http://${host}`).hostname : percentEncode(host)
  } catch {
    return percentEncode(host)
  }
}

/** Percent-encodes a destination as CommonMark does, with its host in Punycode. Its scheme is checked on rendering. */
export function encodeDestination(destination: string): string {
  if (!NEEDS_ENCODING.test(destination)) return destination
  const url = destination.trim()
  const [start = '', lead = '', host = ''] = HOST.exec(url) ?? []
  return percentEncode(lead) + encodeHost(host) + percentEncode(url.slice(start.length))
}
