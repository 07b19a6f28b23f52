// Where a link may start: at a scheme, or at the start of a word that leads up to an `@` or a dot.

import { type Cache, createCache } from '../../support/cache.js'
import { INVISIBLE, LETTER } from './characters.js'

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

function inAnyCase(scheme: string): string {
  return scheme.replace(/[+.]/g, '\\$&').replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
}

function createPattern(schemes: readonly string[]): RegExp {
  const named = ['mailto', ...schemes].map(inAnyCase).join('|')
  // Any scheme before `//` is found, so that nothing inside an unknown one is taken for a link.
  const scheme = String.raw`(?<![A-Za-z])(?:(?:${named}):|(?:[a-z]{1,9}\+)?[A-Za-z]{1,32}\d{0,2}:(?=//))`
  return new RegExp(
    `(${scheme})|(?=${LETTER})(?:${MAILBOX_START}(${MAILBOX})|${LABEL_START}${FIRST_LABEL})`,
    'gu',
  )
}

const patterns: Cache<RegExp> = createCache(16)

// Every address has one of these near its start, and most text has none.
const CLUE: RegExp = /\.[^.\s!-/:-@’”]|:\S/g
const MAX_DISTANCE_TO_CLUE: number = 260

/** A quick test that most text without an address fails. */
export function mayHoldUrl(text: string): boolean {
  CLUE.lastIndex = 0
  return CLUE.test(text)
}

/** The first place from `offset` on where an address may start. `schemes` are in lower case. */
export function findLinkStart(
  text: string,
  offset: number,
  schemes: readonly string[],
): LinkStart | undefined {
  CLUE.lastIndex = offset
  if (!CLUE.test(text)) return undefined
  const pattern = patterns(schemes.join(), () => createPattern(schemes))
  // The pattern is slow, so it starts at the word that holds the clue.
  const earliest = Math.max(offset, CLUE.lastIndex - MAX_DISTANCE_TO_CLUE)
  let wordStart = CLUE.lastIndex - 1
  while (wordStart > earliest && text[wordStart - 1] !== ' ') wordStart--
  pattern.lastIndex = wordStart
  const match = pattern.exec(text)
  if (!match) return undefined
  const [, scheme, mailbox] = match
  return {
    kind: scheme ? 'scheme' : mailbox ? 'mailbox' : 'label',
    start: match.index,
    end: pattern.lastIndex,
  }
}
