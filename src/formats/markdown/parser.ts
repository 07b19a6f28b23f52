import { MarkdownExit, type RuleBlock, type RuleInline } from 'markdown-exit/core'
import { COST, type Effort } from '../effort.js'

/** A parser that yields tokens only. Its HTML renderer is never used. */
export function createParser(maxNesting: number): MarkdownExit {
  const parser = new MarkdownExit({ maxNesting }).disable(['linkify', 'html_inline', 'html_block'])
  // Schemes are checked in one place, when rendering. Destinations are encoded later, where they hold no slot.
  parser.validateLink = (): boolean => true
  parser.normalizeLink = parser.normalizeLinkText = String
  return parser
}

/** The parser's own block rule of this name, for a rule that builds on it. */
export function builtInBlockRule(name: string): RuleBlock {
  const { ruler } = new MarkdownExit().block
  ruler.enableOnly(name)
  return ruler.getRules('')[0]
}

/** The parser's own inline rule of this name, for a rule that builds on it. */
export function builtInInlineRule(name: string): RuleInline {
  const { ruler } = new MarkdownExit().inline
  ruler.enableOnly(name)
  return ruler.getRules('')[0]
}

const NEEDS_NO_ENCODING: RegExp = /[\w:/.?=&#~-]+/g

/** Percent-encodes a destination as CommonMark does. */
export function encodeDestination(url: string, effort: Effort): string {
  const others = url.replace(NEEDS_NO_ENCODING, '').length
  effort.spend(others * COST.encodedCharacter)
  return others ? MarkdownExit.prototype.normalizeLink(url) : url
}

/** The pattern of a footnote's label with its brackets, as in `[^1]`. */
export const NOTE_LABEL: string = '\\[\\^[^\\s[\\]]{1,255}\\]'
