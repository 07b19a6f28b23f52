import { isEqual } from '../text/equal.js'
import { recall, type Remembered } from '../text/memo.js'
import type { Selection, Selector } from '../select/selector.js'
import type { Styles } from '../style/text-style.js'
import { type DomMatch, toDomMatches } from './dom-matches.js'
import { type HighlightCss, highlightCss } from './highlight-css.js'
import type { PageText } from './page-text.js'
import { createMatchPainter, type MatchPainter } from './painter.js'
import { scrollToRange } from './scroll-to-range.js'
import { searchPage } from './search-page.js'
import { type WatchedPage, watchPage } from './watch-page.js'

/** What to find, and how to show it. */
export interface Request {
  readonly query: Selector
  readonly activeIndex: number | undefined
  readonly highlightStyle: Styles
  readonly activeStyle: Styles
  readonly scroll: boolean
  readonly scrollKey: string | number | undefined
}

/** Whether `query` may be the last one again, though unequal: a function written inline is new at each render. */
function holdsFunction(query: Selector): boolean {
  if (Array.isArray(query)) return query.some(holdsFunction)
  return (
    typeof query === 'function' ||
    (typeof query === 'object' && !!query && 'normalize' in query && !!query.normalize)
  )
}

/** Keeps the matches in one element found and painted. Each step is done again only if its inputs have changed. */
export class PageHighlighter {
  readonly #onMatches: (matches: readonly DomMatch[]) => void
  #target: Element | undefined
  #page: WatchedPage | undefined
  #painter: MatchPainter | undefined
  #stopScrolling: (() => boolean) | undefined
  #request: Request | undefined
  #searched: Remembered<readonly Selection[]> | undefined
  #css: Remembered<HighlightCss> | undefined
  #matches: readonly DomMatch[] = []
  /** What `#matches` were made from. */
  #placed: { readonly page: PageText; readonly found: readonly Selection[] } | undefined

  /** `onMatches` hears of each change in the matches. */
  constructor(onMatches: (matches: readonly DomMatch[]) => void) {
    this.#onMatches = onMatches
  }

  /** Shows `request` in `target`, and scrolls if it asks for another match than the last one did, or has a new `scrollKey`. */
  update(target: Element | undefined, request: Request): void {
    const last = this.#request
    if (target === this.#target && isEqual(last, request)) return
    if (target !== this.#target) this.release()
    if (!target) return this.#setMatches([])

    this.#target = target
    this.#page ??= watchPage(target, () => this.#refresh())
    const { query, activeIndex, scroll, scrollKey } = request
    const shouldScroll =
      scroll &&
      activeIndex !== undefined &&
      (activeIndex !== last?.activeIndex ||
        !isEqual(scrollKey, last.scrollKey) ||
        this.#differs(last.query, query, this.#page))
    this.#request = request
    const current = this.#refresh()
    if (!shouldScroll) return
    this.#stopScrolling?.()
    this.#stopScrolling = current && scrollToRange(current.range)
  }

  /** Leaves the page as it was. A later `update` starts again. */
  release(): void {
    // Strict Mode releases at once, so a scroll that is cut short has to be asked for anew.
    if (this.#stopScrolling?.()) this.#request = undefined
    this.#stopScrolling = undefined
    this.#page?.stop()
    this.#painter?.remove()
    this.#target = this.#page = this.#painter = this.#searched = this.#placed = undefined
  }

  #differs(before: Selector, after: Selector, watched: WatchedPage): boolean {
    if (isEqual(before, after)) return false
    if (!holdsFunction(after)) return true
    const page = watched.read()
    return !isEqual(this.#search(page, before), this.#search(page, after))
  }

  #search(page: PageText, query: Selector): readonly Selection[] {
    this.#searched = recall(this.#searched, [query, page.text, page.boundaries], () =>
      searchPage(page, query),
    )
    return this.#searched.result
  }

  #setMatches(matches: readonly DomMatch[]): void {
    if (matches === this.#matches || (!matches.length && !this.#matches.length)) return
    this.#matches = matches
    this.#onMatches(matches)
  }

  #find(watched: WatchedPage, query: Selector): void {
    // With no query, the page is not even read.
    if (!query) {
      this.#placed = undefined
      return this.#setMatches([])
    }
    const page = watched.read()
    const found = this.#search(page, query)
    if (page === this.#placed?.page && found === this.#placed.found) return
    this.#placed = { page, found }
    this.#setMatches(toDomMatches(page, found, this.#matches))
  }

  /** Brings the matches and their paint up to date, and returns the current match. */
  #refresh(): DomMatch | undefined {
    if (!this.#target || !this.#page || !this.#request) return undefined
    const { query, activeIndex, highlightStyle, activeStyle } = this.#request
    this.#css = recall(this.#css, [highlightStyle, activeStyle], () =>
      highlightCss(highlightStyle, activeStyle),
    )
    this.#find(this.#page, query)
    const current = activeIndex === undefined ? undefined : this.#matches[activeIndex]
    // A new stylesheet makes the browser restyle the whole page, so it waits for the first match.
    if (this.#matches.length) this.#painter ??= createMatchPainter(this.#target)
    this.#painter?.paint(this.#matches, current, this.#css.result)
    return current
  }
}
