import type { FieldElement } from './align-paint.js'

/** Calls `onChange` when the value changes with no input event: a form reset, or a script that sets it. */
export function watchValue(field: FieldElement, onChange: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  // The event comes before the reset itself.
  const onReset = (): void => {
    timer = setTimeout(onChange)
  }
  const root = field.getRootNode()
  root.addEventListener('reset', onReset, true)

  // Form libraries assign to `value`. React watches it the same way, so its accessor has to stay in the chain.
  const own = Object.getOwnPropertyDescriptor(field, 'value')
  const accessor = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value')!
  Object.defineProperty(field, 'value', {
    ...accessor,
    set(value: string): void {
      accessor.set!.call(field, value)
      onChange()
    },
  })

  return () => {
    clearTimeout(timer)
    root.removeEventListener('reset', onReset, true)
    if (own) Object.defineProperty(field, 'value', own)
    else Reflect.deleteProperty(field, 'value')
  }
}

/** Calls `onChange` when the field may have a new size or look that no render of its own caused. */
export function watchLook(field: FieldElement, onChange: () => void): () => void {
  const listening = new AbortController()
  const { signal } = listening
  const { documentElement, body, fonts, defaultView } = field.ownerDocument
  field.addEventListener('pointerenter', onChange, { signal })
  field.addEventListener('pointerleave', onChange, { signal })
  fonts?.addEventListener('loadingdone', onChange, { signal })
  defaultView?.addEventListener('resize', onChange, { signal })
  defaultView?.matchMedia?.('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal })

  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onChange)
  sizes?.observe(field)
  // Pages switch themes with an attribute on one of these two.
  const themes = new MutationObserver(onChange)
  for (const element of [documentElement, body]) themes.observe(element, { attributes: true })

  return () => {
    listening.abort()
    sizes?.disconnect()
    themes.disconnect()
  }
}
