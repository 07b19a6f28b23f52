import { select } from '../select/select.js'
import { createSubject } from '../select/subject.js'
import { NO_ATTRIBUTES, toAttributes } from '../style/style.js'
import { reject } from '../support/diagnostics.js'
import { type Budget, withinLimits } from '../support/limits.js'
import type { TextOptions } from './content.js'
import { flatten } from './read-content.js'
import { Piece, withBase } from './ranged-text.js'
import { replace } from './replace.js'

/** `piece` with `ranges` laid over it. `prop` names them in errors. */
export function applyRanges(
  piece: Piece,
  ranges: TextOptions['ranges'],
  prop: string,
  budget: Budget,
): Piece {
  if (!ranges) return piece
  if (!Array.isArray(ranges as unknown)) reject(prop, 'an array of { at, style }', ranges)
  const styled = withinLimits(budget, () => {
    const subject = createSubject(piece.text)
    const spans = piece.spans.slice()
    for (const range of ranges) {
      if (!range) continue
      if (typeof range !== 'object' || !('at' in range))
        reject(prop, 'an array of { at, style }, with `at` in every entry', range)
      const attributes = toAttributes(range.style, prop)
      for (const { start, end } of select(subject, range.at, prop)) spans.push({ start, end, attributes })
    }
    return new Piece(piece.text, spans)
  })
  return styled ?? piece
}

/** The text as shown, before any highlight: the content, then ranges, then replacements, on the base style. */
export function compose(options: TextOptions, budget: Budget): Piece {
  const { text, replacements, linkSchemes } = options
  const content = flatten(text ?? options.children, text == null ? 'children' : 'text', budget)
  const styled = applyRanges(content, options.ranges, 'ranges', budget)
  const shown = (replacements && withinLimits(budget, () => replace(styled, replacements, budget))) || styled

  let base = toAttributes(options.textStyle, 'textStyle')
  if (linkSchemes) {
    if (!Array.isArray(linkSchemes)) reject('linkSchemes', 'an array of strings', linkSchemes)
    base = { ...base, $linkSchemes: linkSchemes }
  }
  return base === NO_ATTRIBUTES ? shown : withBase(shown, base)
}
