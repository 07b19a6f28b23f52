// Which element of the last render each node of a tree takes the place of. It gets that one's React key, and with the
// key its DOM node, its focus and its state.
import type { Key, ReactNode } from 'react'
import { isStateful } from '../tree/needs.js'
import type { TreeNode } from '../tree/tree.js'
import type { TextRange } from '../unicode/range.js'

/** A node of the tree and its element. The next render reads it, and never changes it. */
export interface Drawn extends TextRange {
  readonly node: TreeNode
  readonly key: Key
  readonly element: ReactNode
  readonly children: readonly Drawn[]
  /** What the element took from beyond its node. */
  readonly context: unknown
  /** It is a rendered range that turned out to be an `<a>`. */
  readonly isAnchor: boolean
}

/** Only nodes of one sort can take each other's place. For the user's elements, the sort is their path. */
function sortOf(node: TreeNode): string {
  switch (node.kind) {
    case 'text':
      // A span that lost its look would keep an empty `style`.
      return node.look.length ? 'text' : ''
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
      const { wrapper, isPinned, owner } = node
      if (wrapper.kind === 'host') return wrapper.path
      if (wrapper.kind === 'addition') return `added ${wrapper.path}`
      const ownKey = wrapper.kind === 'rendered' && typeof wrapper.render === 'object' && wrapper.render.key
      const sort =
        wrapper.kind === 'custom' ? `custom ${wrapper.name}` : ownKey ? `rendered ${ownKey}` : wrapper.kind
      if (owner?.hasId) return `${sort} ${owner.path}`
      return isPinned && !owner ? `pinned ${sort}` : sort
    }
  }
}

/** Whether the sort of `node` says which one it is, wherever it stands. */
function isUnique(node: TreeNode): boolean {
  if (node.kind === 'wrapper') return node.wrapper.kind === 'host' || !!node.owner?.hasId
  return node.kind === 'wrapped' || (node.kind === 'bare' && typeof node.content !== 'string')
}

/** The count by which an element with no id is known. */
function countOf(node: TreeNode): string | undefined {
  return node.kind === 'wrapper' && !node.owner?.hasId ? node.owner?.path : undefined
}

/** Keys for siblings that follow no render, as on a server. They tell what they can of who each node is. */
export function firstKeys(siblings: readonly TreeNode[]): Key[] {
  const counts = new Map<string, number>()
  let plainTexts = 0
  return siblings.map((node) => {
    // These are most of all nodes, and a number is the cheapest key.
    if (node.kind === 'text' && !node.look.length) return plainTexts++
    const name = sortOf(node) + (countOf(node) ?? '')
    const count = counts.get(name) ?? 0
    counts.set(name, count + 1)
    return count ? `${count}:${name}` : `:${name}`
  })
}

/** What `nameOf` calls the nodes inside `node`. */
function namesInside(node: TreeNode, nameOf: (inner: TreeNode) => string | undefined): string[] {
  if (!('children' in node) || isUnique(node)) return []
  return node.children.flatMap((inner) => {
    const name = nameOf(inner)
    return name === undefined ? namesInside(inner, nameOf) : name
  })
}

function uniqueName(node: TreeNode): string | undefined {
  return isUnique(node) ? sortOf(node) : undefined
}

function countedName(node: TreeNode): string | undefined {
  const count = countOf(node)
  return count && sortOf(node) + count
}

/** Whether `node` may have the focus, or state. */
function isInteractive(node: TreeNode): boolean {
  return node.kind === 'wrapper' && (node.wrapper.kind === 'link' || isStateful(node.wrapper))
}

/** Pairs of last and next siblings, made in rounds from the surest evidence to the weakest. */
class Pairs {
  readonly last: readonly TreeNode[]
  readonly next: readonly TreeNode[]
  /** For each of `next`, the index of its partner or -1. */
  readonly partners: number[]
  readonly isTaken: boolean[]

  constructor(last: readonly TreeNode[], next: readonly TreeNode[]) {
    this.last = last
    this.next = next
    this.partners = next.map(() => -1)
    this.isTaken = last.map(() => false)
  }

  join(before: number, after: number): void {
    this.partners[after] = before
    this.isTaken[before] = true
  }

  /** Pairs those of one sort that have a name in common, in their order. */
  byNames(
    namesOf: (node: TreeNode, index: number, isLast: boolean) => string | readonly string[] | undefined,
  ): void {
    const keysOf = (node: TreeNode, index: number, isLast: boolean): readonly string[] => {
      const names = namesOf(node, index, isLast) ?? []
      return typeof names === 'string'
        ? [`${sortOf(node)}\n${names}`]
        : names.map((name) => `${sortOf(node)}\n${name}`)
    }
    const waiting = new Map<string, number[]>()
    for (let index = this.last.length; index--;) {
      if (this.isTaken[index]) continue
      for (const key of keysOf(this.last[index], index, true))
        if (!waiting.get(key)?.push(index)) waiting.set(key, [index])
    }
    if (!waiting.size) return
    this.next.forEach((node, index) => {
      if (this.partners[index] >= 0) return
      for (const key of keysOf(node, index, false)) {
        const queue = waiting.get(key) ?? []
        while (queue.length && this.isTaken[queue[queue.length - 1]]) queue.pop()
        if (queue.length) return this.join(queue[queue.length - 1], index)
      }
    })
  }

  /** Pairs those of one sort that start at one place before `edit`. One that has a count must also end as it did. */
  byPlace(edit: number): void {
    let before = 0
    this.next.forEach((node, index) => {
      while (before < this.last.length - 1 && this.last[before].start < node.start) before++
      const other = this.last[before]
      if (
        other.start !== node.start ||
        node.start >= edit ||
        this.isTaken[before] ||
        this.partners[index] >= 0
      )
        return
      const mayDiffer = !isCounted(node) && !isCounted(other)
      if ((mayDiffer || node.end === other.end) && sortOf(node) === sortOf(other)) this.join(before, index)
    })
  }

  /** Pairs the rest in order, but only between the same two pairs: React would move every element that one passed. */
  byOrder(edit: number): void {
    let gap = -1
    const lastGaps = this.isTaken.map((isTaken, index) => (isTaken ? (gap = index) : gap))
    gap = -1
    const nextGaps = this.partners.map((partner) => (partner < 0 ? gap : (gap = partner)))
    // Where the text is as it was, a link or a button at another place is another one.
    const placeOf = (node: TreeNode): number => (isInteractive(node) && node.end < edit ? node.end : -1)
    // Most often the nodes have only moved, and each follows the partner of the one before it.
    let before = 0
    this.next.forEach((node, index) => {
      const other = this.last.at(before)
      const isFree =
        other && this.partners[index] < 0 && !this.isTaken[before] && lastGaps[before] === nextGaps[index]
      if (
        isFree &&
        !isCounted(node) &&
        !isCounted(other) &&
        placeOf(node) === placeOf(other) &&
        sortOf(node) === sortOf(other)
      )
        this.join(before, index)
      before = this.partners[index] < 0 ? before : this.partners[index] + 1
    })
    this.byNames((node, index, isLast) =>
      isCounted(node) ? undefined : `${(isLast ? lastGaps : nextGaps)[index]} ${placeOf(node)}`,
    )
  }
}

function isCounted(node: TreeNode): boolean {
  return countOf(node) !== undefined
}

function holdsOwned(node: TreeNode): boolean {
  return isUnique(node) || isCounted(node) || ('children' in node && node.children.some(holdsOwned))
}

/** For each of the siblings `next`, the index of its forerunner in `last`, or -1. Their texts differ from `edit` on. */
export function pairNodes(last: readonly Drawn[], next: readonly TreeNode[], edit: number): number[] {
  const pairs = new Pairs(
    last.map(({ node }) => node),
    next,
  )
  const hasOwned = next.some(holdsOwned)
  if (hasOwned) {
    pairs.byNames((node) => (isUnique(node) ? '' : undefined))
    pairs.byNames((node) => namesInside(node, uniqueName))
    // When an entry comes or goes, the counts after it shift. Then the place says more.
    if (pairs.last.filter(isCounted).length === next.filter(isCounted).length) pairs.byNames(countOf)
  }
  pairs.byPlace(edit)
  if (hasOwned) {
    pairs.byNames(countOf)
    pairs.byNames((node) => (isCounted(node) ? undefined : namesInside(node, countedName)))
  }
  if (pairs.partners.includes(-1) && pairs.isTaken.includes(false)) pairs.byOrder(edit)
  return pairs.partners
}
