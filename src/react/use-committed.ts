import * as React from 'react'

// Looked up at run time: React for server components has no effects, and bundlers refuse to import one there.
const useInsertionEffect: typeof React.useInsertionEffect | undefined = /* @__PURE__ */ Reflect.get(
  React,
  'useInsertionEffect',
)

/** Whether this is React for server components, which renders once and takes no refs. */
export const IS_SERVER_COMPONENT: boolean = !useInsertionEffect

const useOnCommit: (effect: () => void, inputs?: readonly unknown[]) => void =
  useInsertionEffect ?? ((): void => {})

/** Holds what the render that is on the page made. It is empty until one is. */
class Committed<Value> {
  value: Value | undefined

  /** Only for when React commits. */
  set(value: Value | undefined): void {
    this.value = value
  }
}

/**
 * Calls `compute` with its own result in the last render that React committed. The new result takes that place only
 * when React commits this render too, so one that it throws away leaves no trace. One that is not worth keeping leaves
 * the place empty, which costs React no effect.
 */
export function useCommitted<Value>(
  compute: (committed: Value | undefined) => Value,
  isWorthKeeping: boolean = true,
): Value {
  // Server components have no refs either.
  const committed = React.useMemo(() => new Committed<Value>(), [])
  const value = compute(committed.value)
  const kept = isWorthKeeping ? value : undefined
  useOnCommit(() => committed.set(kept), [committed, kept])
  return value
}

/** One function for the life of the component that calls the committed `handler`, so an inline one renders nothing again. */
export function useCommittedHandler<Arguments extends unknown[]>(
  handler: ((...given: Arguments) => void) | undefined,
): ((...given: Arguments) => void) | undefined {
  const committed = React.useMemo(() => new Committed<typeof handler>(), [])
  useOnCommit(() => committed.set(handler))
  const call = React.useCallback((...given: Arguments): void => committed.value?.(...given), [committed])
  return handler && call
}
