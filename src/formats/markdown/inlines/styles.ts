import { readStyle } from '../../../style/read-style.js'
import type { Style } from '../../../style/style.js'
import type { TextStyle } from '../../../style/text-style.js'
import type { AttributeRange } from '../../../text/ranged-text.js'

type Name = 'strong' | 'em' | 'del' | 'code' | 'kbd' | 'sub' | 'sup' | 'small' | 'ins'

const read = (style: TextStyle): Style => readStyle(style, 'markdown')

/** The styles that marks and tags stand for. */
export const STYLES: Readonly<Record<Name | 'lineBreak' | 'awaitedNote', Style>> = {
  strong: read({ strong: true }),
  em: read({ em: true }),
  del: read({ del: true }),
  code: read({ code: true }),
  kbd: read({ kbd: true }),
  sub: read({ sub: true }),
  sup: read({ sup: true }),
  small: read({ small: true }),
  ins: read({ ins: true }),
  // Only the newline itself, so that all other white space follows the page.
  // WebKit would copy it as a space under `pre-line`.
  lineBreak: read({ css: { whiteSpace: 'pre-wrap' } }),
  // Until its note has come, a number is raised but leads nowhere.
  awaitedNote: read({ css: { verticalAlign: 'super', fontSize: 'smaller' } }),
}

/** `style` on a range. */
export function styled(start: number, end: number, style: Style): AttributeRange {
  return { start, end, attribute: { kind: 'style', style } }
}
