import { matchesIn } from '../select/matches.js'
import type { Selection, Selector } from '../select/selector.js'
import type { TextRange } from '../unicode/range.js'
import type { PageText } from './page-text.js'

/** The matches of `pattern`, which sees the text one block at a time. */
function matchEachBlock({ text, boundaries }: PageText, pattern: RegExp): TextRange[] {
  const edges = boundaries.flatMap(({ kind, start, end }) => (kind === 'block' ? [start, end] : []))
  const everywhere = new RegExp(pattern, pattern.flags.replace('g', '') + 'g')
  return [0, ...edges]
    .sort((a, b) => a - b)
    .flatMap((edge, index, sorted) =>
      Array.from(text.slice(edge, sorted[index + 1]).matchAll(everywhere), (match) => ({
        start: edge + match.index,
        end: edge + match.index + match[0].length,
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
