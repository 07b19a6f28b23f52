import { useEffect, useState } from 'react'

const PIECE_INTERVAL: number = 30

interface Pace {
  /** How many characters arrive at a time; 4 by default. */
  readonly pieceLength?: number
  /** All of it is there from the start if the reader wants less motion. */
  readonly heedsReducedMotion?: boolean
}

interface Stream {
  /** As much of the source as has arrived. */
  readonly arrived: string
  readonly isStreaming: boolean
  readonly restart: () => void
  readonly finish: () => void
}

/** Gives `source` piece by piece, as a model does. It starts at once. */
export function useStream(source: string, { pieceLength = 4, heedsReducedMotion }: Pace = {}): Stream {
  const [length, setLength] = useState(() =>
    heedsReducedMotion && matchMedia('(prefers-reduced-motion)').matches ? Infinity : 0,
  )
  const isStreaming = length < source.length

  useEffect(() => {
    if (!isStreaming) return undefined
    const timer = setInterval(() => setLength((last) => last + pieceLength), PIECE_INTERVAL)
    return (): void => clearInterval(timer)
  }, [isStreaming, pieceLength])

  return {
    arrived: source.slice(0, length),
    isStreaming,
    restart: () => setLength(0),
    finish: () => setLength(Infinity),
  }
}
