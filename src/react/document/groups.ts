// React looks at every child of an element that changes, so each step of a stream would cost what the whole document
// does. The blocks of a stream therefore stand in fragments, and React skips each one whose blocks are as they were.
import { Fragment, type ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Rendered } from './seats.js'

/** Neighbouring top-level blocks, and their fragment. Keys rise through the document. */
export interface Group {
  readonly key: number
  readonly blocks: readonly Rendered[]
  readonly element: ReactElement
}

const GROUP_SIZE: number = 32

function toGroup(key: number, blocks: readonly Rendered[]): Group {
  return { key, blocks, element: jsx(Fragment, { children: blocks.map(({ element }) => element) }, key) }
}

/** Groups `blocks`. One that changes its group is mounted anew, so each stays in its own unless it has moved. */
function regroup(last: readonly Group[], blocks: readonly Rendered[], isStreaming: boolean): Group[] {
  const groupKeys = new Map<number, number>()
  for (const group of last) for (const block of group.blocks) groupKeys.set(block.key, group.key)
  const formerKeys = blocks.map(({ key }) => groupKeys.get(key))
  const firstAtEnd = formerKeys.findLastIndex((key) => key !== undefined) + 1

  const groups: Group[] = []
  let key = last[0]?.key ?? 0
  let start = 0
  formerKeys.forEach((former = key, index) => {
    const following = formerKeys[index + 1] ?? former
    const hasMovedUp = key <= following && following < former
    const opensGroup = isStreaming && index >= firstAtEnd && index - start >= GROUP_SIZE
    if (!opensGroup && (former <= key || hasMovedUp)) return
    if (index > start) groups.push(toGroup(key, blocks.slice(start, index)))
    key = opensGroup ? key + 1 : former
    start = index
  })
  groups.push(toGroup(key, blocks.slice(start)))
  return groups
}

/**
 * The groups of a document whose first `settledCount` blocks are as in `last`, and whose `others` follow those. One
 * that has never streamed is a single group, in which blocks move freely.
 */
export function groupBlocks(
  last: readonly Group[] = [],
  settledCount: number,
  others: readonly Rendered[],
  isStreaming: boolean,
): Group[] {
  let kept = 0
  let left = settledCount
  // The last group is never kept, since it takes what arrives.
  while (kept < last.length - 1 && last[kept].blocks.length <= left) left -= last[kept++].blocks.length
  const blocks = left ? last[kept].blocks.slice(0, left).concat(others) : others
  const isOneGroup = last.length <= 1 && (!isStreaming || blocks.length <= GROUP_SIZE)
  if (isOneGroup) return [toGroup(last[0]?.key ?? 0, blocks)]
  return last.slice(0, kept).concat(regroup(last.slice(kept), blocks, isStreaming))
}
