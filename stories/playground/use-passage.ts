import { type RefObject, useEffect, useState } from 'react'
import { moveRanges, type QuoteSelector, type TextRange } from 'styled-text'
import { selectedQuote } from 'styled-text/dom'
import { findInSource } from 'styled-text/markdown'

const CONTEXT_LENGTH: number = 80

interface Saved {
  readonly quote: QuoteSelector
  /** Where edits have moved it: one range, or none once it is gone. Absent before the first edit. */
  readonly moved?: readonly TextRange[]
}

interface Passage {
  readonly quote: QuoteSelector | undefined
  /** Its place in the source, if it is still there. */
  readonly range: TextRange | undefined
  /** Moves it with an edit of the source that ends at `caret`. */
  readonly follow: (before: string, after: string, caret: number | null) => void
  readonly clear: () => void
}

/** A quote may hold Markdown's marks, so one can be cut straight from the source. */
function quoteOf(source: string, { start, end }: TextRange): QuoteSelector {
  return {
    quote: source.slice(start, end),
    prefix: source.slice(Math.max(start - CONTEXT_LENGTH, 0), start),
    suffix: source.slice(end, end + CONTEXT_LENGTH),
  }
}

/** The last passage that the reader selected under `root`, which shows `source`. It outlasts the selection. */
export function usePassage(
  root: RefObject<HTMLElement | null>,
  source: string,
  options: Parameters<typeof findInSource>[2],
): Passage {
  const [saved, save] = useState<Saved>()
  useEffect(() => {
    const update = (): void => {
      const quote = selectedQuote(root)
      if (quote) save({ quote })
    }
    document.addEventListener('selectionchange', update)
    return (): void => document.removeEventListener('selectionchange', update)
  }, [root])

  const range = saved && (saved.moved ?? findInSource(source, saved.quote, options)).at(0)
  const follow: Passage['follow'] = (before, after, caret) => {
    if (!saved || !range) return
    const moved = moveRanges([range], before, after, { caret })
    save({ quote: moved.length ? quoteOf(after, moved[0]) : saved.quote, moved })
  }
  return { quote: saved?.quote, range, follow, clear: () => save(undefined) }
}
