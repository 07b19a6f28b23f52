import type { MarkdownIt, StateBlock, Token } from 'markdown-it'
import { DEPTH_LIMIT, exceed, MAX_DEPTH, MAX_RANGES, RANGE_LIMIT, reportLimit } from '../../support/limits.js'
import type { Context } from './context.js'
import { createParser } from './parser.js'

let parser: MarkdownIt | undefined

/** Takes the rest of the current container as one paragraph, whatever syntax is in it. */
function takeRest(state: StateBlock, startLine: number, endLine: number): void {
  let line = startLine + 1
  while (
    line < endLine &&
    (state.isEmpty(line) || state.sCount[line] < 0 || state.sCount[line] >= state.blkIndent)
  ) {
    line++
  }
  state.push('paragraph_open', 'p', 1)
  state.push('inline', '', 0).content = state.getLines(startLine, line, state.blkIndent, false).trim()
  state.push('paragraph_close', 'p', -1)
  state.line = line
}

/** Stands in for markdown-it's own limit of nesting, which drops the text below it. */
function limitRule(state: StateBlock, startLine: number, endLine: number): boolean {
  if (state.tokens.length > MAX_RANGES) exceed(RANGE_LIMIT)
  const { depth } = state.env as Context
  const first = state.bMarks[startLine] + state.tShift[startLine]
  const opensContainer = /^(>|([-+*]|\d{1,9}[.)])(\s|$))/.test(state.src.slice(first, first + 11))
  if (depth <= MAX_DEPTH || !opensContainer) return false
  reportLimit(DEPTH_LIMIT)
  takeRest(state, startLine, endLine)
  return true
}

function createBlockParser(): MarkdownIt {
  const created = createParser(Infinity)
  const { block } = created
  block.ruler.before('fence', 'limit', limitRule)
  // Each container tokenizes what it holds, so the depth of these calls is the depth of nesting.
  const tokenize = block.tokenize.bind(block)
  block.tokenize = (state, startLine, endLine): void => {
    const context = state.env as Context
    context.depth++
    tokenize(state, startLine, endLine)
    context.depth--
  }
  return created
}

/** The block tokens of `source`. Their inline content is not parsed yet. */
export function tokenizeBlocks(source: string, context: Context): Token[] {
  // markdown-it keeps five numbers for every line before it looks at any.
  if (source.length > MAX_RANGES && source.split('\n', MAX_RANGES + 1).length > MAX_RANGES)
    exceed(RANGE_LIMIT)
  const tokens: Token[] = []

  ;(parser ??= createBlockParser()).block.parse(`${source}\n`, parser, context, tokens)
  return tokens
}

/** The language that a fence names: the first word after it. */
export function languageOf(fence: Token): string {
  return parser!.utils.unescapeAll(fence.info).trim().split(/\s/)[0]
}
