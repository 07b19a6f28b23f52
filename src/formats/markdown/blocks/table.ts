import { matchEnd } from '../../../support/patterns.js'
import type { Align } from '../../../blocks/block.js'
import { type Draft, type DraftText, NO_TEXT } from '../draft.js'
import { endsRow, findBlockTag } from './app-tags.js'
import type { Line } from './line.js'
import type { LeafBlock, OpenBlocks } from './open-blocks.js'
import { Paragraph, paragraphAbove } from './paragraph.js'
import { readCells, splitRow } from './table-cells.js'

/** How many empty cells may fill a table's short rows. A few kilobytes could otherwise ask for millions. */
const MAX_FILLER_CELLS: number = 65_536

/** Where the row in `line` ends. In a cell a tag is text, but an end tag may follow the last pipe, or a line with none. */
function endOfRow(line: Line, width: number, open: OpenBlocks): number {
  const tag = findBlockTag(line, open, 'end')
  if (!tag) return line.end
  const before = line.source.slice(line.next, tag.start).trimEnd()
  const isAfterCells = before.endsWith('|') && splitRow(open, line.next, tag.start).length >= width
  return isAfterCells || (!before.includes('|') && endsRow(tag, open)) ? tag.start : line.end
}

/** An open table, to which each line of text is a row. */
class Table implements LeafBlock {
  readonly #open: OpenBlocks
  readonly #align: readonly (Align | null)[]
  readonly #head: readonly DraftText[]
  readonly #rows: DraftText[][] = []
  #fillerCount: number = 0

  constructor(open: OpenBlocks, align: readonly (Align | null)[], head: readonly DraftText[]) {
    this.#open = open
    this.#align = align
    this.#head = head
  }

  takeText(line: Line): boolean {
    const open = this.#open
    if (!open.isInside) return false
    const width = this.#head.length
    const end = endOfRow(line, width, open)
    const cells = splitRow(open, line.next, end, width).slice(0, width)
    this.#fillerCount += width - cells.length
    if (this.#fillerCount > MAX_FILLER_CELLS) return false
    open.tally.addBlocks(width)
    const row = readCells(open, cells, open.lineEnding)
    while (row.length < width) row.push(NO_TEXT)
    this.#rows.push(row)
    line.skipTo(end)
    return true
  }

  close(): Draft[] {
    return [{ type: 'table', align: this.#align, head: this.#head, rows: this.#rows }]
  }
}

const DELIMITER_ROW: RegExp = /(?!-[ \t])[-|:][-|:\t\p{Zs}]+\n/uy
const DELIMITER: RegExp = /^(:?)-+(:?)$/

/** The alignment of each column, if `line` is a row such as `|:--|--:|`. */
function readAlignments(line: Line, open: OpenBlocks): (Align | null)[] | undefined {
  if (!matchEnd(DELIMITER_ROW, line.source, line.next)) return undefined
  const align: (Align | null)[] = []
  for (const { start, end } of splitRow(open, line.next, line.end)) {
    const match = DELIMITER.exec(line.source.slice(start, end))
    if (!match) return undefined
    const [, left, right] = match
    align.push(left ? (right ? 'center' : 'left') : right ? 'right' : null)
  }
  return align
}

/** The rule for a delimiter row, which makes the line above it the head of a table. */
export function startTable(line: Line, open: OpenBlocks): boolean {
  const paragraph = paragraphAbove(open)
  const align = paragraph && readAlignments(line, open)
  if (!align?.length) return false
  const start = paragraph!.lastLineStart
  const end = line.start - 1
  const cells = line.source.slice(start, end).includes('|') ? splitRow(open, start, end, align.length) : []
  if (cells.length !== align.length) return false
  paragraph!.giveUpLastLine()
  open.tally.addBlocks(cells.length)
  open.leaf = new Table(open, align, readCells(open, cells, 'closed'))
  line.skipTo()
  return true
}

/** The rule by which the last line of a streaming source is a table's head, if it starts with a pipe. */
export function startStreamingHead(line: Line, open: OpenBlocks): boolean {
  const { leaf, isInside } = open
  if (!open.settings.streaming || !line.isLast || (leaf instanceof Table && isInside)) return false
  // Under another such line it is no head: that one has turned out to be text.
  if (leaf instanceof Paragraph && (!isInside || line.source[leaf.lastLineStart] === '|')) return false
  const endTag = findBlockTag(line, open, 'end')
  if (endTag && endsRow(endTag, open)) return false
  const head = readCells(open, splitRow(open, line.next, line.end), open.lineEnding)
  if (!head.length) head.push(NO_TEXT)
  open.begin().blocks.push({ type: 'table', align: head.map(() => null), head, rows: [] })
  open.tally.addBlocks(head.length)
  line.skipTo()
  return true
}
