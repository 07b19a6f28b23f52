import { matchesAt } from '../../support/patterns.js'
import type { TextRange } from '../../unicode/range.js'
import { SLOT } from '../slot.js'
import { LETTER, readAt, sticky } from './characters.js'
import { hostHasBlank } from './blanks.js'
import { hasRealEnding, isBareDomain, isMailHost, isUrlHost, isWwwHost, readHost } from './hosts.js'
import { standsInCode } from './in-code.js'
import { findLinkEnd, isCutOff, isMarkOpen, type LinkEnd } from './link-end.js'
import { findLinkStart, followsDomain, type LinkStart, MAILBOX, mayStartEarlier } from './link-start.js'

/** A stretch of text that reads as an address. Nothing inside it is a link of its own. */
export interface Address extends TextRange {
  /** `url` has a scheme of the web or `www.`, and `app` one of the caller's. A `broken` one is never a link. */
  readonly kind: 'url' | 'bareDomain' | 'email' | 'app' | 'broken'
  /** What goes before its text to make a URL. */
  readonly prefix: '' | 'https://' | 'mailto:'
}

function toAddress(
  kind: Address['kind'],
  prefix: Address['prefix'],
  start: number,
  { end, isWhole }: LinkEnd,
): Address {
  return { kind: isWhole ? kind : 'broken', prefix, start, end }
}

function endAt(text: string, end: number): LinkEnd {
  return { end, isWhole: !isCutOff(text, end) && !hostHasBlank(text, end) }
}

const PORT: RegExp = sticky(String.raw`:(?:\d{1,5}|${SLOT})`)
const MAX_PORT: number = 65_535
// What shows that a host or its port goes on in a way that we cannot read, as in example.com:PORT/a.
const HOST_GOES_ON: RegExp = sticky(
  LETTER,
  String.raw`[@+%$=^]${LETTER}`,
  String.raw`:(?:[\d{$]|//|[^\s/:]{0,40}/\w)`,
  // After the dot that may end a full name.
  String.raw`\.(?:/\w|:\d|\?\w{1,63}=)`,
)

/** The end of the port and the path after a host, or undefined if something else goes on there. */
function readAfterHost(
  text: string,
  start: number,
  hostEnd: number,
): (LinkEnd & { path: string }) | undefined {
  const port = readAt(PORT, text, hostEnd)
  const pathStart = hostEnd + port.length
  if (Number(port.slice(1)) > MAX_PORT || matchesAt(HOST_GOES_ON, text, pathStart)) return undefined
  const hasPath = '/?#'.includes(text[pathStart])
  const { end, isWhole } = hasPath ? findLinkEnd(text, start, pathStart) : endAt(text, pathStart)
  return { end, isWhole, path: text.slice(pathStart, end) }
}

const USER: RegExp = sticky(String.raw`(?:${LETTER}|[-_.~%!$&'*+,;=:]){1,256}@`)
// Such a name passes for the host: https://example.com@other.example.
const DOT_IN_USER_NAME: RegExp = /^[^:]*(?:\.|%2e)/i

function readWebUrl(text: string, start: number, afterSlashes: number): Address | undefined {
  const user = readAt(USER, text, afterSlashes)
  if (DOT_IN_USER_NAME.test(user)) return undefined
  const host = readHost(text, afterSlashes + user.length, true)
  const hostEnd = afterSlashes + user.length + host.length
  const rest = readAfterHost(text, start, hostEnd)
  return rest && isUrlHost(host, rest.end > hostEnd) ? toAddress('url', '', start, rest) : undefined
}

const FIRST_MAILBOX: RegExp = sticky(MAILBOX)
const NEXT_MAILBOX: RegExp = sticky(`,${MAILBOX}`)

function readMailto(text: string, start: number, afterScheme: number): Address | undefined {
  let end = afterScheme
  for (let mailbox = readAt(FIRST_MAILBOX, text, end); mailbox; mailbox = readAt(NEXT_MAILBOX, text, end)) {
    const host = readHost(text, end + mailbox.length)
    if (!isUrlHost(host, false)) break
    end += mailbox.length + host.length
  }
  if (end === afterScheme) return undefined
  return toAddress('email', '', start, text[end] === '?' ? findLinkEnd(text, start, end) : endAt(text, end))
}

const WEB_SCHEMES: readonly string[] = ['http', 'https', 'ftp']

function readWithScheme(
  text: string,
  { start, end }: LinkStart,
  schemes: readonly string[],
): Address | undefined {
  const scheme = text.slice(start, end - 1).toLowerCase()
  if (scheme === 'mailto') return readMailto(text, start, end)
  const hasSlashes = text.startsWith('//', end)
  const bodyStart = hasSlashes ? end + 2 : end
  const isWeb = WEB_SCHEMES.includes(scheme)
  const url =
    isWeb && hasSlashes && !followsDomain(text, start) ? readWebUrl(text, start, bodyStart) : undefined
  if (url) return url
  const rest = findLinkEnd(text, start, bodyStart)
  if (rest.end === bodyStart) return undefined
  return toAddress(!isWeb && schemes.includes(scheme) ? 'app' : 'broken', '', start, rest)
}

// A login on a server, as in git@example.com:team/app.git.
const REMOTE_PATH: RegExp = /:(?:[\w.~-]{0,100}\/(?!\/)|[\w-]{1,100}\.git\b)/y

function readEmail(
  text: string,
  { start, end: hostStart }: LinkStart,
  isNextInList: boolean,
): Address | undefined {
  const host = readHost(text, hostStart)
  const end = hostStart + host.length
  if (!isMailHost(host)) return undefined
  if (matchesAt(REMOTE_PATH, text, end)) return toAddress('broken', '', start, findLinkEnd(text, start, end))
  const next = text[end]
  const goesOn = next === '_' ? !isMarkOpen(next, text, start) : next === '-' && text[end + 1] !== '-'
  if (goesOn || matchesAt(HOST_GOES_ON, text, end)) return undefined
  const kind = !isNextInList && mayStartEarlier(text, start) ? 'broken' : 'email'
  return toAddress(kind, 'mailto:', start, endAt(text, end))
}

function readDomain(text: string, { start }: LinkStart): Address | undefined {
  const host = readHost(text, start)
  const isWww = isWwwHost(host)
  // The ending comes first, so that a path is read only once.
  if (!isWww && !hasRealEnding(host)) return undefined
  const rest = readAfterHost(text, start, start + host.length)
  if (!rest) return undefined
  if (isWww) return toAddress('url', 'https://', start, rest)
  if (!rest.path && standsInCode(text, start, rest.end)) return undefined
  if (isBareDomain(host, rest.path, text.slice(rest.end, rest.end + 2)))
    return toAddress('bareDomain', 'https://', start, rest)
  return rest.path ? toAddress('broken', '', start, rest) : undefined
}

function readAddress(
  text: string,
  first: LinkStart,
  schemes: readonly string[],
  previous: Address | undefined,
): Address | undefined {
  switch (first.kind) {
    case 'scheme':
      return readWithScheme(text, first, schemes)
    case 'mailbox':
      return readEmail(text, first, previous?.end === first.start - 1)
    case 'label':
      return readDomain(text, first)
  }
}

/** The URLs, bare domains and e-mail addresses in `text`, in order. `schemes` are more to find, in lower case. */
export function* findAddresses(text: string, schemes: readonly string[]): Generator<Address> {
  let first = findLinkStart(text, 0, schemes)
  let previous: Address | undefined
  while (first) {
    const address = readAddress(text, first, schemes, previous)
    if (address) yield address
    previous = address
    first = findLinkStart(text, (address ?? first).end, schemes)
  }
}
