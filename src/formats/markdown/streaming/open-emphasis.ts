import { hasMore, openWith } from '../inline/emphasis.js'
import type { Scan } from '../inline/scan.js'
import { CLOSE, type Marks, type Token } from '../inline/token.js'

// The neighbours of one mark, as in n*m or COUNT(*). Text outside ASCII may have no space to put before emphasis.
const AROUND_OPERATOR: RegExp = /^\d|^[!-~]{2}$/
// And of two, as in x**2 or src/**/a.
const AROUND_DOUBLE_OPERATOR: RegExp = /^\d|^\w\d|^\/\//
// Emphasis may well start with a link or with code, as in (*[the guide](/guide)*).
const STARTS_LINK_OR_CODE: RegExp = /[[<`]/

/** Whether marks that could open emphasis are more likely an operator, or a wildcard as in `*.js`. */
function isSign({ canClose, start, length }: Marks, source: string): boolean {
  const after = source.charAt(start + length)
  if (!canClose) return length === 1 && after === '.'
  if (STARTS_LINK_OR_CODE.test(after)) return false
  return (length === 1 ? AROUND_OPERATOR : AROUND_DOUBLE_OPERATOR).test(source[start - 1] + after)
}

function endsName({ character, start }: Marks, source: string): boolean {
  return character === '_' && /[\p{L}\p{N}]/u.test(source.charAt(start - 1))
}

/** The offset of the marks that the text was cut off in, or else its end. */
function startOfLastMarks({ source, tokens, context }: Scan): number {
  if (context.text.ending !== 'cut') return source.length
  const first = tokens[tokens.findLastIndex(({ kind }) => kind !== 'marks') + 1]
  return first?.kind === 'marks' ? first.start : source.length
}

/** Lets `opener` style the rest of the text. */
function closeAtEnd(scan: Scan, opener: Marks, lastToken: Token | undefined): void {
  // The last mark of `**bold*` is half of what closes it.
  if (opener.closedBy === lastToken && opener.opens.at(-1) === 'em') {
    opener.opens[opener.opens.length - 1] = 'strong'
    opener.unused--
  }
  while (hasMore(opener)) {
    openWith(opener, Math.min(opener.unused, 2))
    scan.add(CLOSE, scan.source.length)
  }
}

/**
 * Closes the emphasis and strikethrough that a streaming text has left open, and holds back the marks at its
 * very end. The `loose` marks are those that pairing has left, for which a partner could still come.
 */
export function closeOpenEmphasis(scan: Scan, loose: readonly Marks[]): void {
  const { source } = scan
  const lastToken = scan.tokens.at(-1)
  const heldFrom = startOfLastMarks(scan)
  for (const marks of loose) {
    if (marks.start >= heldFrom && !endsName(marks, source)) marks.unused = 0
    else if (marks.canOpen && !isSign(marks, source)) closeAtEnd(scan, marks, lastToken)
  }
}
