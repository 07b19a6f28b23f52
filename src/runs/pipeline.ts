import { matchesIn, NO_MATCHES } from '../select/matches.js'
import type { Selection } from '../select/selector.js'
import { boundariesOf } from '../text/boundaries.js'
import { compose } from '../text/compose.js'
import { markMatches, type MarkOptions } from '../text/mark-matches.js'
import type { RunOptions } from '../text/options.js'
import { fromString, type RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'
import { warn } from '../support/diagnostics.js'
import { recall, type Remembered } from '../text/memo.js'
import type { Run } from './run.js'
import { segment } from './segment.js'

/** The last result of each stage, for one text of one instance of a component. */
export interface PipelineMemo {
  shown?: Remembered<RangedText>
  matches?: Remembered<readonly Selection[]>
  runs?: Remembered<readonly Run[]>
}

/** The text as shown, and its matches. */
export interface Searched {
  readonly shown: RangedText
  readonly matches: readonly Selection[]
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

function showStage(memo: PipelineMemo, options: RunOptions): RangedText {
  const { text, children, textStyle, ranges, replacements, linkSchemes } = options
  // A bare string costs less to show again than to remember.
  const bare = bareText(options)
  if (bare !== undefined) return fromString(bare)
  const content = text ?? children
  memo.shown = recall(memo.shown, [content, textStyle, ranges, replacements, linkSchemes], () =>
    compose(readContent(content, text == null ? 'children' : 'text'), options),
  )
  return memo.shown.result
}

/** The first half of the pipeline. It stands alone so that matches can be counted across blocks. */
export function searchStages(memo: PipelineMemo, options: RunOptions): Searched {
  const { text, children, highlight } = options
  if (text != null && children != null) warn('`text` and children were both given. Only `text` is shown.')
  const shown = showStage(memo, options)
  if (highlight == null) return { shown, matches: NO_MATCHES }
  const boundaries = boundariesOf(shown)
  memo.matches = recall(memo.matches, [highlight, shown.text, boundaries], () =>
    matchesIn(shown.text, boundaries, highlight, 'highlight'),
  )
  return { shown, matches: memo.matches.result }
}

/** The second half of the pipeline. Moving the current match runs only this. */
export function segmentStage(
  memo: PipelineMemo,
  { shown, matches }: Searched,
  options: MarkOptions,
): readonly Run[] {
  const inputs = [
    options.activeIndex,
    matches,
    shown,
    options.highlightStyle,
    options.activeStyle,
    options.markGuard,
  ]
  memo.runs = recall(memo.runs, inputs, () => segment(markMatches(shown, matches, options)))
  return memo.runs.result
}
