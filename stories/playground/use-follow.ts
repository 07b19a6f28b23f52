import { type RefObject, useEffect, useRef } from 'react'

/** Keeps the end of `scroller` in view while it streams, until the reader scrolls back. */
export function useFollow(scroller: RefObject<HTMLElement | null>, isStreaming: boolean): void {
  const lastTop = useRef(0)
  useEffect(() => {
    const element = scroller.current
    if (!element || !isStreaming) return
    const end = element.scrollHeight - element.clientHeight
    // A browser rounds both numbers.
    if (element.scrollTop < Math.min(lastTop.current, end) - 1) return
    element.scrollTo({ top: end })
    lastTop.current = element.scrollTop
  })
}
