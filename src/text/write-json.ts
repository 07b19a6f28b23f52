import type { Style } from '../style/style.js'
import { writeStyle } from '../style/write-style.js'
import { warn } from '../support/diagnostics.js'
import type { AttributedJSON } from './content.js'
import { type AttributeRange, fromString, type RangedText } from './ranged-text.js'
import { splice } from './splice.js'

function holdsFunction({ onClick, custom }: Style): boolean {
  return !!onClick || (!!custom && Object.values(custom.values).some(Boolean))
}

/** `style` less its functions. A key that is turned off is data, and stays. */
function withoutFunctions(style: Style): Style {
  if (!holdsFunction(style)) return style
  const { onClick, custom, ...data } = style
  const off = Object.entries(custom?.values ?? {}).filter(([, value]) => !value)
  return {
    ...data,
    ...(!onClick && onClick !== undefined && { onClick }),
    custom: { clears: false, values: Object.fromEntries(off) },
  }
}

function isData({ attribute }: AttributeRange): boolean {
  switch (attribute.kind) {
    case 'style':
    case 'match':
      return !holdsFunction(attribute.style)
    case 'settings':
      return !attribute.settings.onLinkClick && !attribute.settings.components
    case 'image':
    case 'formula':
    case 'tag':
    case 'emptyTag':
    case 'anchor':
    case 'addition':
      return true
    case 'rendered':
    case 'host':
    case 'node':
      return false
  }
}

/** Whether JSON can hold all of `content`: it has no functions and no React nodes. */
export function isPlainData(content: RangedText): boolean {
  return content.ranges.every(isData)
}

type WriteStyle = typeof writeStyle

function writeRange(
  { start, end, attribute }: AttributeRange,
  write: WriteStyle,
): AttributedJSON['ranges'][number] | undefined {
  if (attribute.kind === 'image') return { start, end, image: attribute.image }
  if (attribute.kind === 'formula') return { start, end, formula: attribute.formula }
  if (attribute.kind === 'tag') return { start, end, tag: attribute.tag }
  if (attribute.kind === 'emptyTag') return { start, end, emptyTag: attribute.tag }
  if (attribute.kind === 'anchor') return { start, end, anchor: attribute.id }
  const style = 'style' in attribute && write(withoutFunctions(attribute.style))
  return style ? { start, end, style } : undefined
}

/** A node's character goes with it, or it would show as a stray glyph. */
function withoutNodes(content: RangedText): RangedText {
  warn('toJSON leaves out functions and React nodes, which JSON cannot hold.')
  const removals = content.ranges
    .filter(({ attribute }) => attribute.kind === 'node')
    .map(({ start, end }) => ({ start, end, content: fromString('') }))
    .sort((a, b) => a.start - b.start)
  return splice(content, removals)
}

/** `content` as plain data, less its functions and React nodes. `write` stands in for `writeStyle`. */
export function writeJSON(content: RangedText, write: WriteStyle = writeStyle): AttributedJSON {
  const { text, ranges } = isPlainData(content) ? content : withoutNodes(content)
  const written = ranges.map((range) => writeRange(range, write))
  return { version: 1, text, ranges: written.filter((range) => range !== undefined) }
}
