import type { TextRange } from '../../../unicode/range.js'
import type { Scanner } from './scanner.js'

/** The pattern of code within one line, for the block stage, which has to pass over it. It has to be the first group. */
export const CODE_SPAN: string = '(?<!`)(`{1,8})(?!`)[^\\n]*?(?<!`)\\1(?!`)'

function endOfBackticks(source: string, start: number): number {
  let end = start
  while (source[end] === '`') end++
  return end
}

/** Where the last row of backticks of each length starts. It is known once a search has reached the end. */
interface LastRows {
  starts?: Map<number, number>
}

const lastRows = (): LastRows => ({})

/** Where the next row of `length` backticks starts, or -1. No part of the text is searched in vain twice. */
function findRow(scan: Scanner, from: number, length: number): number {
  const { source } = scan
  const known = scan.once(lastRows)
  if (known.starts && (known.starts.get(length) ?? -1) < from) return -1
  let passed: Map<number, number> | undefined
  for (let start = source.indexOf('`', from); start >= 0;) {
    const end = endOfBackticks(source, start)
    if (end - start === length) return start
    ;(passed ??= new Map()).set(end - start, start)
    start = source.indexOf('`', end)
  }
  known.starts = passed ?? new Map()
  return -1
}

const isPadding = (character: string): boolean => character === ' ' || character === '\n'

/** The code between two rows of backticks, less the space that pads it on both sides. */
function unpadded(source: string, start: number, end: number): TextRange {
  const isPadded =
    isPadding(source[start]) && isPadding(source[end - 1]) && /[^ \n]/.test(source.slice(start, end))
  return isPadded ? { start: start + 1, end: end - 1 } : { start, end }
}

/** The code so far, less the part of its closing row that has arrived and the space that pads it. */
function codeSoFar(source: string, start: number): TextRange {
  let end = source.length
  while (end > start && source[end - 1] === '`') end--
  return { start: isPadding(source[start]) ? start + 1 : start, end }
}

/** The rule for `` `code` ``. In a streaming text, backticks that are not closed yet start code that runs to the end. */
export function readCode(scan: Scanner): boolean {
  const { source, offset: start } = scan
  const codeStart = endOfBackticks(source, start)
  const length = codeStart - start
  const codeEnd = findRow(scan, codeStart, length)
  if (codeEnd >= 0)
    return scan.add({
      kind: 'code',
      code: unpadded(source, codeStart, codeEnd),
      start,
      end: codeEnd + length,
    })
  if (scan.ending === 'closed') return scan.skipTo(codeStart)
  return scan.add({ kind: 'code', code: codeSoFar(source, codeStart), start, end: source.length })
}
