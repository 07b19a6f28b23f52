import { type RefObject, useEffect, useState } from 'react'
import { type SelectedQuote, selectedQuote } from 'styled-text/dom'

/** The last passage that the reader selected under `root`, and a way to forget it. It outlasts the selection. */
export function useSelectedQuote(root: RefObject<HTMLElement | null>): [SelectedQuote | null, () => void] {
  const [quote, setQuote] = useState<SelectedQuote | null>(null)
  useEffect(() => {
    const update = (): void => {
      const selected = selectedQuote(root)
      if (selected) setQuote(selected)
    }
    document.addEventListener('selectionchange', update)
    return (): void => document.removeEventListener('selectionchange', update)
  }, [root])
  return [quote, (): void => setQuote(null)]
}
