import type { Boundary } from '../select/boundary.js'
import { isDrawing, isEmbed } from '../text/html.js'
import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import { ancestorsOf, isElement, isEmpty, isText } from '../support/dom-nodes.js'

/** The text that an element shows, as the `highlight` prop would read it, and where on the page it is. */
export interface PageText {
  readonly text: string
  readonly boundaries: readonly Boundary[]
  /** The text nodes, and the elements that count as one character, in order. None is without characters. */
  readonly nodes: readonly (Text | Element)[]
  /** The offset of each of `nodes`. */
  readonly starts: readonly number[]
}

// With no box of its own, or one that sits in a line. A DOM without layout may give no value at all.
const FLOWS_WITH_TEXT: RegExp = /^(inline|ruby|contents|math|-webkit-inline|$)/

const KIND_OF_TAG: Map<string, Boundary['kind']> = /* @__PURE__ */ new Map([
  ['br', 'space'],
  ['wbr', 'nothing'],
  ['rt', 'annotation'],
] as const)

function isOneCharacter(element: Element): boolean {
  return isEmbed(element.localName) || isDrawing(element.localName) || isEmpty(element)
}

/** Whether nothing in the element shows. Browsers hide `<noscript>` without saying so in its style. */
function isHidden(element: Element, style: CSSStyleDeclaration): boolean {
  return style.display === 'none' || style.contentVisibility === 'hidden' || element.localName === 'noscript'
}

/** Whether `child` is in the part of a `<details>` that is folded away. */
function isFoldedAway(child: Node, parent: Element): boolean {
  return (
    parent.localName === 'details' &&
    !parent.hasAttribute('open') &&
    child !== parent.querySelector(':scope > summary')
  )
}

function isOnShow(target: Element): boolean {
  const lineage = [target, ...ancestorsOf(target)]
  return !lineage.some(
    (element, index) =>
      isHidden(element, getComputedStyle(element)) ||
      (index > 0 && isFoldedAway(lineage[index - 1], element)),
  )
}

/** Reads what `target` shows. It asks for the style of each element once, and for no layout. */
export function readPageText(target: Element): PageText {
  let text = ''
  const boundaries: Boundary[] = []
  const nodes: (Text | Element)[] = []
  const starts: number[] = []

  const write = (node: Text | Element, characters: string): void => {
    if (!characters) return
    nodes.push(node)
    starts.push(text.length)
    text += characters
  }

  // What `visibility` hides may have children that it shows.
  const isVisible = ({ visibility }: CSSStyleDeclaration): boolean =>
    visibility !== 'hidden' && visibility !== 'collapse'

  const readChildren = (parent: Element, style: CSSStyleDeclaration): void => {
    const showsText = isVisible(style)
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (isFoldedAway(child, parent)) continue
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

  if (!isEmbed(target.localName) && isOnShow(target)) readChildren(target, getComputedStyle(target))
  return { text, boundaries, nodes, starts }
}
