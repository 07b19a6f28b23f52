import type { Undo } from './override.js'

/** Listens for each of `types` on its way down, so that no handler can stop it and those that do not bubble count. */
export function listen(
  target: EventTarget | null | undefined,
  types: readonly string[],
  listener: (event: Event) => void,
): Undo {
  for (const type of types) target?.addEventListener(type, listener, { capture: true, passive: true })
  return () => {
    for (const type of types) target?.removeEventListener(type, listener, { capture: true })
  }
}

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
