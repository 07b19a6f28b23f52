import { useMemo } from 'react'

/** Passes calls on to whichever handler it was given last. */
class Relay<Arguments extends unknown[]> {
  #handler: ((...given: Arguments) => void) | undefined
  readonly #call = (...given: Arguments): void => this.#handler?.(...given)

  to(handler: ((...given: Arguments) => void) | undefined): ((...given: Arguments) => void) | undefined {
    this.#handler = handler
    return handler && this.#call
  }
}

/**
 * One function for the life of the component that calls the latest `handler`, so that an inline handler makes
 * nothing render again. It changes over while rendering, because server components have no effects.
 */
export function useLatest<Arguments extends unknown[]>(
  handler: ((...given: Arguments) => void) | undefined,
): ((...given: Arguments) => void) | undefined {
  return useMemo(() => new Relay<Arguments>(), []).to(handler)
}
