import { reject } from '../support/diagnostics.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { Block, BlockOf, BlockPath, TextBlock } from './block.js'

/** A text of a document, and where it is. */
export interface TextPart {
  readonly kind: 'text'
  readonly block: TextBlock
  readonly path: BlockPath
}

/** A block that has been checked, with a path for each of its texts, and no deeper than the limit. */
export type Part =
  | TextPart
  | { readonly kind: 'rule' }
  | { readonly kind: 'quote'; readonly block: BlockOf<'quote'>; readonly parts: readonly Part[] }
  | {
      readonly kind: 'details'
      readonly block: BlockOf<'details'>
      readonly summary: TextPart
      readonly parts: readonly Part[]
    }
  | { readonly kind: 'list'; readonly block: BlockOf<'list'>; readonly items: readonly (readonly Part[])[] }
  | { readonly kind: 'footnotes'; readonly items: readonly (readonly Part[])[] }
  /** The head is row 0, even if it is empty. */
  | {
      readonly kind: 'table'
      readonly block: BlockOf<'table'>
      readonly rows: readonly (readonly TextPart[])[]
    }

/** `groups`, once it is seen to be an array of arrays. */
function checked<Member>(
  groups: readonly (readonly Member[])[],
  takes: string,
): readonly (readonly Member[])[] {
  return Array.isArray(groups satisfies unknown) && groups.every(Array.isArray)
    ? groups
    : reject('blocks', takes, groups)
}

/** The sequences of blocks directly inside `block`, if it is of a type that has any. */
function groupsOf(block: Block): readonly (readonly Block[])[] | undefined {
  if (block?.type === 'quote') return checked([block.blocks], 'quotes with an array of `blocks`')
  if (block?.type === 'details') return checked([block.blocks], '`details` with an array of `blocks`')
  if (block?.type !== 'list' && block?.type !== 'footnotes') return undefined
  return checked(block.items, 'lists and footnotes with an array of arrays as `items`')
}

/** The blocks inside `container` that hold no others, in order, found without recursion. */
function leavesOf(container: Block): Block[] {
  const leaves: Block[] = []
  const pending = [container]
  while (pending.length) {
    const block = pending.pop()!
    const groups = groupsOf(block)
    if (block?.type === 'details') leaves.push({ type: 'paragraph', text: block.summary })
    if (groups) for (const inner of groups.flat().reverse()) pending.push(inner)
    else leaves.push(block)
  }
  return leaves
}

function tablePart(block: BlockOf<'table'>, path: BlockPath): Part {
  const takes = 'tables with an array as `head`, and an array of arrays as `rows`'
  const rows = [...checked([block.head], takes), ...checked(block.rows, takes)].map((cells, row) =>
    cells.map((text, column): TextPart => ({
      kind: 'text',
      block: { type: 'cell', text },
      path: [...path, row, column],
    })),
  )
  return { kind: 'table', block, rows }
}

function rejectType(block: never): never {
  const { type }: { readonly type?: unknown } = Object(block)
  throw new TypeError(
    `StyledText: \`blocks\` takes the types paragraph, heading, quote, list, code, rule, table and footnotes, but got "${String(type)}".`,
  )
}

function toPart(block: Block, path: BlockPath, depth: number): Part {
  const items = (): Part[][] =>
    groupsOf(block)!.map((item, index) => toParts(item, [...path, index], depth + 1))
  switch (block?.type) {
    case 'paragraph':
    case 'heading':
    case 'code':
      return { kind: 'text', block, path }
    case 'rule':
      return { kind: 'rule' }
    case 'quote':
      return { kind: 'quote', block, parts: toParts(groupsOf(block)![0], path, depth + 1) }
    case 'details': {
      const summary: TextPart = {
        kind: 'text',
        block: { type: 'summary', text: block.summary },
        path: [...path, 0],
      }
      return { kind: 'details', block, summary, parts: toParts(groupsOf(block)![0], path, depth + 1, 1) }
    }
    case 'list':
      return { kind: 'list', block, items: items() }
    case 'footnotes':
      return { kind: 'footnotes', items: items() }
    case 'table':
      return tablePart(block, path)
    default:
      return rejectType(block)
  }
}

function toParts(
  blocks: readonly Block[],
  parentPath: BlockPath,
  depth: number,
  firstIndex: number = 0,
): Part[] {
  const parts: Part[] = []
  blocks.forEach((block, index) => {
    const path = [...parentPath, firstIndex + index]
    if (depth < MAX_DEPTH || !groupsOf(block)) parts.push(toPart(block, path, depth))
    else {
      reportLimit(DEPTH_LIMIT)
      for (const leaf of leavesOf(block)) parts.push(toPart(leaf, path, depth))
    }
  })
  return parts
}

/** A document's blocks, and a part for each. */
export interface Outline {
  readonly blocks: readonly Block[]
  readonly parts: readonly Part[]
  /** How many blocks at its start are those of the last outline. */
  readonly sameCount: number
}

/**
 * Checks a document and gives each text its path. Past the limit of nesting, a block gives way to what it holds.
 * A block that stands where it stood in `last` keeps its part.
 */
export function outline(blocks: readonly Block[], last?: Outline): Outline {
  if (!Array.isArray(blocks satisfies unknown)) reject('blocks', 'an array of blocks', blocks)
  const { blocks: lastBlocks, parts: lastParts } = last ?? { blocks: [], parts: [] }
  const isSame = (index: number): boolean => index < lastBlocks.length && blocks[index] === lastBlocks[index]
  let sameCount = 0
  while (isSame(sameCount)) sameCount++
  const parts: Part[] = lastParts.slice(0, sameCount)
  for (let index = sameCount; index < blocks.length; index++)
    parts.push(isSame(index) ? lastParts[index] : toPart(blocks[index], [index], 0))
  // A copy, since the caller may push to its array.
  return { blocks: blocks.slice(), parts, sameCount }
}

/** The sequences of parts directly inside `part`. */
function innerParts(part: Part): readonly (readonly Part[])[] {
  switch (part.kind) {
    case 'text':
    case 'rule':
      return []
    case 'quote':
      return [part.parts]
    case 'details':
      return [[part.summary], part.parts]
    case 'list':
    case 'footnotes':
      return part.items
    case 'table':
      return part.rows
  }
}

/** Whether a text in `part` passes `test`, which meets them in reading order. */
export function someText(part: Part, test: (text: TextPart) => boolean): boolean {
  if (part.kind === 'text') return test(part)
  for (const parts of innerParts(part)) for (const inner of parts) if (someText(inner, test)) return true
  return false
}

/** The texts in `parts`, in reading order. */
export function textsOf(parts: readonly Part[]): TextPart[] {
  const texts: TextPart[] = []
  const collect = (part: Part): void => {
    if (part.kind === 'text') texts.push(part)
    else for (const inner of innerParts(part)) inner.forEach(collect)
  }
  parts.forEach(collect)
  return texts
}

/** The text that `part` starts with, if it starts with one. */
export function firstText(part: Part | undefined): TextPart | undefined {
  return !part || part.kind === 'text' ? part : firstText(innerParts(part).find((parts) => parts.length)?.[0])
}
