// Which hosts count. The less a text says that it is an address, the more its host must look like one.

import { matchesAt } from '../../support/patterns.js'
import { ANY_LETTER, LETTER, readAt, sticky, SYMBOL, UNSPACED_LETTER } from './characters.js'
import { isTopLevelDomain } from './top-level-domains.js'

const LABEL: string = `(?=${LETTER})(?:${LETTER}|[-_]){1,63}`
const LABEL_IN_ANY_SCRIPT: string = `(?:${ANY_LETTER}|[-_]|${SYMBOL}){1,63}`
const MORE_LABELS: string = String.raw`(?:\.${LABEL}){0,20}`

const HOST: RegExp = sticky(LABEL + MORE_LABELS)
// After a scheme, the first labels may be in any script. Further on, such letters are the prose going on.
const HOST_AFTER_SCHEME: RegExp = sticky(
  String.raw`\[[\dA-Fa-f.]{0,4}:[\dA-Fa-f:.]{1,40}\]`,
  String.raw`(?!localhost)${LABEL_IN_ANY_SCRIPT}(?=\.${ANY_LETTER})(?:\.(?=${UNSPACED_LETTER})(?:${ANY_LETTER}|-){1,63}){0,5}${MORE_LABELS}`,
  HOST.source,
)

const MORE_THAN_FITS: RegExp = sticky(String.raw`\.?${LETTER}|[-_]`)

// A full stop with no space after it: "example.com.Then we left".
const NEXT_SENTENCE: RegExp = /\.([a-z]+)(\.[A-Z][a-z]*)$/

/** The host at `offset`, or an empty string. */
export function readHost(text: string, offset: number, isAfterScheme: boolean = false): string {
  let host = readAt(isAfterScheme ? HOST_AFTER_SCHEME : HOST, text, offset)
  if (matchesAt(MORE_THAN_FITS, text, offset + host.length)) return ''
  while (host.endsWith('-') || host.endsWith('_')) host = host.slice(0, -1)
  const runOn = text[offset + host.length] === '/' ? null : NEXT_SENTENCE.exec(host)
  const endsEarlier = runOn && isTopLevelDomain(runOn[1]) && !host.startsWith(`www${runOn[0]}`)
  return endsEarlier ? host.slice(0, -runOn[2].length) : host
}

const IP_ADDRESS: RegExp = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.|$)){4}$|^\[/
const MALFORMED: RegExp = new RegExp(
  [
    // A label starts and ends with a letter.
    String.raw`^$|^[-_]|[-_]\.`,
    // Browsers read a number as an IP address.
    String.raw`(?:^|\.)(?:\d+|0x[\da-f]+)$`,
    // Punycode is ASCII.
    String.raw`xn--[\w-]*[^\w.-]`,
    // A Greek or Cyrillic letter among Latin ones passes for one of them.
    String.raw`[a-z][\u0370-\u052f]|[\u0370-\u052f][a-z]`,
  ].join('|'),
  'i',
)
// Only a subdomain may hold an underscore.
const NAME_AND_ENDING: RegExp = /(?:^|\.)[^._]+\.[^.]+$/
const WORD_ENDING: RegExp = new RegExp(
  String.raw`^(?:(?:(?!\d)${LETTER})+|${UNSPACED_LETTER}{2,3}|xn--.+)$`,
  'u',
)

function endingOf(host: string): string {
  return host.slice(host.lastIndexOf('.') + 1)
}

/** Whether `host` ends in a top-level domain that exists. */
export function hasRealEnding(host: string): boolean {
  return isTopLevelDomain(endingOf(host))
}

/** Whether `host` has the shape of a name that one can register, or of a name under one. */
function isDomain(host: string): boolean {
  if (!NAME_AND_ENDING.test(host) || MALFORMED.test(host)) return false
  const ending = endingOf(host)
  return WORD_ENDING.test(ending) || hasValue(ending)
}

function hasValue(host: string): boolean {
  return host.includes('\ufdd0')
}

/** Whether `host` counts after a scheme. A name on a private network needs a port or a path. */
export function isUrlHost(host: string, hasPortOrPath: boolean): boolean {
  if (isDomain(host) || IP_ADDRESS.test(host)) return true
  return !MALFORMED.test(host) && (hasPortOrPath || host.toLowerCase() === 'localhost' || hasValue(host))
}

const SCALED_IMAGE: RegExp = /^[\d.]+x\.\w+$/
const VERSION_OR_FILE: RegExp = /^v?\d|\.(?:png|jpe?g|gif|svg|webp|pdf|txt|json|css|html|[jt]sx?)$/i

/** Whether `host` counts after the `@` of an e-mail address, which `icon@2x.png` and `react@18.x` are not. */
export function isMailHost(host: string): boolean {
  if (!isDomain(host)) return false
  if (hasRealEnding(host)) return !SCALED_IMAGE.test(host) || host.endsWith('.com')
  return !VERSION_OR_FILE.test(host)
}

/** Whether `host` is `www.` and a domain, which says as much as a scheme. */
export function isWwwHost(host: string): boolean {
  return /^www\./i.test(host) && isDomain(host.slice(4))
}

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(' '))
}

// Endings that are hardly ever anything but a domain's.
const SURE_ENDINGS: ReadonlySet<string> = wordSet('com org net edu gov')
// The others that count without a path, beside the country codes.
const COMMON_ENDINGS: ReadonlySet<string> = wordSet(
  'aero agency app art asia biz blog chat cloud club coop design dev digital games museum news online pro shop site social space store studio tech travel wiki world xxx xyz',
)
// Country codes that are more often the type of a file or the name of a property.
const CODE_ENDINGS: ReadonlySet<string> = wordSet('ac am cc id md mk ml mm pl pm ps py rs sh so tf')
// A division that hands out names of its own, as in example.co.id or user.github.io.
const UNDER_DIVISION: RegExp = /\.(?:ac|com?|edu|gov?|net|org?|github|gitlab)\.[a-z]{2}$/

const LOOKS_LIKE_PROSE: RegExp = new RegExp(
  [
    // A full stop with no space after it: "the end.It was".
    String.raw`\.\p{Lu}\p{Ll}+$`,
    // An item of a list: "1.de".
    String.raw`^\d\d?\.(?!com$)\w+$`,
  ].join('|'),
  'u',
)
const LOOKS_LIKE_CODE: RegExp = new RegExp(
  [
    // A property of a well-known object, or a package in reverse order.
    String.raw`^(?:this|self|window|document|process|import|props|state|user|item|obj|options|config|ctx|req|res|Object|Makefile|Dockerfile|com|org)\.`,
    // A part of a well-known library.
    String.raw`^(?:System|Console|javax?|kotlinx?|scala|std|sys|scipy|skimage|np|pd|plt|tf)\.`,
    // A constant: Locale.US.
    String.raw`[a-z].*\.[A-Z]+$`,
  ].join('|'),
)
// A choice between files of one type: main.py/test.py.
const TWO_FILES: RegExp = /^[^/]*(\.\w+)\/[\w-]+\1$/
const CALL_OR_INDEX: RegExp = /^[([][ -~]/
// A class in a package, as in java.io.File. Only after .com and .org is this more often the next sentence.
const CLASS_NAME: RegExp = /^\.[A-Z]/
const FRAMEWORK: RegExp = /^(?:ASP|ADO|VB)\.NET$/

/** Whether a `host` with a real ending counts alone, given its `path` and the text that comes `next`. */
export function isBareDomain(host: string, path: string, next: string): boolean {
  const ending = endingOf(host).toLowerCase()
  if (!isDomain(host) || FRAMEWORK.test(host)) return false
  if (path.startsWith('/')) return !CODE_ENDINGS.has(ending) || !TWO_FILES.test(host + path)
  if (LOOKS_LIKE_PROSE.test(host)) return false
  if (CLASS_NAME.test(next) && ending !== 'com' && ending !== 'org') return false
  if (SURE_ENDINGS.has(ending) || UNDER_DIVISION.test(host)) return true
  if (LOOKS_LIKE_CODE.test(host) || CALL_OR_INDEX.test(next)) return false
  return ending.length === 2 ? !CODE_ENDINGS.has(ending) : COMMON_ENDINGS.has(ending)
}
