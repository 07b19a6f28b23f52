import { css, type Declaration, isInherited, type Look, NO_LOOK } from '../style/declaration.js'
import { isStructural } from '../text/html.js'
import type { TextNode, TreeNode } from './tree.js'

/**
 * How much of its layout an element of the user's may leave to us. Nothing of ours may stand among `structural`
 * children. A class may make a `box` a flex row, in which each child is an item. An `inline` one lays out text.
 */
export type Layout = 'structural' | 'box' | 'inline'

function isText(node: TreeNode): node is TextNode {
  return node.kind === 'text' || node.kind === 'span' || (node.kind === 'wrapper' && !node.isPinned)
}

/** Takes an element of ours out of the layout. */
export const NO_BOX: Declaration = /* @__PURE__ */ css('display', 'contents')

function withoutBox(look: Look): Look {
  return [...look, NO_BOX]
}

/** Whether `node` is or holds a wrapper that passes `test`. */
function holds(node: TreeNode, test: (wrapper: Extract<TreeNode, { kind: 'wrapper' }>) => boolean): boolean {
  if (node.kind === 'wrapper' && test(node)) return true
  return 'children' in node && node.children.some((child) => holds(child, test))
}

function holdsRendered(node: TreeNode): boolean {
  return holds(node, ({ wrapper }) => wrapper.kind === 'rendered')
}

/** The text between two elements as one child, as it would be without us. */
function fitText(
  nodes: readonly TextNode[],
  text: string,
  layout: Layout,
  isAlone: boolean,
): readonly TreeNode[] {
  if (!nodes.length || layout === 'inline') return nodes
  const [first] = nodes
  const { start } = first
  const { end } = nodes[nodes.length - 1]
  const content = text.slice(start, end)
  if (layout === 'structural' && !content.trim()) return [{ kind: 'bare', start, end, content }]
  // A span that came only with a neighbour would mount the element anew.
  if (nodes.length > 1 || holdsRendered(first) || holds(first, ({ owner }) => !!owner?.hasId))
    return [{ kind: 'span', tag: 'span', start, end, look: NO_LOOK, settings: {}, children: nodes }]
  const needsNoBox = first.kind === 'text' && !isAlone && first.look.every(isInherited)
  return needsNoBox ? [{ ...first, look: withoutBox(first.look) }] : nodes
}

/**
 * Makes our elements keep out of the layout of the user's. `nodes` are the children of one with this `tag` and
 * `layout`; `isRoot` says that it is the root.
 */
export function fitInHosts(
  nodes: readonly TreeNode[],
  text: string,
  {
    tag,
    layout,
    isRoot,
  }: { readonly tag: string | undefined; readonly layout: Layout; readonly isRoot?: boolean },
): TreeNode[] {
  const fitElement = (node: TreeNode): TreeNode => {
    if (node.kind === 'wrapper' && node.wrapper.kind === 'host') {
      const inner = node.wrapper.tag
      return {
        ...node,
        children: fitInHosts(node.children, text, {
          tag: inner,
          layout: isStructural(inner, tag) ? 'structural' : 'box',
        }),
      }
    }
    if (node.kind !== 'wrapped' || layout === 'inline') return node
    // The root is most often running text, where a background or an offset on an icon is worth a box.
    return isRoot && !node.look.every(isInherited) ? node : { ...node, look: withoutBox(node.look) }
  }

  const fitted: (readonly TreeNode[])[] = []
  let between: TextNode[] = []
  for (const node of nodes) {
    // A root with no other element has a rendered range as its child. It must stay one when a replacement arrives.
    if (isText(node) && !(isRoot && layout === 'box' && holdsRendered(node))) between.push(node)
    else {
      fitted.push(fitText(between, text, layout, false), [fitElement(node)])
      between = []
    }
  }
  return [...fitted.flat(), ...fitText(between, text, layout, !fitted.length)]
}
