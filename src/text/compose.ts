import { readStyle } from '../style/read-style.js'
import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import { type Applied, applyRanges } from './apply-ranges.js'
import type { TextOptions } from './options.js'
import { type RangedText, withBase } from './ranged-text.js'
import { type Built, replace } from './replace.js'

/** The text as shown, before any highlight, and what the next version can take from it. */
export interface Composed {
  readonly shown: RangedText
  readonly applied?: Applied | undefined
  readonly built?: Built | undefined
}

/** `content`, then ranges, then replacements, on the base style. */
export function compose(content: RangedText, options: TextOptions, last?: Composed): Composed {
  const { ranges, replacements, textStyle, linkSchemes } = options
  const applied = ranges ? applyRanges(content, ranges, 'ranges', last?.applied) : undefined
  const styled = applied?.content ?? content
  const replaced = replacements ? withinLimits(() => replace(styled, replacements, last?.built)) : undefined
  let shown = replaced?.content ?? styled
  if (textStyle) shown = withBase(shown, { kind: 'style', style: readStyle(textStyle, 'textStyle') })
  if (linkSchemes) {
    if (!Array.isArray(linkSchemes)) reject('linkSchemes', 'an array of strings', linkSchemes)
    shown = withBase(shown, { kind: 'settings', settings: { linkSchemes } })
  }
  return { shown, applied, built: replaced?.built }
}
