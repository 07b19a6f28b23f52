import type { Undo } from './override.js'

/** Work that is done at most once in a frame. */
export interface FrameTask {
  /** Has it done before the next frame is drawn. */
  readonly request: () => void
  readonly cancel: Undo
}

/** Makes a task that does `work`, and does it again in each frame for as long as it returns true. */
export function frameTask(work: () => boolean): FrameTask {
  let frame: number | undefined
  function request(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined
      if (work()) request()
    })
  }
  return { request, cancel: () => frame !== undefined && cancelAnimationFrame(frame) }
}
