import { toAttributedText } from '../../attributed/attributed-text.js'
import { reject } from '../../support/diagnostics.js'
import type { AttributedText, Content } from '../../text/content.js'
import type { AttributeRange, RangedText } from '../../text/ranged-text.js'
import { componentFor, type TagDefinitions } from '../../text/read-tags.js'
import { toSource } from '../source.js'
import { endingOf, toDraftText } from './draft.js'
import { readText } from './inlines/read-text.js'
import type { MarkdownOptions } from './options.js'
import type { SlotTable } from './prepare.js'
import { readSource } from './read-source.js'
import type { Scope } from './scope.js'
import { readSettings } from './settings.js'
import { asTraced, type Traced } from './traced.js'

/** `source` without the line end and the blank lines that a saved file ends in. */
function withoutLastLineEnds(source: string): string {
  let blank = source.length
  while (blank > 0 && ' \t\n'.includes(source[blank - 1])) blank--
  const end = source.indexOf('\n', blank)
  return end < 0 ? source : source.slice(0, end)
}

function asText({ text, ranges }: RangedText): AttributedText {
  return toAttributedText({ text, ranges })
}

/** `range` with the component of its tag, if it is one. A text has no document around it to look that up. */
function withComponent(range: AttributeRange, tags: TagDefinitions): AttributeRange {
  const { attribute } = range
  if (attribute.kind !== 'tag' && attribute.kind !== 'emptyTag') return range
  return {
    ...range,
    attribute: {
      ...attribute,
      component: attribute.component ?? componentFor(attribute.tag, 'inline', tags),
    },
  }
}

function parse({ text }: Traced, scope: Scope): AttributedText {
  const ending = scope.settings.streaming ? endingOf(text) : 'closed'
  const read = readText(toDraftText(asTraced(withoutLastLineEnds(text)), 'prose', ending), scope)
  const { tags } = scope.settings
  return asText(
    tags.size ? { ...read, ranges: read.ranges.map((range) => withComponent(range, tags)) } : read,
  )
}

/** Inline Markdown as styled text. Block syntax stays as text, and so does HTML unless you ask for it. */
export function markdown(source: string | null | undefined, options: MarkdownOptions = {}): AttributedText {
  const text = toSource('markdown', source)
  const settings = readSettings(options)
  const takeValues = (table: SlotTable): Traced => table.takePlaceholders(text, settings)
  return readSource(text, settings, { takeValues, parse, asText })
}

/** Inline Markdown as a template tag. What is interpolated is never read as Markdown. */
export function md(strings: TemplateStringsArray, ...values: Content[]): AttributedText {
  if (!Array.isArray(strings?.raw)) reject('md', 'a template literal', strings)
  // A part with an escape that JavaScript does not know has only a raw form.
  const parts = strings.raw.map((raw, index) => strings[index] ?? raw)
  const takeValues = (table: SlotTable): Traced => {
    const slotted = parts.map(
      (part, index) =>
        table.escape(part).text +
        (index < values.length ? table.add({ written: '', value: values[index] }) : ''),
    )
    return asTraced(slotted.join(''))
  }
  return readSource(parts.join(''), readSettings({}), { takeValues, parse, asText })
}
