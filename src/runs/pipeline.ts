import { matchesIn, NO_MATCHES } from '../select/matches.js'
import type { Selection } from '../select/selector.js'
import { warn } from '../support/diagnostics.js'
import { boundariesOf } from '../text/boundaries.js'
import { compose, type Composed } from '../text/compose.js'
import { recall, type Remembered } from '../text/memo.js'
import type { RunOptions } from '../text/options.js'
import { fromString, type RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'

/** The text as shown and its matches, with what the next version can take from them. */
export interface Searched {
  readonly shown: RangedText
  readonly matches: readonly Selection[]
  readonly read: Remembered<RangedText> | undefined
  readonly composed: Composed | undefined
  readonly found: Remembered<readonly Selection[]> | undefined
}

/** The text, if it is a string that no option changes or styles. */
export function bareText({
  text,
  children,
  textStyle,
  ranges,
  replacements,
  linkSchemes,
}: RunOptions): string | undefined {
  const content = text ?? children
  return typeof content === 'string' && !(textStyle || ranges || replacements || linkSchemes)
    ? content
    : undefined
}

/** The first half of the pipeline: read, compose and search. It stands alone so that a document can count matches. */
export function searchText(options: RunOptions, last?: Searched): Searched {
  const { text, children, highlight } = options
  if (text != null && children != null) warn('`text` and children were both given. Only `text` is shown.')
  const content = text ?? children
  // A bare string costs less to show again than to remember.
  const bare = bareText(options)
  const read =
    bare === undefined
      ? recall(last?.read, [content], () => readContent(content, text == null ? 'children' : 'text'))
      : undefined
  const composed = read && compose(read.result, options, last?.composed)
  const shown = composed?.shown ?? fromString(bare ?? '')
  if (highlight == null) return { shown, matches: NO_MATCHES, read, composed, found: undefined }
  const boundaries = boundariesOf(shown)
  const found = recall(last?.found, [highlight, shown.text, boundaries], () =>
    matchesIn(shown.text, boundaries, highlight, 'highlight'),
  )
  return { shown, matches: found.result, read, composed, found }
}
