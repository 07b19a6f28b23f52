import { recallRuns } from '../runs/styled-runs.js'
import type { RunOptions } from '../text/options.js'
import type { StyledRun } from '../text/styled-run.js'
import { usePipelineMemo } from './use-pipeline-memo.js'

/** The runs of a text, for a renderer of one's own: the same array while `options` is equal by content. */
export function useStyledRuns(options: RunOptions): readonly StyledRun[] {
  return recallRuns(usePipelineMemo(), options)
}
