import { select } from '../select/select.js'
import { readStyle } from '../style/read-style.js'
import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import { subjectOf } from './boundaries.js'
import type { TextOptions } from './options.js'
import { type Attribute, type RangedText, withBase } from './ranged-text.js'
import { replace } from './replace.js'

/** `content` with `styleRanges` laid over it. `prop` names them in errors. */
export function applyRanges(
  content: RangedText,
  styleRanges: TextOptions['ranges'],
  prop: string,
): RangedText {
  if (!styleRanges) return content
  if (!Array.isArray(styleRanges satisfies unknown)) reject(prop, 'an array of { at, style }', styleRanges)
  const styled = withinLimits((): RangedText => {
    const subject = subjectOf(content)
    const ranges = content.ranges.slice()
    for (const range of styleRanges) {
      if (!range) continue
      if (typeof range !== 'object' || !('at' in range))
        reject(prop, 'an array of { at, style }, with `at` in every entry', range)
      const attribute: Attribute = { kind: 'style', style: readStyle(range.style, prop) }
      for (const selection of select(subject, range.at, prop))
        for (const { start, end } of selection.parts ?? [selection]) ranges.push({ start, end, attribute })
    }
    return { text: content.text, ranges }
  })
  return styled ?? content
}

/** The text as shown, before any highlight: `content`, then ranges, then replacements, on the base style. */
export function compose(content: RangedText, options: TextOptions): RangedText {
  const { replacements, textStyle, linkSchemes } = options
  const styled = applyRanges(content, options.ranges, 'ranges')
  let shown = (replacements && withinLimits(() => replace(styled, replacements).content)) || styled
  if (textStyle) shown = withBase(shown, { kind: 'style', style: readStyle(textStyle, 'textStyle') })
  if (!linkSchemes) return shown
  if (!Array.isArray(linkSchemes)) reject('linkSchemes', 'an array of strings', linkSchemes)
  return withBase(shown, { kind: 'settings', settings: { linkSchemes } })
}
