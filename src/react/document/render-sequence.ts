// The top-level blocks of a document are a sequence, and so are the blocks in a tag that stands in a sequence. Each
// block of a sequence has a direction of its own, and is not looked into while nothing that it depends on changes.
import type { BlockOf } from '../../blocks/block.js'
import { type Direction, type Directions, directionsOf } from '../../blocks/direction.js'
import type { Part } from '../../blocks/outline.js'
import { type Group, groupBlocks } from './groups.js'
import { type DocumentScope, fillTag, renderBlock } from './render-block.js'
import { keyAfter, type Rendered, type Seat, seatsForBlocks } from './seats.js'

/** A block of a sequence, with what it took from the blocks above it and what it added for those below. */
interface TopBlock {
  readonly rendered: Rendered
  readonly proseBefore: Direction
  readonly directions: Directions
  readonly firstMatch: number
  readonly matchCount: number
  /** It has a mark, perhaps only of a match that began above it. */
  readonly isMarked: boolean
  /** The notes that it refers to. */
  readonly references: readonly number[]
  /** Its own sequence, if it is a tag. */
  readonly inner: RenderedSequence | undefined
}

/** What one render made of a sequence. The next render reads it, and never changes it. */
export interface RenderedSequence {
  /** Its elements. */
  readonly groups: readonly Group[]
  readonly topBlocks: readonly TopBlock[]
  /** None of its blocks has had this key, or a higher one. */
  readonly nextKey: number
  /** The index of the block that a stream is adding to, or Infinity. */
  readonly growingIndex: number
}

/** Where a sequence stands, and what has changed around it since the last render. */
export interface Situation {
  /** A stream is adding to it. */
  readonly isGrowing: boolean
  readonly proseBefore: Direction
  /** Whether the options do to the block at `index` what they did. */
  readonly isUnchanged: (index: number) => boolean
  /** That holds for every block before this index, and nothing above the sequence has changed. */
  readonly firstChange: number
}

/** The `dir` of a block of a sequence whose words run in `direction`. */
function dirUnder(rootDir: string | undefined, direction: Direction): Direction | undefined {
  if (rootDir === 'ltr' || rootDir === 'rtl') return undefined
  return direction === 'rtl' || rootDir === 'auto' ? direction : undefined
}

type Outcome = Pick<TopBlock, 'rendered' | 'directions' | 'inner'>

function renderDirected(part: Part, seat: Seat, directions: Directions, scope: DocumentScope): Outcome {
  const { components, isUnstyled, labels, tags, hasFullPaths, texts, footnotes, rootDir } = scope
  const dir = dirUnder(rootDir, directions.own)
  const rendered = renderBlock(part, seat, {
    components,
    isUnstyled,
    labels,
    tags,
    hasFullPaths,
    texts,
    footnotes,
    directed: [part],
    dir,
    isRightToLeft: (dir ?? rootDir) === 'rtl',
  })
  return { rendered, directions, inner: undefined }
}

/** A tag has no direction. The prose before it goes on in its blocks, and that of its blocks goes on after it. */
function renderTag(
  block: BlockOf<'tag'>,
  part: Part,
  seat: Seat,
  inner: RenderedSequence,
  proseBefore: Direction,
  scope: DocumentScope,
): Outcome {
  const children = inner.topBlocks.map(({ rendered }) => rendered)
  const rendered = fillTag(block, { part, children }, seat, scope, () =>
    inner.groups.map(({ element }) => element),
  )
  return {
    rendered,
    directions: inner.topBlocks.at(-1)?.directions ?? { own: 'ltr', prose: proseBefore },
    inner,
  }
}

/** Calls `render`, and notes the matches and references that it meets. */
function toTopBlock(
  proseBefore: Direction,
  { texts, footnotes }: DocumentScope,
  render: () => Outcome,
): TopBlock {
  const { matchCount: firstMatch, markedCount } = texts
  const firstReference = footnotes.references.length
  const { rendered, directions, inner } = render()
  return {
    rendered,
    proseBefore,
    directions,
    firstMatch,
    matchCount: texts.matchCount - firstMatch,
    isMarked: texts.markedCount > markedCount,
    references: footnotes.references.slice(firstReference),
    inner,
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
  if (block.isMarked) texts.markedCount++
  return block.firstMatch === firstMatch ? block : { ...block, firstMatch }
}

/** Counts the matches and references of the `settled` blocks, which start their sequence. */
function resumeAfter(settled: readonly TopBlock[], { texts, footnotes }: DocumentScope): void {
  const last = settled.at(-1)
  if (last) texts.matchCount += last.firstMatch + last.matchCount - settled[0].firstMatch
  if (settled.some(({ isMarked }) => isMarked)) texts.markedCount++
  if (footnotes.count) for (const { references } of settled) footnotes.refer(references)
}

/** The index of the block that a stream adds to. The notes come after it, wherever they are in the source. */
function growingIndexIn(parts: readonly Part[]): number {
  const index = parts.findLastIndex(({ block }) => block.type !== 'footnotes')
  return index < 0 ? Infinity : index
}

/**
 * Renders a sequence. What has not changed since `last` keeps its key and its element. The _settled_ blocks, those
 * before the first change, are not even visited.
 */
export function renderSequence(
  parts: readonly Part[],
  last: RenderedSequence | undefined,
  situation: Situation,
  scope: DocumentScope,
): RenderedSequence {
  const growingIndex = situation.isGrowing ? growingIndexIn(parts) : Infinity
  const lastBlocks = last?.topBlocks ?? []
  const most = Math.min(situation.firstChange, growingIndex, last?.growingIndex ?? 0, lastBlocks.length)
  let settledCount = 0
  while (settledCount < most && parts[settledCount] === lastBlocks[settledCount].rendered.part) settledCount++
  const topBlocks = lastBlocks.slice(0, settledCount)
  resumeAfter(topBlocks, scope)

  const unsettled = lastBlocks.slice(settledCount)
  const seats = seatsForBlocks(
    unsettled.map(({ rendered }) => rendered),
    parts.slice(settledCount),
    last?.nextKey,
  )
  const lastInners = new Map<Seat, RenderedSequence>()
  for (const { rendered, inner } of unsettled) if (inner) lastInners.set(rendered, inner)

  function renderAt(index: number, seat: Seat): TopBlock {
    const part = parts[index]
    const isGrowing = index === growingIndex
    const proseBefore = topBlocks.at(-1)?.directions.prose ?? situation.proseBefore
    const before: TopBlock | undefined = lastBlocks[index]
    const isInPlace = before?.rendered === seat && before.proseBefore === proseBefore
    const isSame = isInPlace && seat.part === part && !isGrowing && index !== last?.growingIndex
    if (isSame && situation.isUnchanged(index) && canPassOver(before, scope)) return passOver(before, scope)

    return toTopBlock(proseBefore, scope, () => {
      const { block } = part
      if (block.type !== 'tag' || part.kind === 'text')
        return renderDirected(
          part,
          seat,
          isSame ? before.directions : directionsOf(part, proseBefore, isGrowing),
          scope,
        )
      const isUnchanged = situation.isUnchanged(index)
      const isResumed = isInPlace && index === settledCount && index < situation.firstChange
      const inside: Situation = {
        isGrowing: isGrowing && block.complete === false,
        proseBefore,
        isUnchanged: () => isUnchanged,
        firstChange: isResumed ? Infinity : 0,
      }
      const inner = renderSequence(part.groups[0], lastInners.get(seat), inside, scope)
      return renderTag(block, part, seat, inner, proseBefore, scope)
    })
  }

  for (const seat of seats) topBlocks.push(renderAt(topBlocks.length, seat))
  const others = topBlocks.slice(settledCount).map(({ rendered }) => rendered)
  const groups = groupBlocks(last?.groups, settledCount, others, situation.isGrowing)
  return { groups, topBlocks, nextKey: keyAfter(seats, last?.nextKey ?? 0), growingIndex }
}
