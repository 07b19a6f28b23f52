import type { RunOptions } from '../runs/content.js'
import type { Memo } from '../runs/pipeline.js'
import { recallRuns, type StyledRun } from '../runs/styled-run.js'
import { useMemoCell } from './use-memo-cell.js'

/** The runs of a text, for a renderer of one's own: the same array while `options` is equal by content. */
export function useStyledRuns(options: RunOptions): readonly StyledRun[] {
  return recallRuns(useMemoCell<Memo>(), options)
}
