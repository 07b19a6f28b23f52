import { matchEnd } from '../../../unicode/rewrite.js'
import type { Scan } from './scan.js'

const INDENT: RegExp = /[ \t]*/y
const BREAK_TAG: RegExp = /<br ?\/?>/iy

/** Adds a break for the source up to the newline at `newline`, and for the indent of the next line. */
export function addBreak(scan: Scan, newline: number, isHard: boolean): void {
  scan.add({ kind: 'break', isHard }, matchEnd(INDENT, scan.source, newline + 1))
}

/** Reads a newline with the spaces around it. Two before it make it hard. */
export function readNewline(scan: Scan): boolean {
  const { source, offset: newline, textStart } = scan
  while (scan.offset > textStart && source[scan.offset - 1] === ' ') scan.offset--
  addBreak(scan, newline, newline - scan.offset >= 2)
  return true
}

/** Reads `<br>` in a table's cell, which has no other way to break a line. */
export function readBreakTag(scan: Scan): boolean {
  const end = scan.context.text.isCell ? matchEnd(BREAK_TAG, scan.source, scan.offset) : 0
  if (end) scan.add({ kind: 'break', isHard: true }, end)
  return end > 0
}
