import { exceed, MAX_RANGES, RANGE_LIMIT } from '../../../support/limits.js'
import type { TextRange } from '../../../unicode/range.js'
import { type DraftText, type Ending, toDraftText } from '../draft.js'
import { CODE_SPAN } from '../inlines/code.js'
import { replaceTraced } from '../traced.js'
import type { OpenBlocks } from './open-blocks.js'

// Each finds the pipes between cells, and passes over what else it matches.
const PIPES: RegExp = /\\\||\|/g
const PIPES_OUTSIDE_CODE: RegExp = new RegExp(String.raw`\\[|\x60]|${CODE_SPAN}|\|`, 'g')
const FORMULA: string = String.raw`\$\$[^$]+\$\$|\$[^\s$][^$]*(?<!\s)\$(?!\d)|\$ (?=[^$\\]*\\)[^$]* \$|\\\((?:(?!\\\().)*?\\\)`
const PIPES_OUTSIDE_CODE_AND_FORMULAS: RegExp = new RegExp(
  String.raw`\\\$|${FORMULA}|${PIPES_OUTSIDE_CODE.source}`,
  'g',
)
const ESCAPED_PIPES: RegExp = /\\\|/g

/** The cells of `row`, which starts at `base`, without the white space around them. */
function splitAt(pipes: RegExp, row: string, base: number): TextRange[] {
  const cells: TextRange[] = []
  let start = row[0] === '|' ? 1 : 0
  const addUpTo = (end: number): void => {
    const padded = row.slice(start, end).trimStart()
    const from = base + end - padded.length
    if (cells.push({ start: from, end: from + padded.trimEnd().length }) > MAX_RANGES) exceed(RANGE_LIMIT)
    start = end + 1
  }
  pipes.lastIndex = start
  for (let match: RegExpExecArray | null; (match = pipes.exec(row));)
    if (match[0] === '|') addUpTo(match.index)
  if (start < row.length) addUpTo(row.length)
  return cells
}

/**
 * The cells of the row from `start` to `end`. A pipe in code or a formula ends a cell too, as on GitHub, unless the
 * row would then have too many, and keeping these whole gives it its `width`.
 */
export function splitRow(
  open: OpenBlocks,
  start: number,
  end: number,
  width: number = Infinity,
): TextRange[] {
  const row = open.remainder.line.source.slice(start, end).trimEnd()
  const cells = splitAt(PIPES, row, start)
  if (cells.length <= width) return cells
  const patterns = open.settings.math
    ? [PIPES_OUTSIDE_CODE, PIPES_OUTSIDE_CODE_AND_FORMULAS]
    : [PIPES_OUTSIDE_CODE]
  return patterns.map((pipes) => splitAt(pipes, row, start)).find(({ length }) => length === width) ?? cells
}

const ROW_END: RegExp = /[^\S\n]*\n/y

/** The texts of `cells`. One that no pipe follows has the `ending` of its line. */
export function readCells(open: OpenBlocks, cells: readonly TextRange[], ending: Ending): DraftText[] {
  const { source } = open.remainder.line
  return cells.map(({ start, end }) => {
    const tracer = open.createTracer()
    tracer.copy(start, end)
    const cell = tracer.finish()
    ROW_END.lastIndex = end
    const text = cell.text.includes('\\|')
      ? replaceTraced(cell, ESCAPED_PIPES, () => (open.tally.add(), '|'))
      : cell
    return toDraftText(text, 'cell', ending !== 'closed' && ROW_END.test(source) ? ending : 'closed')
  })
}
