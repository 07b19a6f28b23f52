import { useMemo } from 'react'
import type { RunsMemo } from '../runs/styled-runs.js'
import type { TextMemo } from './render-text.js'

/**
 * A memo that lives as long as the component. It is not in a ref because server components have none. It is
 * keyed by content, so writing to it in a render that React discards is harmless.
 */
export function usePipelineMemo(): TextMemo & RunsMemo {
  return useMemo(() => ({}), [])
}
