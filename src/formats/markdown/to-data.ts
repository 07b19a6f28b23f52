import { toAttributedText } from '../../attributed/attributed-text.js'
import type { Style } from '../../style/style.js'
import type { Styles, TextStyle } from '../../style/text-style.js'
import { toResolvedStyle, writeStyle } from '../../style/write-style.js'
import type { Content } from '../../text/content.js'
import type { RangedText } from '../../text/ranged-text.js'
import { isPlainData, writeJSON } from '../../text/write-json.js'
import { STYLES } from './inlines/styles.js'

/** Most ranges have the style of a mark, so each of those is written once. */
const WRITTEN: ReadonlyMap<Style, TextStyle> = new Map(
  Object.values(STYLES).map((style) => [style, toResolvedStyle(style)]),
)

function writeQuickly(style: Style): Styles {
  const written = WRITTEN.get(style)
  if (!written) return writeStyle(style)
  // A copy, since the caller may change it.
  return written.css ? { css: { ...written.css } } : { ...written }
}

/** The plainest content that holds all of `text`. Only the caller's own functions and nodes are not data. */
export function toData(text: RangedText): Content {
  return isPlainData(text) ? writeJSON(text, writeQuickly) : toAttributedText(text)
}
