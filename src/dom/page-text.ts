import { SEPARATORS } from '../blocks/separators.js'
import type { Boundary } from '../select/boundary.js'
import { isDrawing, isEmbed } from '../text/html.js'
import { isElement, isEmpty, isText } from '../support/dom-nodes.js'
import { addedNodes } from './gaps.js'
import { isHidden, isLeftOut, isOnShow, isVisible } from './is-shown.js'
import { characterFor, leavesOf } from './leaves.js'
import { describe, type Region, regionAround, regionIn, separatorBefore } from './regions.js'

/** The text that an element shows, as the `highlight` prop would read it, and where on the page it is. */
export interface PageText {
  readonly text: string
  readonly boundaries: readonly Boundary[]
  /** The text nodes, and the elements that count as one character, in order. None is without characters. */
  readonly nodes: readonly (Text | Element)[]
  /** The offset of each of `nodes`. */
  readonly starts: readonly number[]
  /** The offsets at which something with `data-st-skip` was passed over. */
  readonly skips: readonly number[]
  /** The shadow trees whose slots had a say in what shows. */
  readonly shadowRoots: readonly ShadowRoot[]
}

// With no box of its own, or one that sits in a line. A DOM without layout may give no value at all.
const FLOWS_WITH_TEXT: RegExp = /^(inline|ruby|contents|math|-webkit-inline|$)/
// A chip is often such a box. Its items compute to `display: block`, but the reader sees no line end there.
const INLINE_BOX: RegExp = /^inline-(flex|grid)$/

/** The tags that read otherwise than what they hold, whatever their style. */
export const KIND_OF_TAG: Map<string, Boundary['kind']> = /* @__PURE__ */ new Map([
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
  return (
    isReplaced(localName) || isDrawing(localName) || isEmpty(element) || element.hasAttribute('data-st-tex')
  )
}

/**
 * Reads what `target` shows. It asks for the style of each element once, and for no layout. With `isForQuote`, it
 * reads as the `highlight` prop does: with what a document has folded away, and without what the app adds to a text.
 */
export function readPageText(target: Element, isForQuote: boolean = false): PageText {
  let text = ''
  const boundaries: Boundary[] = []
  const nodes: (Text | Element)[] = []
  const starts: number[] = []
  const skips: number[] = []
  const shadowRoots: ShadowRoot[] = []
  /** How often a part of the content has been met, which tells whether an element has held any so far. */
  let contentCount = 0
  /** What plain text has before the next content. */
  let separator = ''
  const added = new Set<Node>()

  const noteAdded = (root: Element | null): void => {
    if (isForQuote && root) for (const node of addedNodes(leavesOf(root))) added.add(node)
  }

  const meetContent = (): void => {
    if (separator)
      boundaries.push({ start: text.length, end: text.length, kind: 'separator', plain: separator })
    separator = ''
    contentCount++
  }

  const write = (node: Text | Element, characters: string, region: Region): void => {
    if (!characters) return
    const start = text.length
    const isExtra =
      region === 'betweenTexts' || region === 'foreign' || (region === 'betweenLeaves' && isText(node))
    if (isExtra) boundaries.push({ start, end: start + characters.length, kind: 'extra' })
    else meetContent()
    nodes.push(node)
    starts.push(start)
    text += characters
  }

  const readSlotted = (shadowRoot: ShadowRoot, region: Region): void => {
    shadowRoots.push(shadowRoot)
    // The host is known to show, so only what lies between it and a slot is asked.
    const slots = new Set(
      [...shadowRoot.querySelectorAll('slot')].filter((slot) => isOnShow(slot, shadowRoot.host)),
    )
    for (const child of shadowRoot.host.childNodes) {
      if (!isElement(child) && !isText(child)) continue
      const slot = child.assignedSlot
      if (!slot || !slots.has(slot)) continue
      if (isElement(child)) readElement(child, region)
      else if (isVisible(getComputedStyle(slot))) write(child, child.data, region)
    }
  }

  const readChildren = (parent: Element, style: CSSStyleDeclaration, region: Region): void => {
    if (parent.shadowRoot) return readSlotted(parent.shadowRoot, region)
    const showsText = isVisible(style)
    const holdsBlocks = region === 'betweenTexts'
    const countBefore = contentCount
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (added.has(child) || (!(isForQuote && holdsBlocks) && isLeftOut(child, parent))) continue
      if (showsText && isText(child)) write(child, child.data, region)
      if (!isElement(child)) continue
      if (holdsBlocks && parent.localName === 'tr') {
        if (child.previousElementSibling) {
          separator += SEPARATORS.cell
          meetContent()
        }
      } else if (holdsBlocks && contentCount > countBefore) separator = separatorBefore(child)
      readElement(child, region, isForQuote && region === 'betweenLeaves' && INLINE_BOX.test(style.display))
    }
  }

  const readElement = (element: Element, around: Region, isInLine: boolean = false): void => {
    const style = getComputedStyle(element)
    if (isHidden(element, style)) return
    const start = text.length
    const region = regionIn(element, around)
    if (region === 'betweenLeaves' && around !== region) noteAdded(element)
    if (element.hasAttribute('data-st-skip')) {
      if (skips.at(-1) !== start) skips.push(start)
    } else if (!isOneCharacter(element)) readChildren(element, style, region)
    // An empty block of a document is no character of its content.
    else write(element, characterFor(element), around === 'betweenTexts' ? around : region)
    const range = { start, end: text.length }
    const flows = isInLine || FLOWS_WITH_TEXT.test(style.display)
    const kind = KIND_OF_TAG.get(element.localName) ?? (!flows && 'block')
    if (kind) boundaries.push({ ...range, kind })
    const described = start < text.length && describe(element, around)
    if (described) boundaries.push({ ...range, ...described })
  }

  noteAdded(target.closest('[data-st-offsets]'))
  if (!isReplaced(target.localName) && isOnShow(target))
    readChildren(target, getComputedStyle(target), regionAround(target))
  return { text, boundaries, nodes, starts, skips, shadowRoots }
}
