import type { Key } from 'react'
import type { TreeNode } from '../tree/tree.js'

/** What a node has in common with the one that it should update. For the user's elements, that is their path. */
function identityOf(node: TreeNode): string {
  switch (node.kind) {
    case 'text':
    case 'image':
    case 'formula':
      return node.kind
    case 'span':
      return node.tag
    case 'wrapped':
      return `wrapped ${node.inset.path}`
    case 'bare':
      return typeof node.content === 'string' ? 'space' : node.content.path
    case 'wrapper': {
      const { wrapper, isPinned } = node
      if (wrapper.kind === 'host') return wrapper.path
      if (wrapper.kind === 'addition') return `added ${wrapper.path}`
      const kind = wrapper.kind === 'custom' ? `custom ${wrapper.name}` : wrapper.kind
      return isPinned ? `pinned ${kind}` : kind
    }
  }
}

/** Keys for siblings. They count those of one identity, so marks and spans that come and go disturb no other. */
export function keysOf(siblings: readonly TreeNode[]): Key[] {
  const counts = new Map<string, number>()
  let plainTexts = 0
  return siblings.map((node) => {
    // These count apart, since a span that loses its look would keep an empty `style`. They are most of all nodes,
    // and a number is the cheapest key.
    if (node.kind === 'text' && !node.look.length) return plainTexts++
    const identity = identityOf(node)
    const count = counts.get(identity) ?? 0
    counts.set(identity, count + 1)
    return count ? `${identity} ${count}` : identity
  })
}
