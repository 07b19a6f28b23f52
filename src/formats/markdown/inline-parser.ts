import type { MarkdownExit, StateInline, Token } from 'markdown-exit/core'
import { MAX_DEPTH } from '../../support/limits.js'
import { matchEnd } from '../../unicode/rewrite.js'
import { parseAttributeList } from './attribute-list.js'
import { urlMarkRule } from './autolink.js'
import { allowCjkEmphasis } from './cjk-emphasis.js'
import { type Context, contextOf, readsWholeText } from './context.js'
import { countInlineEffort } from './inline-effort.js'
import { createParser, NOTE_LABEL } from './parser.js'
import { closeOpenEmphasis } from './streaming/open-emphasis.js'
import { awaitedLinkRule, openLinkRule } from './streaming/open-links.js'
import { createOpenCodeRule, openMarkRule } from './streaming/open-marks.js'

const BROKEN_LIST: RegExp = /^\(\s*[\w$-]+\s*:(?!\/)/

/** The rule for `^[text](key: value)`. */
function attributesRule(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state
  if (!src.startsWith('^[', pos)) return false
  const labelEnd = state.md.helpers.parseLinkLabel(state, pos + 1, false)
  if (labelEnd < 0) return false
  const list = parseAttributeList(src, labelEnd + 1, contextOf(state).effort)
  if (!list || list.end > posMax) {
    // With a broken list, what follows could pass for a link: ^[a](tone:warm). It is text.
    if (!BROKEN_LIST.test(src.slice(labelEnd + 1, labelEnd + 100))) return false
    if (!silent) state.pending += '^['
    state.pos += 2
    return true
  }
  if (!silent) {
    state.pos = pos + 2
    state.posMax = labelEnd
    state.push('attributes_open', '', 1).meta = list
    state.md.inline.tokenize(state)
    state.push('attributes_close', '', -1)
    state.posMax = posMax
  }
  state.pos = list.end
  return true
}

const NOTE_REFERENCE: RegExp = new RegExp(NOTE_LABEL, 'y')

/** The rule for `[^label]`. In a link it is text, since it would be a link itself. */
function noteRule(state: StateInline, silent: boolean): boolean {
  const { definitions } = contextOf(state)
  if (silent || !definitions || state.linkLevel > 0 || !readsWholeText(state)) return false
  const end = matchEnd(NOTE_REFERENCE, state.src, state.pos)
  const reference = end > 0 && definitions.note(state.src.slice(state.pos + 2, end - 1))
  if (!reference) return false
  state.push('note', '', 0).meta = reference
  state.pos = end
  return true
}

const BREAK_TAG: RegExp = /<br ?\/?>/iy

/** The rule for `<br>` in a table's cell, which has no other way to break a line. */
function cellBreakRule(state: StateInline, silent: boolean): boolean {
  const end = contextOf(state).text.isCell ? matchEnd(BREAK_TAG, state.src, state.pos) : 0
  if (!end) return false
  if (!silent) state.push('hardbreak', 'br', 0)
  state.pos = end
  return true
}

/**
 * Where a destination turns out broken, the parser looks for a reference, and would drop all before it: `(b c` of
 * `[a](b c[d]`. A reference counts only straight after its label.
 */
function keepBrokenDestinations({ helpers }: MarkdownExit): void {
  const { parseLinkLabel } = helpers
  helpers.parseLinkLabel = (state, start, disableNested): number => {
    const isReference = state.src[state.pos] === '[' && start > state.pos
    if (isReference && start !== parseLinkLabel(state, state.pos, true) + 1) return -1
    return parseLinkLabel(state, start, disableNested)
  }
}

function createInlineParser(): MarkdownExit {
  // One level more than the limit, so that the writer sees it passed.
  const parser = createParser(MAX_DEPTH + 1)
  parser.use(allowCjkEmphasis).use(countInlineEffort).use(keepBrokenDestinations)
  const { ruler, ruler2 } = parser.inline
  ruler.before('escape', 'open_mark', openMarkRule)
  ruler.before('backticks', 'open_code', createOpenCodeRule())
  ruler.before('strikethrough', 'url_mark', urlMarkRule)
  ruler.before('link', 'open_link', openLinkRule)
  ruler.before('link', 'note', noteRule)
  ruler.before('link', 'attributes', attributesRule)
  ruler.before('autolink', 'awaited_link', awaitedLinkRule)
  ruler.before('autolink', 'cell_break', cellBreakRule)
  ruler2.after('balance_pairs', 'open_emphasis', closeOpenEmphasis)
  // The writer joins neighbouring text anyway.
  ruler2.disable('fragments_join')
  return parser
}

let parser: MarkdownExit | undefined

/** The tokens of the text of `context`. */
export function tokenizeInline(context: Context): Token[] {
  const tokens: Token[] = []
  parser ??= createInlineParser()
  parser.inline.parse(context.text.source, parser, context, tokens)
  return tokens
}
