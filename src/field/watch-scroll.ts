import type { FieldElement } from './field-element.js'
import { intercept } from './intercept.js'
import { listen } from '../support/listen.js'
import { frameTask } from './frame-task.js'
import { type Undo, undoAll } from './override.js'

// WebKit sends no `scroll` event for an input, so it is watched for a while after all that can scroll it.
const CAUSES: readonly string[] = [
  'input',
  'keydown',
  'focus',
  'blur',
  'select',
  'selectionchange',
  'pointerdown',
  'pointermove',
  'touchmove',
  'wheel',
]
const SCRIPTED = ['scrollLeft', 'scroll', 'scrollTo', 'scrollBy', 'setSelectionRange'] as const
const QUIET_FRAMES: number = 20

/** Calls `onScroll` when the field has scrolled its text. */
export function watchScroll(field: FieldElement, onScroll: () => void): Undo {
  let framesLeft = 0
  let lastSeen = 0
  const poll = frameTask(() => {
    if (field.scrollLeft !== lastSeen) {
      lastSeen = field.scrollLeft
      framesLeft = QUIET_FRAMES
    }
    onScroll()
    return --framesLeft > 0
  })
  const watch = (): void => {
    framesLeft = QUIET_FRAMES
    poll.request()
  }
  const undos = [
    poll.cancel,
    listen(field, ['scroll'], onScroll),
    listen(field, CAUSES, watch),
    ...SCRIPTED.filter((name) => name in field).map((name) => intercept(field, name, watch)),
  ]
  return () => undoAll(undos)
}
