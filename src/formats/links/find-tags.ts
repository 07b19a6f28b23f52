import { matchesAt } from '../../support/patterns.js'
import type { TextRange } from '../../unicode/range.js'
import { SLOT } from '../slot.js'
import { LETTER, readAt, sticky } from './characters.js'

/** A mention or a hashtag. The range takes in the sign; the name does not. */
export interface FoundName extends TextRange {
  readonly kind: 'mention' | 'hashtag'
  readonly name: string
}

/** Puts the values of Markdown in place of their slots. */
export type Fill = (text: string) => string

interface NameRules {
  readonly kind: FoundName['kind']
  /** Finds the signs that may start a name. */
  readonly sign: RegExp
  /** Reads the name after a sign. */
  readonly name: RegExp
  /** What a name must hold. */
  readonly required: RegExp
  /** What shows that the name is only the start of something else. */
  readonly goesOn: RegExp
}

const WORD: string = String.raw`\p{L}\p{M}\p{N}_`
const UNSPACED: string = String.raw`\u0e00-\u0eff\u3005-\u9fff`
// The rest of an address: @http://… or @name@server.example, who is someone else.
const ADDRESS_REST: string = String.raw`://|@[\w-]{1,63}\.\w`

const MENTION: NameRules = {
  kind: 'mention',
  // A sign glued to a word is no mention, except after a retweet's RT and in scripts without spaces.
  sign: new RegExp(String.raw`[@＠](?<![${WORD}!#$%&*@/\ufdd1](?<![${UNSPACED}\ufe0f]|\b[Rr][Tt]).)`, 'gu'),
  // In those scripts, a Latin name ends where the prose goes on.
  name: sticky(
    String.raw`\w+(?=[${UNSPACED}\uac00-\ud7a3])`,
    String.raw`[\p{L}\p{N}_][${WORD}\u200c\u200d]*`,
  ),
  required: /./,
  // A longer word than the caller's pattern takes, a package such as @types/node, or a domain.
  goesOn: sticky(
    ADDRESS_REST,
    LETTER,
    String.raw`/[\w\ufdd0]`,
    String.raw`\.(?:com|org|net|[a-z]{2,63}\.[a-z]{2,63})\b`,
  ),
}

const HASHTAG: NameRules = {
  kind: 'hashtag',
  // A variation selector before the sign ends an emoji, not a word.
  sign: new RegExp(String.raw`[#＃](?<![${WORD}&/#\ufdd1](?<![\ufe0e\ufe0f]).)`, 'gu'),
  // The signs at the end are spelled in words.
  name: sticky(String.raw`[\p{L}\p{N}_][${WORD}\u200c\u200d\xb7\u30fb\u3003\u301c\u05be\u05f3\u05f4\u0f0b]*`),
  required: /\p{L}/u,
  goesOn: sticky(ADDRESS_REST),
}

const NAME_WITH_VALUE: RegExp = sticky(`(?:[${WORD}]{0,99}${SLOT}){1,9}[${WORD}]{0,99}`)

function* findNames(text: string, rules: NameRules, fill: Fill | undefined): Generator<FoundName> {
  const { kind, sign, required, goesOn } = rules
  let offset = 0
  while (matchesAt(sign, text, offset)) {
    const nameStart = sign.lastIndex
    const withValue = fill ? readAt(NAME_WITH_VALUE, text, nameStart) : ''
    const written = withValue || readAt(rules.name, text, nameStart)
    offset = nameStart + written.length
    if (!written || matchesAt(goesOn, text, offset)) continue

    let end = offset
    // A pattern that allows dots would also take the sentence's.
    while (text[end - 1] === '.') end--
    const name = fill && withValue ? fill(withValue) : text.slice(nameStart, end)
    // A value can be a name or part of one, but cannot end one.
    if (withValue && readAt(rules.name, name, 0) !== name) continue
    if (required.test(name)) yield { kind, start: nameStart - 1, end, name }
  }
}

/** The `@names` in `text`. `namePattern` is sticky. */
export function findMentions(text: string, namePattern?: RegExp, fill?: Fill): Generator<FoundName> {
  return findNames(text, namePattern ? { ...MENTION, name: namePattern } : MENTION, fill)
}

/** The `#tags` in `text`. One without a letter, such as `#1`, is a number. */
export function findHashtags(text: string, fill?: Fill): Generator<FoundName> {
  return findNames(text, HASHTAG, fill)
}
