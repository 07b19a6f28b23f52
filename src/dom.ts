'use client'

export { selectedQuote } from './dom/selected-quote.js'
export type { SelectedQuote } from './dom/selected-quote.js'
export { selectedRange } from './dom/selected-range.js'
export type { SelectedRange, SelectedRangeOptions } from './dom/selected-range.js'
export type { ElementTarget } from './dom/target.js'
export { useHighlight } from './dom/use-highlight.js'
export type { PageMatches, UseHighlightOptions } from './dom/use-highlight.js'
