import type { Selection } from '../select/selector.js'
import { ACTIVE_STYLE } from '../style/active-style.js'
import { readStyle } from '../style/read-style.js'
import { filterStyle, NO_STYLE, type Style } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import type { HighlightOptions } from './options.js'
import type { MarkGuard, Match, RangedText } from './ranged-text.js'

/** How matches are marked. */
export interface MarkOptions extends HighlightOptions {
  readonly markGuard?: MarkGuard
}

const PAINT_KEYS: readonly string[] = [
  'color',
  'linkColor',
  'backgroundColor',
  'css',
  'className',
] satisfies (keyof Style)[]

function splitPaint(styles: Styles, prop: string): Pick<Match, 'paint' | 'style'> {
  if (!styles) return { paint: NO_STYLE, style: NO_STYLE }
  const whole = readStyle(styles, prop)
  const style = { ...filterStyle(whole, (key) => !PAINT_KEYS.includes(key)) }
  // What a group clears lies on the text, and not on the mark.
  for (const key of ['css', 'className'] as const)
    if (whole[key]?.clears) style[key] = { clears: true, values: {} }
  return { paint: filterStyle(whole, (key) => PAINT_KEYS.includes(key)), style }
}

/** `content` with a range on top for each match. */
export function markMatches(
  content: RangedText,
  matches: readonly Selection[],
  options: MarkOptions,
): RangedText {
  if (!matches.length) return content
  const { highlightStyle, activeIndex, activeStyle, markGuard } = options
  const resting = splitPaint(highlightStyle, 'highlightStyle')
  const ranges = content.ranges.slice()
  matches.forEach((match, index) => {
    const isActive = index === activeIndex
    const { paint, style } = isActive
      ? splitPaint([highlightStyle, activeStyle || ACTIVE_STYLE], 'activeStyle')
      : resting
    const attribute: Match = { kind: 'match', index, isActive, guard: markGuard, paint, style }
    for (const { start, end } of match.parts ?? [match]) ranges.push({ start, end, attribute })
  })
  return { text: content.text, ranges }
}
