import { withinLimits } from '../support/limits.js'
import { queryFor } from './query.js'
import { SHORT_TEXT } from './search.js'
import type { SearchSelector, Selector } from './selector.js'

function isTerm(selector: Selector): selector is string {
  return typeof selector === 'string'
}

/** The search that `highlight` asks for, if that is all it asks for, and none of the caller's code is in it. */
function soleSearch(highlight: Selector): SearchSelector | undefined {
  if (Array.isArray(highlight)) return highlight.every(isTerm) ? { search: highlight } : undefined
  if (isTerm(highlight)) return { search: highlight }
  const isSearch = typeof highlight === 'object' && highlight && 'search' in highlight
  return isSearch && !highlight.normalize ? highlight : undefined
}

/** Whether searching `text` is so cheap that its result is not worth keeping, and no caller could tell. */
export function isQuickSearch(text: string, highlight: Selector): boolean {
  return text.length <= SHORT_TEXT && !!soleSearch(highlight)
}

/** A quick test that most short texts without a match of `highlight` pass, and no text with one. */
export function isSureToMiss(text: string, highlight: Selector): boolean {
  const search = text.length <= SHORT_TEXT && soleSearch(highlight)
  const query = search && withinLimits(() => queryFor(search, 'forgiving', 'highlight'))
  return !!query && query.every(({ fold, finder }) => !finder.mayFind(fold(text).text))
}
