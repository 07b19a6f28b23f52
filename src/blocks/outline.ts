import { reject } from '../support/diagnostics.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import {
  type Block,
  type BlockHolding,
  type BlockPath,
  type Held,
  holds,
  HOLDS,
  type TextBlock,
} from './block.js'

/** A text of a document, and where it is. */
export interface TextPart {
  readonly kind: 'text'
  readonly block: TextBlock
  readonly path: BlockPath
}

/** A block that is no text itself. */
interface PartHolding<Kind extends Held, Inner> {
  readonly kind: Kind
  readonly block: BlockHolding<Kind>
  /** What it holds: one group for its blocks, or one for each item or row. */
  readonly groups: readonly (readonly Inner[])[]
  /** It is a tag of the app's, or one stands among its blocks at any depth. */
  readonly hasTag: boolean
}

/**
 * A block that has been checked, with a path for each of its texts, and no deeper than the limit. A summary stands
 * first among its blocks. The head of a table is row 0, even if it is empty.
 */
export type Part =
  | TextPart
  | PartHolding<'blocks', Part>
  | PartHolding<'items', Part>
  | PartHolding<'rows', TextPart>
  | PartHolding<'nothing', never>

/** The parts of one kind. */
export type PartOf<Kind extends Held> = Extract<Part, { kind: Kind }>

const NONE: readonly never[] = []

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
function blocksIn(block: Block): readonly (readonly Block[])[] | undefined {
  if (holds(block, 'blocks'))
    return checked([block.blocks], `each \`${block.type}\` with an array of \`blocks\``)
  return holds(block, 'items')
    ? checked(block.items, 'lists and footnotes with an array of arrays as `items`')
    : undefined
}

/** The blocks inside `container` that hold no others, in order, found without recursion. */
function flatten(container: Block): Block[] {
  const flat: Block[] = []
  const pending = [container]
  while (pending.length) {
    const block = pending.pop()!
    const groups = blocksIn(block)
    if (block?.type === 'details') flat.push({ type: 'paragraph', text: block.summary })
    if (groups) for (const inner of groups.flat().reverse()) pending.push(inner)
    else flat.push(block)
  }
  return flat
}

function rejectType(block: never): never {
  const { type }: { readonly type?: unknown } = Object(block)
  const types = Object.keys(HOLDS)
    .join(', ')
    .replace(/, (?=\w+$)/, ' and ')
  throw new TypeError(`StyledText: \`blocks\` takes the types ${types}, but got "${String(type)}".`)
}

/** Whether a `block` or `raw` tag of the app's stands among `parts`, at any depth. */
export function hasTag(parts: readonly Part[]): boolean {
  return parts.some((part) => part.kind !== 'text' && part.hasTag)
}

/** The one place that reads what a block holds. `last` stood at the same `path` in the last outline. */
function toPart(block: Block, path: BlockPath, depth: number, last?: Part): Part {
  if (holds(block, 'text')) return { kind: 'text', block, path }
  if (holds(block, 'nothing')) return { kind: 'nothing', block, groups: NONE, hasTag: block.type === 'raw' }
  if (holds(block, 'blocks')) {
    const parts: Part[] =
      block.type === 'details'
        ? [{ kind: 'text', block: { type: 'summary', text: block.summary }, path: [...path, 0] }]
        : []
    const lastParts = last?.kind === 'blocks' ? last.groups[0] : NONE
    addParts(parts, blocksIn(block)![0], path, depth + 1, lastParts)
    return { kind: 'blocks', block, groups: [parts], hasTag: block.type === 'tag' || hasTag(parts) }
  }
  if (holds(block, 'items')) {
    const groups = blocksIn(block)!.map((item, index) =>
      addParts([], item, [...path, index], depth + 1, NONE),
    )
    return { kind: 'items', block, groups, hasTag: groups.some(hasTag) }
  }
  if (!holds(block, 'rows')) return rejectType(block)
  const takes = 'tables with an array as `head`, and an array of arrays as `rows`'
  const groups = [...checked([block.head], takes), ...checked(block.rows, takes)].map((cells, row) =>
    cells.map((text, column): TextPart => ({
      kind: 'text',
      block: { type: 'cell', text },
      path: [...path, row, column],
    })),
  )
  return { kind: 'rows', block, groups, hasTag: false }
}

/** Adds the parts for `blocks` to `parts`. A block that stands where it stood among the `last` ones keeps its part. */
function addParts(
  parts: Part[],
  blocks: readonly Block[],
  parentPath: BlockPath,
  depth: number,
  last: readonly Part[],
): Part[] {
  const firstIndex = parts.length
  for (let index = firstIndex; index < firstIndex + blocks.length; index++) {
    const block = blocks[index - firstIndex]
    const before: Part | undefined = last[index]
    if (depth < MAX_DEPTH)
      parts.push(
        before && before.block === block ? before : toPart(block, [...parentPath, index], depth, before),
      )
    else {
      if (blocksIn(block)) reportLimit(DEPTH_LIMIT)
      for (const inner of flatten(block)) parts.push(toPart(inner, [...parentPath, index], depth))
    }
  }
  return parts
}

/**
 * Checks a document and gives each text its path. Past the limit of nesting, a block gives way to what it holds.
 * `last` is the outline of an earlier version, whose parts are kept where they hold.
 */
export function outline(blocks: readonly Block[], last: readonly Part[] = NONE): readonly Part[] {
  if (!Array.isArray(blocks satisfies unknown)) reject('blocks', 'an array of blocks', blocks)
  return addParts([], blocks, NONE, 0, last)
}

/** Whether a text in `part` passes `test`, which meets them in reading order. */
export function someText(part: Part, test: (text: TextPart) => boolean): boolean {
  if (part.kind === 'text') return test(part)
  for (const parts of part.groups) for (const inner of parts) if (someText(inner, test)) return true
  return false
}

/** The texts in `parts`, in reading order. */
export function textsOf(parts: readonly Part[]): TextPart[] {
  const texts: TextPart[] = []
  const collect = (part: Part): void => {
    if (part.kind === 'text') texts.push(part)
    else for (const inner of part.groups) inner.forEach(collect)
  }
  parts.forEach(collect)
  return texts
}

/** The text that `part` starts with, if it starts with one. */
export function firstText(part: Part | undefined): TextPart | undefined {
  return !part || part.kind === 'text' ? part : firstText(part.groups.find((parts) => parts.length)?.[0])
}
