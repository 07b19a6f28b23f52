import type { RunOptions } from '../text/content.js'
import { recallRuns, type StyledRun } from '../runs/styled-runs.js'
import { usePipelineMemo } from './use-pipeline-memo.js'

/** The runs of a text, for a renderer of one's own: the same array while `options` is equal by content. */
export function useStyledRuns(options: RunOptions): readonly StyledRun[] {
  return recallRuns(usePipelineMemo(), options)
}
