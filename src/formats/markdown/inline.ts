import type { RangedText } from '../../text/ranged-text.js'
import type { TextRange } from '../../unicode/range.js'
import { COST } from '../effort.js'
import { autolink } from './autolink.js'
import type { Context, InlineSource, Scope } from './context.js'
import { tokenizeInline } from './inline-parser.js'
import { startOfOpenWord } from './streaming/ending.js'
import { MARKS } from './token-styles.js'
import { writeTokens } from './write-tokens.js'

/** `content` with the links that are found in it, outside the `unlinkable` ranges. */
function withAutolinks(content: RangedText, unlinkable: readonly TextRange[], context: Context): RangedText {
  const { text, ranges } = content
  // No link is looked for in code, so these ranges pass for code while the search lasts.
  const asCode = unlinkable.map((range) => ({
    ...range,
    attribute: { kind: 'style', style: MARKS.code } as const,
  }))
  const linked = autolink(asCode.length ? { text, ranges: ranges.concat(asCode) } : content, context)
  context.effort.spend((linked.ranges.length - ranges.length) * 2 * COST.element)
  return asCode.length
    ? { text, ranges: ranges.concat(linked.ranges.slice(ranges.length + asCode.length)) }
    : linked
}

/** Turns inline Markdown, in which values are slots, into a ranged text. */
export function readInline(text: InlineSource, { options, slots, effort, definitions }: Scope): RangedText {
  const references =
    definitions && new Proxy({}, { get: (_, label: string): unknown => definitions.link(label) })
  const context: Context = { options, slots, effort, definitions, references, text }
  const { content, unlinkable } = writeTokens(tokenizeInline(context), context)

  const end = content.text.length
  const start = startOfOpenWord(content.text, text.ending)
  return slots.fill(
    withAutolinks(content, start < end ? [...unlinkable, { start, end }] : unlinkable, context),
  )
}
