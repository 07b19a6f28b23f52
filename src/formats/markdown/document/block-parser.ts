import type { MarkdownExit, RuleBlock, StateBlock, Token } from 'markdown-exit/core'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../../../support/limits.js'
import { COST, type Effort } from '../../effort.js'
import { builtInBlockRule, createParser } from '../parser.js'
import { noteRule, startOfLine, tableHeadRule } from './gfm-rules.js'

/** What decides how a source falls into blocks. */
export interface BlockSyntax {
  readonly gfm: boolean
  readonly streaming: boolean
}

/** A top-level block that follows a blank line. */
export interface Gap {
  /** The offset of its first line. */
  readonly offset: number
  /** The index of its first token. */
  readonly token: number
  /** The effort spent before it. */
  readonly spent: number
}

/** The `env` of the block parser. */
interface BlockContext extends BlockSyntax {
  readonly effort: Effort
  readonly gaps: Gap[]
  /** How many containers are open, the document included. */
  depth: number
}

function contextOf(state: Pick<StateBlock, 'env'>): BlockContext {
  return state.env as BlockContext
}

/** Notes where the gaps are. Being the first rule, it sees the start of every block. */
function gapRule(state: StateBlock, line: number): boolean {
  const { gaps, effort, depth } = contextOf(state)
  if (depth === 1 && line > 0 && state.isEmpty(line - 1)) {
    gaps.push({ offset: state.bMarks[line], token: state.tokens.length, spent: effort.spent })
  }
  return false
}

const OPENS_CONTAINER: RegExp = /^(?:>|\[\^|(?:[-+*]|\d{1,9}[.)])(?:\s|$))/

/** Stands in for the parser's own limit of nesting, which drops text: the rest of the container is a paragraph. */
function depthRule(state: StateBlock, startLine: number, endLine: number): boolean {
  const { depth } = contextOf(state)
  const start = startOfLine(state, startLine)
  if (depth <= MAX_DEPTH || !OPENS_CONTAINER.test(state.src.slice(start, start + 11))) return false
  reportLimit(DEPTH_LIMIT)
  const isInside = (line: number): boolean =>
    state.isEmpty(line) || state.sCount[line] < 0 || state.sCount[line] >= state.blkIndent
  state.line = startLine + 1
  while (state.line < endLine && isInside(state.line)) state.line++
  state.push('paragraph_open', 'p', 1)
  state.push('inline', '', 0).content = state.getLines(startLine, state.line, state.blkIndent, false).trim()
  state.push('paragraph_close', 'p', -1)
  return true
}

/** Counts the depth of nesting, and the effort: a line is read again by each container that it is in. */
function countBlockEffort({ block }: MarkdownExit): void {
  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      // A quote has a style, which takes React longer to write than all the rest of it.
      const isElement = !nesting || type === 'blockquote_open'
      contextOf(this).effort.spend(isElement ? COST.element : COST.blockEdge)
      return super.push(type, tag, nesting)
    }
  }

  const tokenize = block.tokenize.bind(block)
  block.tokenize = (state, startLine, endLine): void => {
    const context = contextOf(state)
    if (context.depth > 0) {
      // A quote has looked ahead to `endLine`. Other containers end where their content does.
      const lastLine = state.tokens.at(-1)?.type === 'blockquote_open' ? endLine - 1 : startLine
      const characters = state.eMarks[lastLine] - state.bMarks[startLine]
      context.effort.spend((lastLine - startLine) * COST.line + characters * COST.character)
    }
    context.depth++
    tokenize(state, startLine, endLine)
    context.depth--
  }
}

/** `rule`, where `applies` says so. */
function only(rule: RuleBlock, applies: (state: StateBlock, line: number) => boolean): RuleBlock {
  return (state, startLine, endLine, silent) =>
    applies(state, startLine) && rule(state, startLine, endLine, silent)
}

function createBlockParser(): MarkdownExit {
  const parser = createParser(Infinity).use(countBlockEffort)
  const isGfm = (state: StateBlock): boolean => contextOf(state).gfm
  const isStreamingGfm = (state: StateBlock): boolean => isGfm(state) && contextOf(state).streaming
  // Without this, `[^1]: Ibid.` would define a link, and vanish.
  const isNoNote = (state: StateBlock, line: number): boolean =>
    state.src[startOfLine(state, line) + 1] !== '^'
  // `alt` lists what a rule can interrupt. A table's rows end wherever a quote's would.
  const alt = ['paragraph', 'reference']

  const { ruler } = parser.block
  ruler.at('table', only(builtInBlockRule('table'), isGfm), { alt })
  ruler.at('reference', only(builtInBlockRule('reference'), isNoNote))
  ruler.before('table', 'gap', gapRule)
  ruler.after('table', 'table_head', only(tableHeadRule, isStreamingGfm), { alt })
  ruler.before('fence', 'depth', depthRule)
  ruler.before('reference', 'note', only(noteRule, isGfm), { alt: [...alt, 'blockquote'] })
  return parser
}

let parser: MarkdownExit | undefined

/** The block tokens of `lines`, each of which ends in a newline. Their inline content is not parsed. */
export function tokenizeBlocks(
  lines: string,
  syntax: BlockSyntax,
  effort: Effort,
): { tokens: Token[]; gaps: Gap[] } {
  const tokens: Token[] = []
  const context: BlockContext = { ...syntax, effort, gaps: [], depth: 0 }
  parser ??= createBlockParser()
  parser.block.parse(lines, parser, context, tokens)
  return { tokens, gaps: context.gaps }
}

/** `text` with its escapes and entities read. */
export function unescape(text: string): string {
  return (parser ??= createBlockParser()).utils.unescapeAll(text)
}

/** The form in which two labels are compared. */
export function normalizeLabel(label: string): string {
  return (parser ??= createBlockParser()).utils.normalizeReference(label)
}
