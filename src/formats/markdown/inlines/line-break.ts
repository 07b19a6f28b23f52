import type { Scanner } from './scanner.js'

const NEWLINE: RegExp = /\n[ \t]*/y

/** The rule for a newline, which takes the spaces around it. After two of them it is a break. */
export function readNewline(scan: Scanner): boolean {
  const { source, offset, marks } = scan
  const lastEnd = marks.at(-1)?.end ?? 0
  let start = offset
  while (start > lastEnd && source[start - 1] === ' ') start--
  const isBreak = offset - start >= 2 && scan.kind !== 'html'
  return scan.add({ kind: isBreak ? 'break' : 'newline', start, end: scan.matchEnd(NEWLINE) })
}

const BREAK_TAG: RegExp = /<br ?\/?>/iy
const HALF_A_BREAK_TAG: RegExp = /<(?:b(?:r ?\/?)?)?$/iy

/** The rule for `<br>` in a table's cell, which has no other way to break a line. */
export function readCellBreak(scan: Scanner): boolean {
  if (scan.kind !== 'cell') return false
  const end = scan.matchEnd(BREAK_TAG)
  if (end) return scan.add({ kind: 'break', start: scan.offset, end })
  return scan.ending !== 'closed' && scan.matchEnd(HALF_A_BREAK_TAG) > 0 && scan.holdBack()
}
