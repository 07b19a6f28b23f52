import type { Budget } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import { compose } from '../text/compose.js'
import type { HighlightOptions, RunOptions } from '../text/content.js'
import { isEqual } from './equal.js'
import { findRanges, markMatches } from '../text/mark-matches.js'
import { Piece, type Span } from '../text/ranged-text.js'
import { segment } from './segment.js'

/** The last inputs and result of each stage, for one instance of a component. */
export type Memo = Partial<Record<Stage, { readonly inputs: unknown[]; readonly result: unknown }>>
type Stage = 'compose' | 'search' | 'segment' | 'output' | 'plain'

/** The stage's last result while its inputs are equal by content, and otherwise a new one. */
export function recall<Result>(memo: Memo, stage: Stage, inputs: unknown[], compute: () => Result): Result {
  let last = memo[stage]
  if (!last || !isEqual(last.inputs, inputs)) memo[stage] = last = { inputs, result: compute() }
  return last.result as Result
}

/** The text as shown, and its matches. */
export interface Searched {
  readonly piece: Piece
  readonly matches: readonly TextRange[]
}

/** The first half of the pipeline. It stands alone so that matches can be counted across blocks. */
export function searchStages(memo: Memo, options: RunOptions, budget: Budget): Searched {
  const { text, children, textStyle, ranges, replacements, linkSchemes, highlight } = options
  const isPlain = typeof text === 'string' && !(textStyle || ranges || replacements || linkSchemes)
  const piece = isPlain
    ? new Piece(text)
    : recall(memo, 'compose', [text ?? children, textStyle, ranges, replacements, linkSchemes], () =>
        compose(options, budget),
      )
  const matches = recall(memo, 'search', [piece.text, highlight], () =>
    findRanges(piece.text, highlight, 'highlight', budget),
  )
  return { piece, matches }
}

/** The second half of the pipeline. Moving the current match runs only this. */
export function segmentStage(
  memo: Memo,
  { piece, matches }: Searched,
  options: HighlightOptions,
  budget: Budget,
): Span[] {
  const inputs = [piece, matches, options.highlightStyle, options.activeIndex, options.activeStyle]
  return recall(memo, 'segment', inputs, () => segment(markMatches(piece, matches, options), budget))
}
