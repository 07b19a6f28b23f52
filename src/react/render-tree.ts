// A tree becomes elements. A node that is as it was keeps its very element, so React skips it and all inside it.
import { Fragment, type Key, type ReactNode } from 'react'
import { isEqual } from '../text/equal.js'
import { takesRawText } from '../text/html.js'
import { sharedLength } from '../text/memo.js'
import { isReactElement } from '../text/react-data.js'
import type { TreeNode } from '../tree/tree.js'
import { type Drawn, firstKeys, pairNodes } from './pair-nodes.js'
import { NodeRenderer } from './render-node.js'
import { isAnchorAround, nameOf } from './rendered-range.js'
import type { Scene } from './scene.js'

/** Some of the children of a text's root, and what they were rendered in. */
export interface Drawing {
  readonly scene: Scene
  readonly items: readonly Drawn[]
  /** No element has had this key, or a higher one. */
  readonly nextKey: number
}

const NONE: readonly never[] = []

/** What a node's element is made from, besides its range, its look, its children and its context. */
function contentOf(node: TreeNode): unknown {
  switch (node.kind) {
    case 'text':
      return undefined
    case 'bare':
      return node.content
    case 'wrapped':
      return node.inset
    case 'image':
      return [node.image, node.settings]
    case 'formula':
      return [node.formula, node.settings]
    case 'span':
      return node.settings
    case 'wrapper':
      return node.wrapper.kind === 'rendered'
        ? { render: node.wrapper.render }
        : [node.wrapper, node.settings]
  }
}

function isSameNode(before: TreeNode, after: TreeNode): boolean {
  return (
    before.start === after.start &&
    before.end === after.end &&
    (before.kind === 'bare' || after.kind === 'bare' || isEqual(before.look, after.look)) &&
    isEqual(contentOf(before), contentOf(after))
  )
}

/** The offset up to which an element made in `last` is right in `scene` too. */
function validUpTo(last: Scene, scene: Scene, edit: number): number {
  if (!isEqual(last.manner, scene.manner)) return 0
  const [before, after] = [last, scene].map(({ breaks = NONE }) => breaks.filter((offset) => offset < edit))
  return isEqual(before, after) ? edit : 0
}

/**
 * Whether `nodes` go in their parent as bare text. Page translation swaps text nodes for elements, which React
 * survives only if each is an only child. So text is bare only when alone, and never where the user's code may add to it.
 */
export function isLoneText(nodes: readonly TreeNode[], { manner }: Scene): boolean {
  return nodes.length === 1 && nodes[0].kind === 'text' && !nodes[0].look.length && !manner.hasOffsets
}

/** Renders some nodes of one text, in place of the `last` ones. */
export class TreeRenderer {
  readonly #scene: Scene
  readonly #nodes: NodeRenderer
  /** Where the text starts to differ from the last one. */
  readonly #edit: number
  readonly #validUpTo: number
  #nextKey: number
  /** The names of the rendered ranges that are an `<a>`. */
  readonly anchors: Set<string> = new Set()
  readonly drawing: Drawing

  constructor(nodes: readonly TreeNode[], scene: Scene, last: Drawing | undefined) {
    const lastText = last?.scene.text ?? ''
    this.#scene = scene
    this.#nodes = new NodeRenderer(scene, nodes, !!last)
    this.#edit = lastText === scene.text ? Infinity : sharedLength(lastText, scene.text)
    this.#validUpTo = last ? validUpTo(last.scene, scene, this.#edit) : 0
    this.#nextKey = last?.nextKey ?? 0
    const items = this.#siblings(nodes, last?.items ?? NONE)
    this.drawing = { scene, items, nextKey: this.#nextKey }
  }

  #siblings(nodes: readonly TreeNode[], last: readonly Drawn[]): Drawn[] {
    if (!last.length) return firstKeys(nodes).map((key, index) => this.#draw(nodes[index], key, undefined))
    return pairNodes(last, nodes, this.#edit).map((partner, index) =>
      partner < 0
        ? this.#draw(nodes[index], `~${this.#nextKey++}`, undefined)
        : this.#draw(nodes[index], last[partner].key, last[partner]),
    )
  }

  #draw(node: TreeNode, key: Key, last: Drawn | undefined): Drawn {
    const { start, end } = node
    const nodes = this.#nodes
    nodes.meet(node)
    const isRaw = node.kind === 'wrapper' && node.wrapper.kind === 'host' && takesRawText(node.wrapper.tag)
    const inner = 'children' in node && !isRaw ? node.children : NONE
    const isLone = isLoneText(inner, this.#scene)
    const children = isLone || !inner.length ? NONE : this.#siblings(inner, last?.children ?? NONE)
    const context = nodes.contextOf(node)
    const isKept =
      !!last &&
      end <= this.#validUpTo &&
      children.length === last.children.length &&
      children.every(({ element }, index) => element === last.children[index].element) &&
      isSameNode(last.node, node) &&
      isEqual(last.context, context)

    let content: ReactNode
    if (!isKept && inner.length) content = isLone ? nodes.text(node) : children.map(({ element }) => element)
    const element = isKept ? last.element : nodes.render(node, content, key)
    let isAnchor = false
    if (node.kind === 'wrapper' && node.wrapper.kind === 'rendered') {
      const result = isReactElement(element) && element.type === Fragment ? element.props.children : element
      isAnchor = isKept ? last.isAnchor : isAnchorAround(result, content)
      if (isAnchor) this.anchors.add(nameOf(node.wrapper))
    }
    return { start, end, node, key, element, children, context, isAnchor }
  }
}
