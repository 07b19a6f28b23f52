// Nodes are told apart by their type, since `instanceof` fails for those of another frame.

/** Whether `node` is an element. */
export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE
}

/** Whether `node` is text. */
export function isText(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE
}

/** Whether `node` is the root of a shadow tree. */
export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node
}

/** Whether `element` holds neither text nor elements. */
export function isEmpty(element: Element): boolean {
  return !element.firstElementChild && !element.textContent
}

/** The elements that `element` is drawn in, from the inside out, through slots and shadow roots. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = []
  let node: Node | null = element
  while ((node = parentOf(node))) if (isElement(node)) ancestors.push(node)
  return ancestors
}

function parentOf(node: Node): Node | null {
  if (isShadowRoot(node)) return node.host
  return (isElement(node) && node.assignedSlot) || node.parentNode
}

/** Whether `element` scrolls or cuts off what overflows it. The window does that for the root. */
export function clips(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument
  if (element === documentElement) return false
  // The body's overflow is that of the window, unless the root has one of its own.
  if (element === body && getComputedStyle(documentElement).overflow === 'visible') return false
  return getComputedStyle(element).overflow !== 'visible'
}
