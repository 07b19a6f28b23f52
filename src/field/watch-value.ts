import type { FieldElement } from './field-element.js'
import { intercept } from './intercept.js'
import type { Undo } from './override.js'

/** Calls `onChange` when the value changes with no input event: by a form reset, or by a script. */
export function watchValue(field: FieldElement, onChange: () => void): Undo {
  let timer: ReturnType<typeof setTimeout> | undefined
  // The event comes before the reset itself.
  const onReset = (): void => {
    timer = setTimeout(onChange)
  }
  const root = field.getRootNode()
  root.addEventListener('reset', onReset, true)
  const undos = [intercept(field, 'value', onChange), intercept(field, 'setRangeText', onChange)]

  return () => {
    clearTimeout(timer)
    root.removeEventListener('reset', onReset, true)
    for (const undo of undos) undo()
  }
}
