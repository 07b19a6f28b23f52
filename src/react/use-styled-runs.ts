import { recallRuns, type RunsMemo } from '../runs/styled-runs.js'
import type { RunOptions } from '../text/options.js'
import type { StyledRun } from '../text/styled-run.js'
import { useCommitted } from './use-committed.js'

/** The runs of a text, for a renderer of one's own: the same array while `options` is equal by content. */
export function useStyledRuns(options: RunOptions): readonly StyledRun[] {
  return useCommitted<{ readonly memo: RunsMemo; readonly runs: readonly StyledRun[] }>((committed) => {
    const memo = { ...committed?.memo }
    return { memo, runs: recallRuns(memo, options) }
  }).runs
}
