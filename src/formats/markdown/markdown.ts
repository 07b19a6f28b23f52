import { toAttributedText } from '../../attributed/attributed-text.js'
import type { AttributedText, Content } from '../../text/content.js'
import { reject } from '../../support/diagnostics.js'
import { toSource } from '../source.js'
import type { Scope } from './context.js'
import { readInline } from './inline.js'
import type { MarkdownOptions } from './options.js'
import { readSource } from './read-source.js'
import type { SlotTable } from './slots.js'
import { endingOf } from './streaming/ending.js'

/** `source` without the line end and the blank lines that a saved file ends in. */
function withoutLastLineEnds(source: string): string {
  let blank = source.length
  while (blank > 0 && ' \t\n'.includes(source[blank - 1])) blank--
  const end = source.indexOf('\n', blank)
  return end < 0 ? source : source.slice(0, end)
}

function parse(source: string, scope: Scope): AttributedText {
  const ending = scope.options.streaming ? endingOf(source) : 'closed'
  return toAttributedText(readInline({ source: withoutLastLineEnds(source), ending }, scope))
}

/** Inline Markdown as styled text. HTML and block syntax stay as text. */
export function markdown(source: string | null | undefined, options: MarkdownOptions = {}): AttributedText {
  const text = toSource('markdown', source)
  const takeValues = (table: SlotTable): string => table.takePlaceholders(text, options.values)
  return readSource(text, options, { takeValues, parse, asText: toAttributedText })
}

/** Inline Markdown as a template tag. What is interpolated is never read as Markdown. */
export function md(strings: TemplateStringsArray, ...values: Content[]): AttributedText {
  if (!Array.isArray(strings?.raw)) reject('md', 'a template literal', strings)
  // A part with an escape that JavaScript does not know has only a raw form.
  const parts = strings.raw.map((raw, index) => strings[index] ?? raw)
  const takeValues = (table: SlotTable): string => {
    const slotted = parts.map(
      (part, index) =>
        table.escape(part) + (index < values.length ? table.add({ value: values[index] }) : ''),
    )
    return slotted.join('')
  }
  return readSource(parts.join(''), {}, { takeValues, parse, asText: toAttributedText })
}
