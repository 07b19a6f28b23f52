// Where a link may start: at a scheme, or at the start of a word that leads up to an `@` or a dot.

import { matchesAt } from '../../support/patterns.js'
import { type Cache, createCache } from '../../support/cache.js'
import { INVISIBLE, LETTER, sticky } from './characters.js'
import { isTopLevelDomain } from './top-level-domains.js'

/** The first part of what may be an address: its `scheme:`, its `name@` or its first `label.`. */
export interface LinkStart {
  readonly kind: 'scheme' | 'mailbox' | 'label'
  readonly start: number
  readonly end: number
}

const MAILBOX_SIGN: string = String.raw`[_%+'&-]|(?<!\.)\.`

/** The name in an e-mail address, with its `@`. */
export const MAILBOX: string = `${LETTER}(?:${LETTER}|${MAILBOX_SIGN}){0,63}(?<!\\.)@`

// What shows that a word has begun already: a letter, perhaps masked as in j***e, or broken invisibly.
const WORD_SO_FAR: string = String.raw`${LETTER}(?:\*{1,63}|${INVISIBLE})?`
// Hebrew and Arabic write a preposition or "and" up against the next word, which may be a Latin one.
const PREFIX: string = String.raw`[\u05d0-\u06ff]{1,4}-?`
const AFTER_PREFIX: string = String.raw`(?<=(?<!${LETTER}[-.]?|-)${PREFIX})(?=[A-Za-z])`

function startOfWord(gluedTo: string): string {
  return `(?:(?<!${gluedTo})|${AFTER_PREFIX})(?!${PREFIX}[A-Za-z])`
}

// After an @, it is a handle on another server.
const MAILBOX_START: string = startOfWord(
  String.raw`(?:${WORD_SO_FAR}|@)(?:${MAILBOX_SIGN}){0,63}|${LETTER}(?:’|\.\.)`,
)
// After these signs, it is part of a handle, a file's path, a variable or a longer name.
const LABEL_START: string = startOfWord(String.raw`(?:${WORD_SO_FAR}|[@/\\$%]|(?<!\.)\.)[-_]{0,63}`)
const FIRST_LABEL: string = String.raw`(?:${LETTER}|[-_]){1,63}\.(?=${LETTER})`

const LONGER_MAILBOX: RegExp = sticky(
  // Signs that an address may hold, though few do: ~ana/dev@example.org.
  String.raw`(?<=${LETTER}[/!#$^~?]|\}[-._+])`,
  // A key before = is a plain name. These are return addresses: bounce+ana=example.com@example.org.
  String.raw`(?<=${LETTER}\+[\w.-]{1,63}=|(?<![\w-])\w{1,63}=[\w.+-]{1,63}=)`,
  String.raw`(?<=${LETTER}=)[\w.-]{1,63}\.(?:com|org|net|edu|gov|co\.[a-z]{2})@`,
  String.raw`(?<=${LETTER}-[\w.]{1,63}=)[\w.-]{1,63}\.[a-z]{2,3}@`,
)

// Under a country code it may be a person's name, as in email=ana.li@example.org, so the key decides.
const DOMAIN_AFTER_NAME: RegExp =
  /(?<=\w=)(?<!(?:mail|\bto|from|cc|user|login|name|id|contact|author|sender|address)\w{0,12}=)[\w.-]{1,63}\.[a-z]{2}@/iy

/** Whether the name of an e-mail address at `start` may be only the end of its real name. */
export function mayStartEarlier(text: string, start: number): boolean {
  return matchesAt(LONGER_MAILBOX, text, start) || matchesAt(DOMAIN_AFTER_NAME, text, start)
}

function inAnyCase(scheme: string): string {
  return scheme.replace(/[+.]/g, '\\$&').replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
}

const WEB_SCHEME: string = `${inAnyCase('https')}?:(?=//)`

function createPattern(schemes: readonly string[]): RegExp {
  const named = ['mailto', ...schemes].map(inAnyCase).join('|')
  // Any scheme before `//` is found, so that nothing inside an unknown one is taken for a link.
  const anyScheme = String.raw`(?:[a-z]{1,9}\+[A-Za-z]{1,32}|(?![A-Za-z]{1,32}${WEB_SCHEME})[A-Za-z]{1,32})\d{0,2}:(?=//)`
  const scheme = `(?<![A-Za-z])(?:(?:${named}):|${anyScheme})|${WEB_SCHEME}`
  const word = `(?=${LETTER})(?:${MAILBOX_START}(?<mailbox>${MAILBOX})|${LABEL_START}${FIRST_LABEL})`
  return new RegExp(String.raw`(?<scheme>${scheme})|${word}|(?<gap>[ \n])`, 'gu')
}

const patterns: Cache<RegExp> = createCache(16)

const LAST_LABEL: RegExp = sticky(String.raw`(?<=${LETTER}\.([a-z]{2,24}))`)

/** Whether a scheme at `start` is glued to the end of a domain, as in `example.comhttps://example.org`. */
export function followsDomain(text: string, start: number): boolean {
  LAST_LABEL.lastIndex = start
  const label = LAST_LABEL.exec(text)?.[1]
  return !!label && isTopLevelDomain(label)
}

// Every address has one of these near its start, and most text has none: a dot before a letter, or a scheme's colon.
const CLUE: RegExp = /\.[^\s!-@[-`{-~’”]|:(?:\/\/|(?<=mailto:)\S)/gi
const CLUE_WITH_SCHEMES: RegExp = new RegExp(String.raw`${CLUE.source}|:\S`, 'gi')
const MAX_DISTANCE_TO_CLUE: number = 260

/** The offset of the last character of the first clue from `offset` on, or -1. */
function findClue(text: string, offset: number, schemes: readonly string[]): number {
  const clue = schemes.length ? CLUE_WITH_SCHEMES : CLUE
  return matchesAt(clue, text, offset) ? clue.lastIndex - 1 : -1
}

/** A quick test that most text without an address fails. */
export function mayHoldUrl(text: string, schemes: readonly string[]): boolean {
  return findClue(text, 0, schemes) >= 0
}

/** The first place from `from` on where an address may start. `schemes` are in lower case. */
export function findLinkStart(text: string, from: number, schemes: readonly string[]): LinkStart | undefined {
  // The pattern is slow, so it reads only the words that hold a clue.
  for (let offset = from; ;) {
    let wordStart = findClue(text, offset, schemes)
    if (wordStart < 0) return undefined
    const earliest = Math.max(offset, wordStart - MAX_DISTANCE_TO_CLUE)
    while (wordStart > earliest && !' \n'.includes(text[wordStart - 1])) wordStart--

    const pattern = patterns(schemes.join(), () => createPattern(schemes))
    pattern.lastIndex = wordStart
    const match = pattern.exec(text)
    if (!match) return undefined
    offset = pattern.lastIndex
    const { scheme, mailbox, gap } = match.groups!
    if (!gap)
      return { kind: scheme ? 'scheme' : mailbox ? 'mailbox' : 'label', start: match.index, end: offset }
  }
}
