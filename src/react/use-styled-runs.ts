import { findRuns, type FoundRuns } from '../runs/styled-runs.js'
import type { RunOptions } from '../text/options.js'
import type { StyledRun } from '../text/styled-run.js'
import { useCommitted } from './use-committed.js'

/** The runs of a text, for a renderer of one's own. A run that a change does not touch stays the same object. */
export function useStyledRuns(options: RunOptions): readonly StyledRun[] {
  return useCommitted<FoundRuns>((committed) => findRuns(options, committed)).runs
}
