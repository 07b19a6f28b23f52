import { matchEnd } from '../../../unicode/rewrite.js'

const OPENING: RegExp = /---[ \t]*(?=\n)/y
const CLOSING: RegExp = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g

/** Where the front matter of `source` ends. One that is never closed is none, unless the source is still arriving. */
export function endOfFrontMatter(source: string, streaming: boolean): number {
  const start = matchEnd(OPENING, source, 0)
  return start && (matchEnd(CLOSING, source, start) || (streaming ? source.length : 0))
}
