import type { Block } from '../../blocks/block.js'
import { type Direction, directionOf, growingDirectionOf, isCodeOrRule } from '../../blocks/direction.js'
import { outline, type Part } from '../../blocks/outline.js'
import { Plan } from '../../blocks/plan.js'
import type { SourceMap } from '../../blocks/source-map.js'
import { isEqual } from '../../runs/equal.js'
import { readTags } from '../../text/read-tags.js'
import { Footnotes } from './footnotes.js'
import { type Group, groupBlocks } from './groups.js'
import { readLabels } from './labels.js'
import type { BlockComponents, DocumentOptions } from './options.js'
import { type DocumentScope, renderBlock } from './render-block.js'
import { keyAfter, type Rendered, type Seat, seatsForBlocks } from './seats.js'
import { Texts } from './texts.js'

/** All that a document is rendered from. */
export interface DocumentInput {
  readonly blocks: readonly Block[]
  readonly options: DocumentOptions
  /** The `dir` of the root. */
  readonly dir: string | undefined
  /** Sets its ids apart from others on the page. */
  readonly id: string
  readonly sourceMap: SourceMap | undefined
}

/** A top-level block, with what it took from the blocks above it and what it added for those below. */
interface TopBlock {
  readonly rendered: Rendered
  readonly direction: Direction
  readonly firstMatch: number
  readonly matchCount: number
  /** It has a mark, perhaps only of a match that began above it. */
  readonly isMarked: boolean
  /** The notes that it refers to. */
  readonly references: readonly number[]
}

/** What one render made of a document. The next render reads it, and never changes it. */
export interface RenderedDocument {
  /** The children of the root. */
  readonly groups: readonly Group[]
  readonly parts: readonly Part[]
  readonly plan: Plan
  readonly topBlocks: readonly TopBlock[]
  /** No top-level block has had this key, or a higher one. */
  readonly nextKey: number
  /** The index of the block that a stream is adding to, or Infinity. */
  readonly growingIndex: number
  /** What every block depends on. While this stays equal, a block that is as it was is not even looked into. */
  readonly shared: readonly unknown[]
}

const NO_COMPONENTS: BlockComponents = {}

/** The `dir` of a top-level block whose letters run in `direction`. */
function dirUnder(rootDir: string | undefined, direction: Direction): Direction | undefined {
  if (rootDir === 'ltr' || rootDir === 'rtl') return undefined
  return direction === 'rtl' || rootDir === 'auto' ? direction : undefined
}

/** The direction of the last prose in `topBlocks`. */
function directionAtEnd(topBlocks: readonly TopBlock[]): Direction {
  return topBlocks.findLast(({ rendered }) => !isCodeOrRule(rendered.part!))?.direction ?? 'ltr'
}

/** Renders a top-level block in `seat`. */
function renderTopBlock(part: Part, seat: Seat, direction: Direction, scope: DocumentScope): TopBlock {
  const { components, isUnstyled, labels, tags, texts, footnotes, rootDir } = scope
  const { matchCount: firstMatch, markedCount } = texts
  const firstReference = footnotes.references.length
  const dir = dirUnder(rootDir, direction)
  const isRightToLeft = (dir ?? rootDir) === 'rtl'
  const rendered = renderBlock(part, seat, {
    components,
    isUnstyled,
    labels,
    tags,
    texts,
    footnotes,
    top: part,
    dir,
    isRightToLeft,
  })
  return {
    rendered,
    direction,
    firstMatch,
    matchCount: texts.matchCount - firstMatch,
    isMarked: texts.markedCount > markedCount,
    references: footnotes.references.slice(firstReference),
  }
}

/** Whether `block` needs no render where it now stands, if it is the same and so are the options. */
function canPassOver(
  { rendered, firstMatch, isMarked, references }: TopBlock,
  { texts }: DocumentScope,
): boolean {
  // Only the first reference to a note is linked back to, so these depend on the blocks above.
  const hasNotes = references.length > 0 || rendered.part?.block.type === 'footnotes'
  return !hasNotes && (!isMarked || firstMatch === texts.matchCount)
}

/** Counts the matches of a block that is not rendered again. */
function passOver(block: TopBlock, { texts }: DocumentScope): TopBlock {
  const firstMatch = texts.matchCount
  texts.matchCount += block.matchCount
  return block.firstMatch === firstMatch ? block : { ...block, firstMatch }
}

function createScope(input: DocumentInput, plan: Plan, noteCount: number): DocumentScope {
  const { options } = input
  const isUnstyled = !!options.unstyled
  const footnotes = new Footnotes(input.id, noteCount, isUnstyled)
  return {
    components: options.components ?? NO_COMPONENTS,
    isUnstyled,
    labels: readLabels(options.labels),
    tags: readTags(options.tags),
    texts: new Texts(options, plan, footnotes),
    footnotes,
    rootDir: input.dir,
  }
}

/** The index of the block that a stream adds to. The notes come after it, wherever they are in the source. */
function growingIndexIn(parts: readonly Part[]): number {
  const index = parts.findLastIndex(({ block }) => block.type !== 'footnotes')
  return index < 0 ? Infinity : index
}

/** Counts the matches and references of the `settled` blocks, which start the document. */
function resumeAfter(settled: readonly TopBlock[], { texts, footnotes }: DocumentScope): void {
  const last = settled.at(-1)
  if (last) texts.matchCount = last.firstMatch + last.matchCount
  if (footnotes.count)
    for (const { references } of settled) for (const number of references) footnotes.refer(number)
}

/**
 * Renders a document. What has not changed since `last` keeps its key and its element. The _settled_ blocks, those
 * before the first change, are not even visited.
 */
export function renderDocument(input: DocumentInput, last: RenderedDocument | undefined): RenderedDocument {
  const { blocks, options, sourceMap } = input
  const parts = outline(blocks, last?.parts)
  let sameCount = 0
  while (sameCount < parts.length && parts[sameCount] === last?.parts[sameCount]) sameCount++
  const plan = new Plan(parts, options, sourceMap, last?.plan)
  const noteCount = blocks.find((block) => block.type === 'footnotes')?.items.length ?? 0
  const scope = createScope(input, plan, noteCount)
  const isStreaming = !!sourceMap?.isStreaming
  const growingIndex = isStreaming ? growingIndexIn(parts) : Infinity

  const shared = [options, input.dir, noteCount]
  const isSharedSame = !!last && isEqual(shared, last.shared)
  const settledCount = isSharedSame
    ? Math.min(sameCount, plan.firstChange(), growingIndex, last.growingIndex)
    : 0
  const lastBlocks = last?.topBlocks ?? []
  const topBlocks = lastBlocks.slice(0, settledCount)
  resumeAfter(topBlocks, scope)

  const seats = seatsForBlocks(
    lastBlocks.slice(settledCount).map(({ rendered }) => rendered),
    parts.slice(settledCount),
    last?.nextKey,
  )
  const others = seats.map((seat) => {
    const index = topBlocks.length
    const part = parts[index]
    const before = lastBlocks[index]
    const isSame = before?.rendered === seat && seat.part === part && index !== last?.growingIndex
    let block: TopBlock
    if (index === growingIndex)
      block = renderTopBlock(part, seat, growingDirectionOf(part, directionAtEnd(topBlocks)), scope)
    else if (isSame && isSharedSame && plan.isUnchanged(index) && canPassOver(before, scope))
      block = passOver(before, scope)
    else block = renderTopBlock(part, seat, isSame ? before.direction : directionOf(part), scope)
    topBlocks.push(block)
    return block.rendered
  })
  const groups = groupBlocks(last?.groups, settledCount, others, isStreaming)
  const nextKey = keyAfter(seats, last?.nextKey ?? 0)
  return { groups, parts, plan, topBlocks, nextKey, growingIndex, shared }
}
