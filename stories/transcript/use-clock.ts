import { useEffect, useState } from 'react'

const TICK_SECONDS: number = 0.05

interface Clock {
  /** In seconds. */
  readonly time: number
  readonly isPlaying: boolean
  readonly seek: (time: number) => void
  readonly toggle: () => void
}

/** Stands in for an `<audio>` element that lasts `duration` seconds. */
export function useClock(duration: number): Clock {
  const [time, seek] = useState(0)
  const [isPlaying, setPlaying] = useState(false)
  if (isPlaying && time >= duration) setPlaying(false)

  useEffect(() => {
    if (!isPlaying) return undefined
    const timer = setInterval(() => seek((now) => now + TICK_SECONDS), TICK_SECONDS * 1000)
    return (): void => clearInterval(timer)
  }, [isPlaying])

  const toggle = (): void => {
    if (time >= duration) seek(0)
    setPlaying(!isPlaying)
  }
  return { time, isPlaying, seek, toggle }
}
