import type { TextRange } from '../../unicode/range.js'
import { matchEnd } from '../../unicode/rewrite.js'

/** A mention or a hashtag. The range takes in the sign; the name does not. */
export interface FoundName extends TextRange {
  readonly name: string
}

// A sign glued to a word is no mention, except after a retweet's RT and in scripts without spaces. In those,
// a Latin name also ends where the prose goes on.
const MENTION: RegExp =
  /(?<![\p{L}\p{M}\p{N}_!#$%&*@/](?<![\u0e00-\u0eff\u3005-\u9fff\ufe0f]|\b[Rr][Tt]))[@＠](\w+(?=[\u0e00-\u0eff\u3005-\u9fff\uac00-\ud7a3])|[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\u200c\u200d]*)/gu
// A variation selector before the sign ends an emoji, not a word. The signs at the end are spelled in words.
const HASHTAG: RegExp =
  /(?<![\p{L}\p{M}\p{N}_&/#](?<![\ufe0e\ufe0f]))[#＃]([\p{L}\p{N}_][\p{L}\p{M}\p{N}_\u200c\u200d\xb7\u30fb\u3003\u301c\u05be\u05f3\u05f4\u0f0b]*)/gu
// What makes a name the start of an address: @http://… or @name@server.example, who is someone else.
const ADDRESS_REST: RegExp = /:\/\/|@[\w-]+\.\w/y

function* findNames(text: string, pattern: RegExp, required: RegExp): Generator<FoundName> {
  for (const { index: start, 0: whole, 1: name } of text.matchAll(pattern)) {
    const end = start + whole.length
    if (required.test(name) && !matchEnd(ADDRESS_REST, text, end)) yield { start, end, name }
  }
}

/** The `@names` in `text`. */
export function findMentions(text: string): Generator<FoundName> {
  return findNames(text, MENTION, /./)
}

/** The `#tags` in `text`. One without a letter, such as `#1`, is a number. */
export function findHashtags(text: string): Generator<FoundName> {
  return findNames(text, HASHTAG, /\p{L}/u)
}
