import type { Token } from 'markdown-exit/core'
import type { Ending } from '../context.js'
import { endingOf } from './ending.js'

/** The token, of a text or of a fence, that the next characters of a streaming source would go into. */
export interface OpenToken {
  readonly token: Token
  readonly ending: Ending
  /** Whether the source has stopped inside a line. */
  readonly isMidLine: boolean
}

/** How many lines `text` has, with or without a newline after the last. */
function countLines(text: string): number {
  let count = text && !text.endsWith('\n') ? 1 : 0
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) count++
  return count
}

function lacksClosingFence({ map, content }: Token): boolean {
  return !!map && map[1] - map[0] === countLines(content) + 1
}

function endsInCellBorder(source: string): boolean {
  const row = source.trimEnd()
  return row.endsWith('|') && !row.endsWith('\\|')
}

/** Finds what is still open among the block tokens of `source`. */
export function findOpenToken(tokens: readonly Token[], source: string): OpenToken | undefined {
  // The innermost block that says which lines it covers: a text, a row, a fence, or one with nothing to add to.
  const index = tokens.findLastIndex(({ map }) => map)
  const last: Token | undefined = tokens[index]
  if (!last?.map || last.map[1] < countLines(source)) return undefined

  const isMidLine = !source.endsWith('\n')
  const open = (token: Token | undefined): OpenToken | undefined =>
    token && { token, ending: endingOf(source), isMidLine }
  switch (last.type) {
    case 'fence':
      return lacksClosingFence(last) ? open(last) : undefined
    case 'inline':
      return isMidLine || tokens[index - 1].type === 'paragraph_open' ? open(last) : undefined
    case 'tr_open':
      if (!isMidLine || endsInCellBorder(source)) return undefined
      return open(tokens.slice(index).findLast(({ content }) => content))
    default:
      return undefined
  }
}
