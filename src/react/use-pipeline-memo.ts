import { useMemo } from 'react'
import type { Memo } from '../runs/pipeline.js'

/**
 * A memo that lives as long as the component. It is not in a ref because server components have none. It is
 * keyed by content, so writing to it in a render that React discards is harmless.
 */
export function usePipelineMemo(): Memo {
  return useMemo(() => ({}), [])
}
