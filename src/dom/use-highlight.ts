import { useEffect, useState } from 'react'
import type { Selector } from '../select/selector.js'
import type { Styles } from '../style/text-style.js'
import { checkObject, checkSwitch, readActiveIndex } from '../support/check.js'
import { PageHighlighter } from './highlighter.js'
import { elementOf, type ElementTarget } from './target.js'

/** How `useHighlight` shows its matches. */
export interface UseHighlightOptions {
  /** The index of the current match. */
  readonly activeIndex?: number | null
  /** The colours, lines and shadows of every match, over those of a browser's `<mark>`. */
  readonly highlightStyle?: Styles
  /** The look of the current match, over `highlightStyle`; black on orange by default. */
  readonly activeStyle?: Styles
  /** Scroll to the current match when `activeIndex`, `scrollKey` or the query changes; true by default. */
  readonly scroll?: boolean
  /** Change it to scroll back to the same current match: count the presses of Enter, for example. */
  readonly scrollKey?: string | number
}

/** What `useHighlight` has found. */
export interface PageMatches {
  /** The number of matches. */
  readonly count: number
  /** The matches, in order. */
  readonly domRanges: readonly Range[]
}

const NO_MATCHES: PageMatches = { count: 0, domRanges: [] }

/** Finds and paints `query` in the text that `target` shows, without changing the DOM. A bare string is a search. */
export function useHighlight(
  target: ElementTarget,
  query: Selector,
  options: UseHighlightOptions = {},
): PageMatches {
  checkObject('options', options)
  const { activeIndex, highlightStyle, activeStyle, scroll = true, scrollKey } = options
  const index = readActiveIndex(activeIndex)
  checkSwitch('scroll', scroll)
  const [found, setFound] = useState(NO_MATCHES)
  const [highlighter] = useState(
    () =>
      new PageHighlighter((matches) =>
        setFound({ count: matches.length, domRanges: matches.map(({ range }) => range) }),
      ),
  )
  // First, so that it is in place even if the next effect throws for a wrong query.
  useEffect(() => (): void => highlighter.release(), [highlighter])
  // After every render, since a ref changes unannounced. A layout effect would run before a parent's ref is set.
  useEffect(() => {
    const request = {
      query,
      activeIndex: index,
      highlightStyle,
      activeStyle,
      scroll,
      scrollKey,
    }
    highlighter.update(elementOf(target, 'target'), request)
  })
  return found
}
