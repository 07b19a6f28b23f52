import type { FieldElement } from './field-element.js'
import { intercept } from './intercept.js'
import { listen } from '../support/listen.js'
import { type Undo, undoAll } from './override.js'

/** Calls `onChange` when the value changes with no input event: by a form reset, or by a script. */
export function watchValue(field: FieldElement, onChange: () => void): Undo {
  let timer: ReturnType<typeof setTimeout> | undefined
  // The event comes before the reset itself.
  const onReset = (): void => {
    timer = setTimeout(onChange)
  }
  const undos = [
    (): void => clearTimeout(timer),
    listen(field.getRootNode(), ['reset'], onReset),
    intercept(field, 'value', onChange),
    intercept(field, 'setRangeText', onChange),
  ]
  return () => undoAll(undos)
}
