import { type Draft, type DraftItem, dropStart } from '../draft.js'
import { blockTagAt } from './app-tags.js'
import { CODE_INDENT, type Line } from './line.js'
import type { Container, OpenBlocks } from './open-blocks.js'
import { paragraphAbove } from './paragraph.js'

const MARKER: RegExp = /(?:[-+*]|(\d{1,9})[.)])(?=[ \t\n<])/y
const EMPTY_ITEM: RegExp = /\S+[ \t]*\n/y
const CHECKBOX: RegExp = /^\[([ xX])\](?:\s+|$)/

/** An item of `blocks`, which is a task if they start with `[ ]` or `[x]`. */
function toTask(blocks: readonly Draft[]): DraftItem {
  const first: Draft | undefined = blocks[0]
  const box = first?.type === 'paragraph' && !first.text.around && CHECKBOX.exec(first.text.text)
  if (!box) return { checked: null, blocks }
  const text = dropStart(first.text, box[0].length)
  return { checked: box[1] !== ' ', blocks: [{ type: 'paragraph', text }, ...blocks.slice(1)] }
}

/** Reads the marker of an item, and returns the indent that its later lines need. */
function skipMarker(line: Line, length: number): number {
  const markerEnd = line.indent + length
  line.skipMarks(length)
  // After more space than this, the item starts with indented code.
  const space = line.isBlank || line.indent > CODE_INDENT ? 1 : line.indent
  line.skipIndent(space)
  return markerEnd + space
}

/** The rule for `- Item` and `1. Item`. Items in a row with the same kind of marker make a list. */
export function startItem(first: Line, open: OpenBlocks): boolean {
  const match = first.match(MARKER)
  if (!match) return false
  const [written, digits] = match
  // An end tag of the app's ends the line, and so may follow the marker of an empty item.
  const end = first.next + written.length
  const isLast = first.source[end] === '<'
  if (isLast && (paragraphAbove(open) || blockTagAt(end, open)?.role !== 'end')) return false
  const start = digits === undefined ? undefined : Number(digits)
  // A sentence may wrap just before a number or a dash.
  if (paragraphAbove(open) && ((start ?? 1) !== 1 || first.match(EMPTY_ITEM))) return false
  if (!open.hasRoom()) return false

  const marker = written[written.length - 1]
  const parent = open.begin(open.container.list?.marker === marker)
  if (!parent.list) {
    parent.list = { marker, items: [] }
    parent.blocks.push({ type: 'list', start, items: parent.list.items })
  }
  const { items } = parent.list
  const indent = skipMarker(first, written.length)
  const blocks: Draft[] = []
  const item: Container = {
    blocks,
    goesOn(line) {
      const isInside = line.isBlank ? !!item.isBegun : line.indent >= indent
      if (isInside) line.skipIndent(indent)
      return isInside
    },
    close: () => items.push(open.settings.gfm ? toTask(blocks) : { checked: null, blocks }),
  }
  open.push(item)
  return true
}
