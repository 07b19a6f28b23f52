import { SHORT_TEXT } from './search.js'
import type { Selector } from './selector.js'

function isTerm(selector: Selector): boolean {
  return typeof selector === 'string'
}

/** Whether `highlight` asks for one search alone, with none of the caller's code in it. */
function isSoleSearch(highlight: Selector): boolean {
  if (Array.isArray(highlight)) return highlight.every(isTerm)
  if (typeof highlight !== 'object' || !highlight) return isTerm(highlight)
  return 'search' in highlight && !highlight.normalize
}

/** Whether searching `text` is so cheap that its result is not worth keeping, and no caller could tell. */
export function isQuickSearch(text: string, highlight: Selector): boolean {
  return text.length <= SHORT_TEXT && isSoleSearch(highlight)
}
