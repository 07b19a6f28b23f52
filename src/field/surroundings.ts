// The paint is positioned, and the field lies in front of it. These keep that from showing in the page around them.
import { ancestorsOf, clips } from '../support/dom-nodes.js'
import type { FieldElement } from './field-element.js'
import { PAINT } from './layers.js'
import { override, type Undo } from './override.js'

function positionOf(element: Element): string {
  return getComputedStyle(element).position
}

function isOutOfFlow(element: Element): boolean {
  return ['absolute', 'fixed'].includes(positionOf(element))
}

/** Whether an ancestor scrolls or clips the field and not its paint, which belongs to a positioned one further out. */
export function wouldEscape(field: FieldElement): boolean {
  if (isOutOfFlow(field)) return false
  const first = ancestorsOf(field).find((ancestor) => positionOf(ancestor) !== 'static' || clips(ancestor))
  return !!first && positionOf(first) === 'static'
}

/** Positions the field's parent, so that it holds the paint. It does not if that would move something else. */
export function holdInParent(field: FieldElement): Undo | undefined {
  const parent = ancestorsOf(field).find((ancestor) => getComputedStyle(ancestor).display !== 'contents')
  if (!parent) return undefined
  const wouldMove = [...parent.querySelectorAll<HTMLElement>(`:not(${PAINT}, ${PAINT} *)`)].some(
    (element) => positionOf(element) === 'absolute' && !isHeldBelow(parent, element),
  )
  return wouldMove ? undefined : override(parent, { position: 'relative', inset: 'auto', zIndex: 'auto' })
}

function isHeldBelow(parent: Element, element: Element): boolean {
  const ancestors = ancestorsOf(element)
  return ancestors.slice(0, ancestors.indexOf(parent)).some((ancestor) => positionOf(ancestor) !== 'static')
}

/** Puts the field in front of its paint, with no effect on the layout. */
export function raiseField(field: FieldElement): Undo {
  const { order, zIndex } = getComputedStyle(field)
  // An item with a negative `order` is drawn before the paint, although it comes after it.
  const isDrawnFirst = Number(order) < 0 && zIndex === 'auto'
  return override(field, { isolation: 'isolate', ...(isDrawnFirst && { zIndex: '1' }) })
}

/** Keeps in front what the page has positioned over the field, such as an icon before it. */
export function raiseOverlays(field: FieldElement): Undo[] {
  if (positionOf(field) !== 'static') return []
  const area = field.getBoundingClientRect()
  const undos: Undo[] = []
  for (let sibling = field.previousElementSibling; sibling; sibling = sibling.previousElementSibling) {
    const { position, zIndex } = getComputedStyle(sibling)
    if (position === 'static' || zIndex !== 'auto' || sibling.matches(PAINT)) continue
    const { left, right, top, bottom } = sibling.getBoundingClientRect()
    const overlaps = left < area.right && right > area.left && top < area.bottom && bottom > area.top
    if (overlaps) undos.push(override(sibling, { zIndex: '1' }))
  }
  return undos
}
