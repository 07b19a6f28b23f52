import { type CSSProperties, useSyncExternalStore } from 'react'

/** The border of a focused field. */
export interface FocusBorder {
  /** A CSS colour; a mid blue by default. */
  readonly color?: string
  /** In pixels; 2 by default. */
  readonly width?: number
  /** Of the animation, in milliseconds; 150 by default. */
  readonly duration?: number
}

const REDUCED_MOTION: string = '(prefers-reduced-motion: reduce)'

function subscribe(onChange: () => void): () => void {
  const query = window.matchMedia?.(REDUCED_MOTION)
  query?.addEventListener('change', onChange)
  return () => query?.removeEventListener('change', onChange)
}

function prefersReducedMotion(): boolean {
  return !!window.matchMedia?.(REDUCED_MOTION).matches
}

/** The CSS that animates the border. It is an outline, which takes no room and shows in forced colours. */
export function useFocusBorder(border: FocusBorder | false | undefined, focused: boolean): CSSProperties {
  const reduced = useSyncExternalStore(subscribe, prefersReducedMotion, () => false)
  if (border === false) return {}
  const { color = '#3b82f6', width = 2, duration = 150 } = border ?? {}
  return {
    outline: focused ? `${width}px solid ${color}` : '0px solid transparent',
    outlineOffset: -1,
    transition: reduced ? 'none' : `outline ${duration}ms`,
  }
}
