import { select } from '../select/select.js'
import type { Selector } from '../select/selector.js'
import { createSubject } from '../select/subject.js'
import { type Attributes, NO_ATTRIBUTES, toAttributes } from '../style/style.js'
import type { Styles, TextStyle } from '../style/text-style.js'
import { type Budget, withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import type { HighlightOptions } from './content.js'
import { Piece } from './ranged-text.js'

/** The value of `$match`. */
export interface Match {
  readonly index: number
  readonly active: boolean
  /** Goes on the `<mark>` itself, on top of the text's own colours, so a mark never splits a background. */
  readonly paint: Attributes
}

/** The default look of the current match. The outline shows only in forced colours, where the rest does not. */
export const ACTIVE_CSS = {
  outline: '2px solid transparent',
  color: '#000',
  backgroundColor: '#ff9632',
} as const

const ACTIVE: TextStyle = {
  color: ACTIVE_CSS.color,
  backgroundColor: ACTIVE_CSS.backgroundColor,
  css: { outline: ACTIVE_CSS.outline },
}

/** The matches of `highlight`, in order. Those that overlap merge; those that only touch stay apart. */
export function findRanges(text: string, highlight: Selector, prop: string, budget: Budget): TextRange[] {
  if (highlight == null || highlight === '') return []
  const found = withinLimits(budget, () => select(createSubject(text), highlight, prop, true)) ?? []
  if (found.length < 2) return found
  const matches: TextRange[] = []
  for (const range of found.sort((a, b) => a.start - b.start)) {
    const last = matches.at(-1)
    if (!last || range.start >= last.end) matches.push(range)
    else matches[matches.length - 1] = { start: last.start, end: Math.max(last.end, range.end) }
  }
  return matches
}

function splitPaint(styles: Styles, prop: string): [paint: Attributes, rest?: Attributes] {
  if (!styles) return [NO_ATTRIBUTES]
  const paint: Record<string, unknown> = {}
  const rest: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(toAttributes(styles, prop))) {
    const part = /^(color|backgroundColor|css:|className:|\$)/.test(key) ? paint : rest
    part[key] = value
  }
  return [paint as Attributes, rest as Attributes]
}

/** `piece` with a span on top for each match. */
export function markMatches(piece: Piece, matches: readonly TextRange[], options: HighlightOptions): Piece {
  if (!matches.length) return piece
  const { highlightStyle, activeIndex, activeStyle } = options
  const resting = splitPaint(highlightStyle, 'highlightStyle')
  const spans = piece.spans.slice()
  matches.forEach(({ start, end }, index) => {
    const active = index === activeIndex
    const [paint, rest] = active
      ? splitPaint([highlightStyle, activeStyle || ACTIVE], 'activeStyle')
      : resting
    const $match: Match = { index, active, paint }
    spans.push({ start, end, attributes: rest ? { ...rest, $match } : { $match } })
  })
  return new Piece(piece.text, spans)
}
