import type { AlertKind } from '../../../blocks/block.js'
import { type Draft, dropStart } from '../draft.js'
import { CODE_INDENT, type Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'

const ALERT_KINDS: readonly AlertKind[] = ['note', 'tip', 'important', 'warning', 'caution']
const ALERT_LINE: RegExp = /^\[!([A-Za-z]+)\][ \t]*(?:\n|$)/

/** A quote of `blocks`, which is an alert if its first line is one such as `[!NOTE]`. */
function toAlert(blocks: readonly Draft[]): Draft {
  const first: Draft | undefined = blocks[0]
  const match = first?.type === 'paragraph' && !first.text.around ? ALERT_LINE.exec(first.text.text) : null
  const alert = ALERT_KINDS.find((kind) => kind === match?.[1].toLowerCase())
  if (first?.type !== 'paragraph' || !match || !alert) return { type: 'quote', blocks }
  const text = dropStart(first.text, match[0].length)
  const lead: Draft[] = text.text ? [{ type: 'paragraph', text }] : []
  return { type: 'quote', alert, blocks: lead.concat(blocks.slice(1)) }
}

/** Whether `content`, the last line of a streaming source, may be growing into an alert's first line. */
export function mayStartAlert(content: string): boolean {
  const typed = content.trimEnd().toLowerCase()
  return ALERT_KINDS.some((kind) => `[!${kind}]`.startsWith(typed))
}

function skipMark(line: Line): void {
  line.skipMarks(1)
  line.skipIndent(1)
}

function goesOn(line: Line): boolean {
  const hasMark = line.first === '>' && line.indent < CODE_INDENT
  if (hasMark) skipMark(line)
  return hasMark
}

/** The rule for `> Quote`. */
export function startQuote(line: Line, open: OpenBlocks): boolean {
  if (!open.hasRoom()) return false
  open.begin()
  skipMark(line)
  const blocks: Draft[] = []
  open.push({
    blocks,
    goesOn,
    close: (parent) => parent.blocks.push(open.settings.alerts ? toAlert(blocks) : { type: 'quote', blocks }),
  })
  return true
}
