import { toAttributedText } from '../../attributed/attributed-text.js'
import type { AttributedText, Content } from '../../text/content.js'
import { plainText } from '../../text/ranged-text.js'
import { reject } from '../../support/diagnostics.js'
import { toSource, tryParse } from '../source.js'
import { type Context, createContext } from './context.js'
import { readInline } from './inline.js'
import type { MarkdownOptions } from './options.js'

/** A saved file's source as the parser wants it: no byte order mark, LF line ends, no blank lines at the end. */
export function cleanSource(source: string): string {
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n')
  let blank = text.length
  while (/[ \t\n]/.test(text.charAt(blank - 1))) blank--
  const end = text.indexOf('\n', blank)
  return end < 0 ? text : text.slice(0, end)
}

/** Parses a source whose values are already in slots. */
function parse(source: string, context: Context): AttributedText {
  const parsed = tryParse(source, () => readInline(cleanSource(source), context))
  return toAttributedText(parsed ?? context.slots.fill(plainText(source)))
}

/** Inline Markdown as styled text. HTML and block syntax stay as text. */
export function markdown(source: string | null | undefined, options: MarkdownOptions = {}): AttributedText {
  const context = createContext(options)
  return parse(context.slots.takePlaceholders(toSource('markdown', source), options.values), context)
}

/** Inline Markdown as a template tag. What is interpolated is never read as Markdown. */
export function md(strings: TemplateStringsArray, ...values: Content[]): AttributedText {
  if (!Array.isArray(strings?.raw)) reject('md', 'a template literal', strings)
  const context = createContext({})
  const { slots } = context
  // A part with an escape that JavaScript does not know has only a raw form.
  const parts = strings.raw.map((raw, index) => {
    const part = slots.escape(strings[index] ?? raw)
    return index < values.length ? part + slots.add(values[index]) : part
  })
  return parse(parts.join(''), context)
}
