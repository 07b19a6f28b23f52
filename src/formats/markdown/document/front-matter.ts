import { matchEnd } from '../../../unicode/rewrite.js'

const OPENING: RegExp = /---[ \t]*(?=\n)/y
const CLOSING: RegExp = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g

/** `source` without its front matter. One that is never closed is none, unless the source is still arriving. */
export function withoutFrontMatter(source: string, streaming: boolean): string {
  const start = matchEnd(OPENING, source, 0)
  if (!start) return source
  const end = matchEnd(CLOSING, source, start)
  if (end) return source.slice(end)
  return streaming ? '' : source
}
