import { reject } from '../support/diagnostics.js'

/** An element, a ref object for one, or nothing. */
export type ElementTarget = Element | { readonly current: Element | null | undefined } | null | undefined

/** The element that `target` stands for at this moment. `prop` names it in errors. */
export function elementOf(target: ElementTarget, prop: string): Element | undefined {
  // A form has a property for each of its fields, so `current` alone does not tell a ref from an element.
  const isRef = typeof target === 'object' && !!target && !('nodeType' in target)
  const element = isRef ? target.current : target
  if (element == null) return undefined
  if (element.nodeType !== Node.ELEMENT_NODE) reject(prop, 'an element, a ref object or null', element)
  return element
}
