// What each HTML element becomes.

import type { Align } from '../../../blocks/block.js'
import { type Draft, type DraftText, NO_TEXT } from '../draft.js'
import type { Tally } from '../tally.js'
import type { Element } from './element.js'
import { effectOf } from './inline-tags.js'
import { emphasized, openerOf, toOneText, withAnchorsInTexts, wrapTexts } from './one-text.js'
import { attributeOf, firstNumberOf, INLINE_TAGS, type Tag } from './tags.js'

const ALIGNS: readonly Align[] = ['left', 'center', 'right']

function alignOf(tag: Tag): Align | undefined {
  const written = tag.name === 'center' ? 'center' : attributeOf(tag, 'align')?.trim().toLowerCase()
  return written === 'middle' ? 'center' : ALIGNS.find((align) => align === written)
}

/** `blocks`, with the alignment of `tag` on each text that has none of its own. */
function aligned(blocks: readonly Draft[], tag: Tag): readonly Draft[] {
  const align = alignOf(tag)
  if (!align) return blocks
  return blocks.map((block) =>
    (block.type === 'paragraph' || block.type === 'heading') && !block.align ? { ...block, align } : block,
  )
}

function wrapped(blocks: readonly Draft[], tag: Tag, tally: Tally): Draft[] {
  const opener = openerOf(effectOf(tag))
  return blocks.map((block) => wrapTexts(block, opener, tally))
}

function toHeadings({ tag, blocks }: Element): readonly Draft[] {
  const level = Number(tag.name[1])
  const headings = blocks.map((block): Draft =>
    block.type === 'paragraph' ? { ...block, type: 'heading', level } : block,
  )
  return aligned(headings, tag)
}

function toDetails({ tag, blocks, parts }: Element, tally: Tally): Draft {
  const [summary, ...others] = parts.map(({ element }) => element.blocks)
  return {
    type: 'details',
    summary: toOneText(summary ?? [], tally),
    open: attributeOf(tag, 'open') !== undefined,
    blocks: others.flat().concat(blocks),
  }
}

/** A list. What stands between its items, as a nested list often does, belongs to the item before. */
function toList({ tag, blocks, parts }: Element, tally: Tally): Draft[] {
  const items = parts.map(({ element, blocksBefore }, index) => ({
    checked: null,
    blocks: withAnchorsInTexts(element.blocks, tally).concat(
      blocks.slice(blocksBefore, parts[index + 1]?.blocksBefore),
    ),
  }))
  const before = blocks.slice(0, parts[0]?.blocksBefore)
  return items.length ? [...before, { type: 'list', start: firstNumberOf(tag), items }] : before
}

/** The cells of each row under `element`. All else that it holds goes to `strays`, which browsers show above it. */
function gatherRows(element: Element, rows: Element[][], strays: Draft[]): void {
  for (const block of element.blocks) strays.push(block)
  let row: Element[] | undefined
  for (const { element: part } of element.parts) {
    if (part.tag.name === 'td' || part.tag.name === 'th') {
      if (!row) rows.push((row = []))
      row.push(part)
    } else {
      row = undefined
      gatherRows(part, rows, strays)
    }
  }
}

const MAX_SPAN: number = 100

function spanOf({ tag }: Element, name: string): number {
  return Math.min(Math.max(parseInt(attributeOf(tag, name) ?? '') || 1, 1), MAX_SPAN)
}

/** The texts of `rows`. A cell that spans others is followed by empty ones, so the rest stay in their columns. */
function layOut(rows: readonly Element[][], hasHead: boolean, tally: Tally): DraftText[][] {
  const coveredUpTo: number[] = []
  return rows.map((cells, row) => {
    const texts: DraftText[] = []
    for (const cell of cells) {
      while (coveredUpTo[texts.length] > row) texts.push(NO_TEXT)
      const [columns, lastRow] = [spanOf(cell, 'colspan'), row + spanOf(cell, 'rowspan')]
      const text = toOneText(cell.blocks, tally)
      // Only the first row can be a table's head.
      const shown = cell.tag.name === 'th' && (row || !hasHead) ? emphasized(text, tally) : text
      for (let column = 0; column < columns; column++)
        coveredUpTo[texts.push(column ? NO_TEXT : shown) - 1] = lastRow
      tally.add(columns)
    }
    tally.add(texts.length)
    return texts
  })
}

function toTable(table: Element, tally: Tally): Draft[] {
  const cells: Element[][] = []
  const strays: Draft[] = []
  gatherRows(table, cells, strays)
  if (!cells.length) return strays
  const hasHead = cells[0].every(({ tag }) => tag.name === 'th') || table.parts.some(isHead)
  const rows = layOut(cells, hasHead, tally)
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0)
  for (const row of rows) {
    tally.addBlocks(width - row.length)
    while (row.length < width) row.push(NO_TEXT)
  }
  const align = rows[0].map((_, column) => (cells[0][column] && alignOf(cells[0][column].tag)) ?? null)
  return [
    ...strays,
    { type: 'table', align, head: hasHead ? rows[0] : [], rows: rows.slice(hasHead ? 1 : 0) },
  ]
}

function isHead({ element }: { readonly element: Element }): boolean {
  return element.tag.name === 'thead' && element.parts.length > 0
}

/** The blocks that a closed element becomes. */
export function toDrafts(element: Element, tally: Tally): readonly Draft[] {
  const { tag, blocks } = element
  switch (tag.name) {
    case 'blockquote':
      return [{ type: 'quote', blocks }]
    case 'details':
      return [toDetails(element, tally)]
    case 'ul':
    case 'ol':
      return toList(element, tally)
    case 'table':
      return toTable(element, tally)
    default:
      if (INLINE_TAGS.has(tag.name)) return wrapped(blocks, tag, tally)
      return tag.name[0] === 'h' ? toHeadings(element) : aligned(blocks, tag)
  }
}
