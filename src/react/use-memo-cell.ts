import { useMemo } from 'react'

function createCell(): object {
  return {}
}

/**
 * An object that lives as long as the component, for caches keyed by content. It is not a ref because server
 * components have none, and writing to it in a render that React discards is harmless.
 */
export function useMemoCell<Cell extends object>(): Partial<Cell> {
  return useMemo(createCell, [])
}
