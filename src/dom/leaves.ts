import { OBJECT_CHARACTER } from '../text/ranged-text.js'
import type { TextRange } from '../unicode/range.js'
import { isElement, isEmpty, isText } from '../support/dom-nodes.js'

/** A part of a rendered text whose place in the string is known: a text node, or an element that is one character. */
export interface PageLeaf extends TextRange {
  readonly node: Text | Element
  readonly text: string
  /** What is on the page between the leaf before and this one. Only a root with offsets has any. */
  readonly gap: readonly Node[]
}

/** What a root shows of its string. */
export interface RenderedLeaves {
  readonly leaves: readonly PageLeaf[]
  /** The gap after the last leaf. */
  readonly tail: readonly Node[]
}

const NO_LEAVES: RenderedLeaves = { leaves: [], tail: [] }

// The attributes that the renderer leaves for us.
const TEXT_OFFSET: string = 'data-st-start'
const NODE_OFFSET: string = 'data-st-node'
const OFFSET_LEAF: string = 'span[data-st-start], span[data-st-node]'
const OTHER_ROOT: string = '[data-st-offsets], [data-st-blocks]'

/** Whether `element` is one character of a text that shows exactly its string. */
export function isAtom(element: Element): boolean {
  return element.localName === 'svg' || isEmpty(element)
}

/** The one character that `element` stands for. */
export function characterFor(element: Element): string {
  return element.hasAttribute('data-st-newline') ? '\n' : OBJECT_CHARACTER
}

function offsetIn(element: Element, attribute: string): number | undefined {
  const value = element.localName === 'span' && element.getAttribute(attribute)
  return value && /^\d+$/.test(value) ? Number(value) : undefined
}

/** The leaves of text that starts at the offset `start`, and is all that `parent` shows. */
function plainLeaves(parent: Element, start: number): PageLeaf[] {
  const leaves: PageLeaf[] = []
  const add = (node: Text | Element, text: string): void => {
    if (text) leaves.push({ node, text, start, end: (start += text.length), gap: [] })
  }
  const visit = (node: Node): void => {
    if (isText(node)) add(node, node.data)
    else if (isElement(node) && isAtom(node)) add(node, characterFor(node))
    else node.childNodes.forEach(visit)
  }
  parent.childNodes.forEach(visit)
  return leaves
}

/** The leaves that `element` is, by its own attributes. */
function declaredLeaves(element: Element): PageLeaf[] {
  const nodeStart = offsetIn(element, NODE_OFFSET)
  if (nodeStart !== undefined)
    return [{ node: element, text: OBJECT_CHARACTER, start: nodeStart, end: nodeStart + 1, gap: [] }]
  const textStart = offsetIn(element, TEXT_OFFSET)
  // One that holds other leaves is the user's, and the attribute means something else.
  return textStart === undefined || element.querySelector(OFFSET_LEAF) ? [] : plainLeaves(element, textStart)
}

function offsetLeaves(root: Element): RenderedLeaves {
  const leaves: PageLeaf[] = []
  let gap: Node[] = []
  const visit = (node: Node): void => {
    if (isElement(node) && !node.matches(OTHER_ROOT)) {
      const declared = declaredLeaves(node)
      for (const leaf of declared) {
        leaves.push({ ...leaf, gap })
        gap = []
      }
      if (declared.length) return
      if (node.querySelector(OFFSET_LEAF)) return node.childNodes.forEach(visit)
      if (node.hasAttribute('data-st-skip')) return
    }
    if (isElement(node) || isText(node)) gap.push(node)
  }
  root.childNodes.forEach(visit)
  return { leaves, tail: gap }
}

/** Whether `root` is part of a text with offsets, as a nested `<StyledText>` is. One in an inline node is its own. */
function isNested(root: Element): boolean {
  const owner = root.closest(`${OTHER_ROOT}, [${NODE_OFFSET}]`)
  return owner !== root && !!owner?.hasAttribute('data-st-offsets')
}

/** Offsets in the outer text as offsets in a nested one, whose start is known only if a leaf is there. */
function fromOwnStart({ leaves, tail }: RenderedLeaves): RenderedLeaves {
  const origin = leaves.at(0)?.start
  if (!origin) return { leaves, tail }
  if (leaves[0].gap.length) return NO_LEAVES
  return {
    leaves: leaves.map((leaf) => ({ ...leaf, start: leaf.start - origin, end: leaf.end - origin })),
    tail,
  }
}

/** The leaves of the text in `root`, in order. There are none if what they say of themselves does not add up. */
export function leavesOf(root: Element): RenderedLeaves {
  // A component that is the root may drop the attribute.
  const hasOffsets = root.matches(OTHER_ROOT) || root.querySelector(`${OFFSET_LEAF}, ${OTHER_ROOT}`)
  if (!hasOffsets) return { leaves: plainLeaves(root, 0), tail: [] }
  const rendered = offsetLeaves(root)
  const { leaves } = rendered
  if (leaves.some((leaf, index) => index > 0 && leaf.start < leaves[index - 1].end)) return NO_LEAVES
  return isNested(root) ? fromOwnStart(rendered) : rendered
}
