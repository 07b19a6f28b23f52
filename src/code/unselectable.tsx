import type { ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'

/**
 * Words that a selection passes over even where the page has no CSS for them. A screen reader does too, so the
 * element around them must carry them as its label.
 */
export function unselectable(words: string, className?: string): ReactElement {
  // React 18 drops `inert={true}`, and React 19 takes an empty string for false.
  return jsx('span', { className, inert: 'inert', children: words })
}
