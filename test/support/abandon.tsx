import { act, render } from '@testing-library/react'
import { startTransition, Suspense, useEffect, useState } from 'react'

const NEVER = new Promise(() => {})

/** Suspends for ever, `when` told to. */
export function Stall({ when }) {
  if (when) throw NEVER
  return null
}

/**
 * Shows `view(first)`. `abandon` has React render another state in a transition that suspends after the view, so it
 * is never committed. `refresh` renders the committed state again.
 */
export function mount(view, first, wrapper) {
  let setState, setCount
  function App() {
    const [state, set] = useState({ value: first })
    const [, count] = useState(0)
    useEffect(() => {
      setState = set
      setCount = count
    }, [])
    return (
      <Suspense fallback="waiting">
        {view(state.value)}
        <Stall when={state.stalls} />
      </Suspense>
    )
  }
  return {
    ...render(<App />, { wrapper }),
    commit: (value) => act(async () => setState({ value })),
    abandon: (value) => act(async () => startTransition(() => setState({ value, stalls: true }))),
    refresh: () => act(async () => setCount((count) => count + 1)),
  }
}
