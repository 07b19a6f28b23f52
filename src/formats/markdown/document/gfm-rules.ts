import type { StateBlock } from 'markdown-exit/core'
import { matchEnd } from '../../../unicode/rewrite.js'
import { NOTE_LABEL } from '../parser.js'

/** The indent that makes a line code, and that the later lines of a footnote need. */
const INDENT: number = 4

/** The offset of the first character of `line` that is neither white space nor a container's mark. */
export function startOfLine(state: StateBlock, line: number): number {
  return state.bMarks[line] + state.tShift[line]
}

const NOTE_START: RegExp = new RegExp(`${NOTE_LABEL}:`, 'y')

/** The rule for `[^label]: …`, a container of the rest of its line and of the indented lines below. */
export function noteRule(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const start = startOfLine(state, line)
  const end = matchEnd(NOTE_START, state.src, start)
  if (!end || state.sCount[line] - state.blkIndent >= INDENT) return false
  if (silent) return true

  const { bMarks, tShift, sCount } = state
  const original = [bMarks[line], tShift[line], sCount[line]]
  // To the rules inside, the line starts after the label and is indented like those below it.
  state.blkIndent += INDENT
  bMarks[line] = state.skipSpaces(end)
  tShift[line] = 0
  sCount[line] = state.blkIndent

  state.push('note_open', '', 1).info = state.src.slice(start + '[^'.length, end - ']:'.length)
  state.md.block.tokenize(state, line, endLine)
  state.push('note_close', '', -1)

  state.blkIndent -= INDENT
  ;[bMarks[line], tShift[line], sCount[line]] = original
  return true
}

const CELL_BORDER: RegExp = /(?<!\\)\|/

/** The rule by which the last line of a streaming source is a table's head, if it starts with a pipe. */
export function tableHeadRule(state: StateBlock, line: number, _endLine: number, silent: boolean): boolean {
  const startsWithPipe = (at: number): boolean => state.src[startOfLine(state, at)] === '|'
  const indent = state.sCount[line] - state.blkIndent
  const isLast = state.eMarks[line] === state.src.length - 1
  if (!isLast || !startsWithPipe(line) || indent < 0 || indent >= INDENT) return false
  // Under another such line it is no head: that one has turned out to be text.
  if (silent) return !startsWithPipe(line - 1)

  const cells = state.src.slice(startOfLine(state, line) + 1).split(CELL_BORDER)
  if (cells.length > 1 && !cells.at(-1)?.trim()) cells.pop()
  state.line = line + 1
  state.push('table_open', 'table', 1)
  state.push('thead_open', 'thead', 1)
  state.push('tr_open', 'tr', 1).map = [line, state.line]
  for (const cell of cells) {
    state.push('th_open', 'th', 1)
    state.push('inline', '', 0).content = cell.replaceAll('\\|', '|').trim()
    state.push('th_close', 'th', -1)
  }
  state.push('tr_close', 'tr', -1)
  state.push('thead_close', 'thead', -1)
  state.push('table_close', 'table', -1)
  return true
}
