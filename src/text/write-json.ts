import type { Attributes } from '../style/style.js'
import type { Styles } from '../style/text-style.js'
import { toTextStyle } from '../style/to-text-style.js'
import { warn } from '../support/diagnostics.js'
import type { AttributedJSON, InlineImage } from './content.js'
import { Piece } from './ranged-text.js'
import { splice } from './splice.js'

function holdsCode(key: string, value: unknown): boolean {
  return !!value && /^(onClick|custom:|\$node|\$host|\$onLinkClick|\$components)/.test(key)
}

/** Whether JSON can hold all of `piece`: it has no functions and no React nodes. */
export function isPlainData({ spans }: Piece): boolean {
  return spans.every(
    ({ attributes }) => !Object.entries(attributes).some(([key, value]) => holdsCode(key, value)),
  )
}

function writeStyle(attributes: Attributes): Styles {
  const data = Object.fromEntries(Object.entries(attributes).filter(([key, value]) => !holdsCode(key, value)))
  const style = toTextStyle(data as Attributes, false)
  // One object cannot say both "drop the classes below" and "add this one".
  const resets = (['className', 'css'] as const).filter((key) => data[key] === null && style[key])
  if (resets.length) return [...resets.map((key) => ({ [key]: null })), style]
  return Object.keys(style).length ? style : undefined
}

/** `piece` as plain data, less its functions and React nodes. */
export function writeJSON(piece: Piece): AttributedJSON {
  if (!isPlainData(piece)) warn('toJSON leaves out functions and React nodes, which JSON cannot hold.')
  const nodes = piece.spans.filter(({ attributes }) => attributes.$node)
  // A node's placeholder character goes with it, or it would show as a stray glyph.
  const { text, spans } = splice(
    piece,
    nodes.map(({ start, end }) => ({ start, end, piece: new Piece() })).sort((a, b) => a.start - b.start),
  )
  const ranges = spans.flatMap(({ start, end, attributes }): AttributedJSON['ranges'] => {
    if (attributes.$image) return [{ start, end, image: attributes.$image as InlineImage }]
    const style = writeStyle(attributes)
    return style ? [{ start, end, style }] : []
  })
  return { version: 1, text, ranges }
}
