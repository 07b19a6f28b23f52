import { ancestorsOf } from '../support/dom-nodes.js'

/** Whether nothing in the element shows. Browsers hide `<noscript>` without saying so in its style. */
export function isHidden(element: Element, style: CSSStyleDeclaration): boolean {
  return style.display === 'none' || style.contentVisibility === 'hidden' || element.localName === 'noscript'
}

/** Whether the text of an element with this style shows. What `visibility` hides may have children that it shows. */
export function isVisible({ visibility }: CSSStyleDeclaration): boolean {
  return visibility !== 'hidden' && visibility !== 'collapse'
}

/** Whether `parent` leaves out `child` though no style says so: it is folded away, or a filled slot's fallback. */
export function isLeftOut(child: Node, parent: Element): boolean {
  const { localName } = parent
  if (localName === 'details')
    return !parent.hasAttribute('open') && child !== parent.querySelector(':scope > summary')
  return localName === 'slot' && !!(parent as HTMLSlotElement).assignedNodes?.().length
}

/** Whether `target` shows, as far as it and its ancestors have a say: all of them, or those inside `outer`. */
export function isOnShow(target: Element, outer?: Element): boolean {
  const lineage = [target, ...ancestorsOf(target)]
  return lineage.slice(0, outer && lineage.indexOf(outer)).every((element) => {
    const parent = element.parentElement
    const isDropped = parent && (parent.shadowRoot ? !element.assignedSlot : isLeftOut(element, parent))
    return !isDropped && !isHidden(element, getComputedStyle(element))
  })
}
