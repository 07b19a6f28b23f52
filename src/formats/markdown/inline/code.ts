import type { Scan } from './scan.js'

/** The end of the row of backticks at `start`. */
function endOfBackticks(source: string, start: number): number {
  let end = start
  while (source[end] === '`') end++
  return end
}

function findLastBackticks(source: string): Map<number, number> {
  const starts = new Map<number, number>()
  for (let start: number, end = 0; (start = source.indexOf('`', end)) >= 0;) {
    end = endOfBackticks(source, start)
    starts.set(end - start, start)
  }
  return starts
}

/** Where the next row of exactly `length` backticks starts. Knowing the last of each keeps this linear. */
function findBackticks(scan: Scan, length: number, from: number): number | undefined {
  const { source, lastBackticks } = scan
  if (lastBackticks && (lastBackticks.get(length) ?? -1) < from) return undefined
  for (let start: number, end = from; (start = source.indexOf('`', end)) >= 0;) {
    end = endOfBackticks(source, start)
    if (end - start === length) return start
  }
  scan.lastBackticks = findLastBackticks(source)
  return undefined
}

/** One space on each side lets code start or end with a backtick, and is no part of it. */
function wholeCode(inside: string): string {
  const code = inside.replaceAll('\n', ' ')
  const isPadded = code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code)
  return isPadded ? code.slice(1, -1) : code
}

/** The code so far, less the part of its closing mark that has arrived and the space that pads it. */
function codeSoFar(rest: string): string {
  let end = rest.length
  while (rest[end - 1] === '`') end--
  return rest.slice(0, end).replaceAll('\n', ' ').replace(/^ /, '')
}

/** Reads code between backticks. If nothing closes them, they are text, or while streaming code to the end. */
export function readCode(scan: Scan): boolean {
  const { source, offset } = scan
  const start = endOfBackticks(source, offset)
  const length = start - offset
  const end = findBackticks(scan, length, start)
  if (end !== undefined) scan.add({ kind: 'code', text: wholeCode(source.slice(start, end)) }, end + length)
  else if (scan.context.text.ending === 'closed') scan.offset = start
  else scan.add({ kind: 'code', text: codeSoFar(source.slice(start)) }, source.length)
  return true
}
