import type { Draft } from '../draft.js'
import { normalizeLabel, NOTE_LABEL } from '../targets.js'
import { CODE_INDENT, type Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'

const NOTE_START: RegExp = new RegExp(`${NOTE_LABEL}:`, 'y')

function goesOn(line: Line): boolean {
  const isInside = line.isBlank || line.indent >= CODE_INDENT
  if (isInside) line.skipIndent(CODE_INDENT)
  return isInside
}

/** The rule for `[^label]: …`, a container of the rest of its line and of the indented lines below. */
export function startFootnote(line: Line, open: OpenBlocks): boolean {
  const written = line.match(NOTE_START)?.[0]
  if (!written || !open.hasRoom()) return false
  open.begin()
  line.skipMarks(written.length)
  line.skipMarks(0)
  const blocks: Draft[] = []
  open.section.notes.push({ label: normalizeLabel(written.slice('[^'.length, -']:'.length)), blocks })
  open.push({ blocks, goesOn, close: () => {} })
  return true
}
