import type { Boundary } from '../select/boundary.js'
import { isDrawing, isEmbed } from '../text/html.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import { isElement, isEmpty, isText } from '../support/dom-nodes.js'
import { isHidden, isLeftOut, isOnShow, isVisible } from './is-shown.js'

/** The text that an element shows, as the `highlight` prop would read it, and where on the page it is. */
export interface PageText {
  readonly text: string
  readonly boundaries: readonly Boundary[]
  /** The text nodes, and the elements that count as one character, in order. None is without characters. */
  readonly nodes: readonly (Text | Element)[]
  /** The offset of each of `nodes`. */
  readonly starts: readonly number[]
  /** The shadow trees whose slots had a say in what shows. */
  readonly shadowRoots: readonly ShadowRoot[]
}

// With no box of its own, or one that sits in a line. A DOM without layout may give no value at all.
const FLOWS_WITH_TEXT: RegExp = /^(inline|ruby|contents|math|-webkit-inline|$)/

const KIND_OF_TAG: Map<string, Boundary['kind']> = /* @__PURE__ */ new Map([
  ['br', 'space'],
  ['wbr', 'nothing'],
  ['rt', 'annotation'],
] as const)

/** Whether the browser draws something else in place of the children of an element with this tag. */
function isReplaced(tag: string): boolean {
  return isEmbed(tag) || tag === 'progress' || tag === 'meter'
}

function isOneCharacter(element: Element): boolean {
  const { localName } = element
  return isReplaced(localName) || isDrawing(localName) || isEmpty(element)
}

/** Reads what `target` shows. It asks for the style of each element once, and for no layout. */
export function readPageText(target: Element): PageText {
  let text = ''
  const boundaries: Boundary[] = []
  const nodes: (Text | Element)[] = []
  const starts: number[] = []
  const shadowRoots: ShadowRoot[] = []

  const write = (node: Text | Element, characters: string): void => {
    if (!characters) return
    nodes.push(node)
    starts.push(text.length)
    text += characters
  }

  const readSlotted = (shadowRoot: ShadowRoot): void => {
    shadowRoots.push(shadowRoot)
    // The host is known to show, so only what lies between it and a slot is asked.
    const slots = new Set(
      [...shadowRoot.querySelectorAll('slot')].filter((slot) => isOnShow(slot, shadowRoot.host)),
    )
    for (const child of shadowRoot.host.childNodes) {
      if (!isElement(child) && !isText(child)) continue
      const slot = child.assignedSlot
      if (!slot || !slots.has(slot)) continue
      if (isElement(child)) readElement(child)
      else if (isVisible(getComputedStyle(slot))) write(child, child.data)
    }
  }

  const readChildren = (parent: Element, style: CSSStyleDeclaration): void => {
    if (parent.shadowRoot) return readSlotted(parent.shadowRoot)
    const showsText = isVisible(style)
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (isLeftOut(child, parent)) continue
      if (isElement(child)) readElement(child)
      else if (showsText && isText(child)) write(child, child.data)
    }
  }

  const readElement = (element: Element): void => {
    const style = getComputedStyle(element)
    if (isHidden(element, style)) return
    const start = text.length
    if (isOneCharacter(element)) write(element, OBJECT_CHARACTER)
    else readChildren(element, style)
    const kind = KIND_OF_TAG.get(element.localName) ?? (!FLOWS_WITH_TEXT.test(style.display) && 'block')
    if (kind) boundaries.push({ start, end: text.length, kind })
  }

  if (!isReplaced(target.localName) && isOnShow(target)) readChildren(target, getComputedStyle(target))
  return { text, boundaries, nodes, starts, shadowRoots }
}
