import { matchEnd } from '../../../unicode/rewrite.js'
import type { Scan } from './scan.js'

/** The pattern of a footnote's label with its brackets, as in `[^1]`. */
export const NOTE_LABEL: string = '\\[\\^[^\\s[\\]]{1,255}\\]'

const NOTE_REFERENCE: RegExp = new RegExp(NOTE_LABEL, 'y')

/** Reads `[^label]`, if the document has such a note. It gets its number later, as a link may yet make it text. */
export function readNote(scan: Scan): boolean {
  const { source, offset, context } = scan
  const end = context.definitions ? matchEnd(NOTE_REFERENCE, source, offset) : 0
  if (!end) return false
  const label = source.slice(offset + 2, end - 1)
  if (!context.definitions?.hasNote(label)) return false
  scan.add({ kind: 'note', label }, end)
  return true
}

/** A reference to a note as it was written. */
export function noteAsText(label: string): string {
  return `[^${label}]`
}
