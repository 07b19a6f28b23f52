/*
 * An open fence grows at its end, so it is coloured in stretches, of which only the last one changes. Where a stretch
 * ends depends on nothing after it. So the colours depend on the text alone, however it arrived.
 */

/** A stretch takes whole lines until it has this many code units. */
const MIN_LENGTH: number = 500
/** Past this length, it also ends between two words of a line. */
const LONG: number = 2000
const WORD_END: RegExp = /[\n ,;]/

function endOfStretch(code: string, start: number, mayEndInLine: boolean): number {
  const lineEnd = code.indexOf('\n', start + MIN_LENGTH) + 1 || code.length
  if (!mayEndInLine || lineEnd <= start + LONG) return lineEnd
  const rest = code.slice(start + LONG).search(WORD_END)
  return rest < 0 ? code.length : start + LONG + rest + 1
}

/** The code of an open fence, cut into stretches. */
export function stretchesOf(code: string, mayEndInLine: boolean): string[] {
  const stretches: string[] = []
  for (let start = 0; start < code.length;) {
    const end = endOfStretch(code, start, mayEndInLine)
    stretches.push(code.slice(start, end))
    start = end
  }
  return stretches
}
