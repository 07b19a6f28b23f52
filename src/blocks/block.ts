import { reject } from '../support/diagnostics.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { Content } from '../text/content.js'

/** One block of a document. */
export type Block =
  | { readonly type: 'paragraph'; readonly text: Content }
  | { readonly type: 'heading'; readonly level: number; readonly text: Content }
  | { readonly type: 'quote'; readonly blocks: readonly Block[] }
  | {
      readonly type: 'list'
      readonly ordered?: boolean
      readonly start?: number
      readonly items: readonly (readonly Block[])[]
    }
  | { readonly type: 'code'; readonly text: Content; readonly language?: string }
  | { readonly type: 'rule' }

/** A block that holds text. */
export type TextBlock = Extract<Block, { text: Content }>

/** What to make of each kind of block. */
export interface BlockVisitor<Result> {
  text(block: TextBlock, path: readonly number[]): Result
  rule(): Result
  quote(children: Result[]): Result
  list(block: Extract<Block, { type: 'list' }>, items: Result[][]): Result
}

/** The sequences of blocks directly inside `block`. Anything that is not a block throws. */
function groupsOf(block: Block): readonly (readonly Block[])[] | undefined {
  const type: unknown = block?.type
  if (!/^(paragraph|heading|quote|list|code|rule)$/.test(String(type))) {
    throw new TypeError(
      `StyledText: \`blocks\` takes the types paragraph, heading, quote, list, code and rule, but got "${String(type)}".`,
    )
  }
  const groups = block.type === 'quote' ? [block.blocks] : block.type === 'list' ? block.items : undefined
  if (/quote|list/.test(block.type) && !(Array.isArray(groups) && groups.every(Array.isArray))) {
    reject('blocks', 'quotes with an array of `blocks`, and lists with an array of arrays as `items`', groups)
  }
  return groups
}

/** The blocks inside `container` that hold no others, in order, found without recursion. */
function leavesOf(container: Block): Block[] {
  const leaves: Block[] = []
  const pending = [container]
  while (pending.length) {
    const block = pending.pop()!
    const groups = groupsOf(block)
    if (groups) for (const inner of groups.flat().reverse()) pending.push(inner)
    else leaves.push(block)
  }
  return leaves
}

/** Visits blocks in reading order. Past the limit of nesting, a container gives way to what it holds. */
export function visitBlocks<Result>(blocks: readonly Block[], visitor: BlockVisitor<Result>): Result[] {
  if (!Array.isArray(blocks as unknown)) reject('blocks', 'an array of blocks', blocks)
  const visitAll = (group: readonly Block[], path: readonly number[], depth: number): Result[] =>
    group.flatMap((block, index) => visit(block, [...path, index], depth))

  const visit = (block: Block, path: readonly number[], depth: number): Result[] => {
    if (groupsOf(block) && depth >= MAX_DEPTH) {
      reportLimit(DEPTH_LIMIT)
      return leavesOf(block).flatMap((leaf) => visit(leaf, path, depth))
    }
    if (block.type === 'rule') return [visitor.rule()]
    if (block.type === 'quote') return [visitor.quote(visitAll(block.blocks, path, depth + 1))]
    if (block.type !== 'list') return [visitor.text(block, path)]
    const items = block.items.map((item, index) => visitAll(item, [...path, index], depth + 1))
    return [visitor.list(block, items)]
  }
  return visitAll(blocks, [], 0)
}
