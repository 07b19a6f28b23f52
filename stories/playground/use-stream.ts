import { useEffect, useState } from 'react'

const PIECE_LENGTH: number = 6
const PIECE_INTERVAL: number = 30

interface Stream {
  /** As much of the source as has arrived. */
  readonly arrived: string
  readonly isStreaming: boolean
  readonly restart: () => void
  readonly finish: () => void
}

/** Gives `source` piece by piece, as a model does. It starts at once, unless the reader wants less motion. */
export function useStream(source: string): Stream {
  const [length, setLength] = useState(() => (matchMedia('(prefers-reduced-motion)').matches ? Infinity : 0))
  const isStreaming = length < source.length

  useEffect(() => {
    if (!isStreaming) return undefined
    const timer = setInterval(() => setLength((last) => last + PIECE_LENGTH), PIECE_INTERVAL)
    return (): void => clearInterval(timer)
  }, [isStreaming])

  return {
    arrived: source.slice(0, length),
    isStreaming,
    restart: () => setLength(0),
    finish: () => setLength(Infinity),
  }
}
