import createMarkdownIt, { type MarkdownIt, type StateInline } from 'markdown-it'
import cjkFriendly from 'markdown-it-cjk-friendly'
import { exceed, MAX_RANGES, RANGE_LIMIT } from '../../support/limits.js'
import { matchEnd } from '../../unicode/rewrite.js'
import { parseAttributeList } from './attribute-list.js'
import { urlMarkRule } from './autolink.js'
import type { Context } from './context.js'

/** The rule for `^[text](key: value)`. */
function attributesRule(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state
  if (!src.startsWith('^[', pos)) return false
  const labelEnd = state.md.helpers.parseLinkLabel(state, pos + 1, false)
  const list = labelEnd < 0 ? undefined : parseAttributeList(src, labelEnd + 1)
  if (labelEnd < 0 || !list || list.end > posMax) {
    // With a broken list, what follows could pass for a link: ^[a](tone:warm). It is text.
    if (labelEnd < 0 || !/^\(\s*[\w$-]+\s*:(?!\/)/.test(src.slice(labelEnd + 1, labelEnd + 100))) return false
    if (!silent) state.pending += '^['
    state.pos += 2
    return true
  }
  if (!silent) {
    state.pos = pos + 2
    state.posMax = labelEnd
    state.push('attributes_open', '', 1).meta = { entries: list.entries }
    state.md.inline.tokenize(state)
    state.push('attributes_close', '', -1)
    state.posMax = posMax
  }
  state.pos = list.end
  return true
}

const MARK_RUN: RegExp = /\*+|_+|~+/y

/** Gives up before the tokens of a source fill the heap. A run of marks makes a token for each character. */
function limitRule({ src, pos, tokens, env }: StateInline): boolean {
  const room = MAX_RANGES - (env as Context).tokenCount - tokens.length
  if (src.length - pos > room && Math.max(matchEnd(MARK_RUN, src, pos) - pos, 0) > room) exceed(RANGE_LIMIT)
  return false
}

/** A parser that yields tokens only. Its HTML renderer is never used. */
export function createParser(maxNesting: number): MarkdownIt {
  const parser = createMarkdownIt({ maxNesting }).use(cjkFriendly).disable(['table', 'linkify'])
  parser.inline.ruler.before('newline', 'limit', limitRule)
  parser.inline.ruler.before('strikethrough', 'url_mark', urlMarkRule)
  parser.inline.ruler.before('link', 'attributes', attributesRule)
  // Schemes are checked in one place, when rendering. Destinations are encoded later, where they hold no slot.
  parser.validateLink = (): boolean => true
  parser.normalizeLink = parser.normalizeLinkText = String
  return parser
}

/** Percent-encodes a destination as CommonMark does. */
export function encodeDestination(url: string): string {
  return /^[\w:/.?=&#~-]*$/.test(url) ? url : createMarkdownIt.prototype.normalizeLink(url)
}
