import type { TextRange } from '../../unicode/range.js'

/** `text` with spaces in place of `ranges`, which may overlap. Offsets stay the same. */
export function blankOut(text: string, ranges: TextRange[]): string {
  let result = ''
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start)
    result += ' '.repeat(Math.max(end - result.length, 0))
  }
  return result + text.slice(result.length)
}
