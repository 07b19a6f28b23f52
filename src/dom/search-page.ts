import { cutAtEdges } from '../select/boundary.js'
import { matchesIn } from '../select/matches.js'
import { globalCopy } from '../select/select-basic.js'
import type { Selection, Selector } from '../select/selector.js'
import type { TextRange } from '../unicode/range.js'
import type { PageText } from './page-text.js'

/** The matches of `pattern`, which sees the text one block at a time. */
function matchEachBlock({ text, boundaries }: PageText, pattern: RegExp): TextRange[] {
  const blocks = boundaries.filter(({ kind }) => kind === 'block')
  const everywhere = globalCopy(pattern)
  return cutAtEdges(text, blocks).flatMap((part) =>
    Array.from(part.text.matchAll(everywhere), (match) => ({
      start: part.start + match.index,
      end: part.start + match.index + match[0].length,
    })),
  )
}

/** `selector` with its patterns held inside blocks, as a search is. Members are reached only when selected. */
function keepToBlocks(page: PageText, selector: Selector): Selector {
  if (selector instanceof RegExp) return () => matchEachBlock(page, selector)
  if (typeof selector === 'function') return (text) => keepToBlocks(page, selector(text))
  if (Array.isArray(selector)) return selector.map((member: Selector) => keepToBlocks(page, member))
  return selector
}

/** The matches of `query` in the text of the page. */
export function searchPage(page: PageText, query: Selector): readonly Selection[] {
  return matchesIn(page.text, page.boundaries, () => keepToBlocks(page, query), 'query')
}
