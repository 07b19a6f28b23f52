import type { ReactElement } from 'react'
import type { Block } from '../../blocks/block.js'
import { type Direction, directionOf, growingDirectionOf, isCodeOrRule } from '../../blocks/direction.js'
import { type Outline, outline } from '../../blocks/outline.js'
import { Plan } from '../../blocks/plan.js'
import type { SourceMap } from '../../blocks/source-map.js'
import { isEqual } from '../../runs/equal.js'
import { Footnotes } from './footnotes.js'
import { readLabels } from './labels.js'
import type { BlockComponents, DocumentOptions } from './options.js'
import { renderBlock } from './render-block.js'
import { type Rendered, seatsForBlocks } from './seats.js'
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
  /** It was the last block of a stream. */
  readonly isGrowing: boolean
  readonly firstMatch: number
  readonly matchCount: number
  /** The notes that it refers to. */
  readonly references: readonly number[]
}

/** What one render made of a document. The next render reads it, and never changes it. */
export interface RenderedDocument {
  readonly elements: readonly ReactElement[]
  readonly outline: Outline
  readonly plan: Plan
  readonly topBlocks: readonly TopBlock[]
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

/** Whether `block` comes out as it did, given how many matches and whether any changes come before it. */
function fitsAgain(block: TopBlock, firstMatch: number, hasChangeAbove: boolean): boolean {
  // Only the first reference to a note is linked back to.
  const dependsOnAbove = block.references.length > 0 || block.rendered.part?.kind === 'footnotes'
  return (!block.matchCount || block.firstMatch === firstMatch) && !(dependsOnAbove && hasChangeAbove)
}

/** Renders a document. What has not changed since `last` keeps its key and its element. */
export function renderDocument(input: DocumentInput, last: RenderedDocument | undefined): RenderedDocument {
  const { blocks, options, dir: rootDir, id, sourceMap } = input
  const outlined = outline(blocks, last?.outline)
  const { parts } = outlined
  const components = options.components ?? NO_COMPONENTS
  const isUnstyled = !!options.unstyled
  const labels = readLabels(options.labels)
  const noteCount = parts.find((part) => part.kind === 'footnotes')?.items.length ?? 0
  const footnotes = new Footnotes(id, noteCount, isUnstyled)
  const plan = new Plan(parts, options, sourceMap, last?.plan)
  const texts = new Texts(options, plan, footnotes)

  const shared = [options, rootDir, noteCount]
  const isSharedSame = isEqual(shared, last?.shared)
  const seats = seatsForBlocks(
    last?.topBlocks.map(({ rendered }) => rendered),
    parts,
  )
  const growingIndex = sourceMap?.isStreaming ? parts.findLastIndex(({ kind }) => kind !== 'footnotes') : -1
  const topBlocks: TopBlock[] = []
  let hasChangeAbove = false

  parts.forEach((part, index) => {
    const isGrowing = index === growingIndex
    const firstMatch = texts.matchCount
    const before = last?.topBlocks[index]
    const isSame =
      before?.rendered === seats[index] && before.rendered.part === part && !before.isGrowing && !isGrowing
    if (isSame && isSharedSame && plan.isUnchanged(index) && fitsAgain(before, firstMatch, hasChangeAbove)) {
      texts.matchCount += before.matchCount
      for (const number of before.references) footnotes.refer(number)
      topBlocks.push(before)
      return
    }

    hasChangeAbove = true
    let direction: Direction
    if (isGrowing) direction = growingDirectionOf(part, directionAtEnd(topBlocks))
    else direction = isSame ? before.direction : directionOf(part)
    const dir = dirUnder(rootDir, direction)
    const isRightToLeft = (dir ?? rootDir) === 'rtl'
    const firstReference = footnotes.references.length
    const scope = { components, isUnstyled, labels, texts, footnotes, top: part, dir, isRightToLeft }
    const rendered = renderBlock(part, seats[index], scope)
    const matchCount = texts.matchCount - firstMatch
    const references = footnotes.references.slice(firstReference)
    topBlocks.push({ rendered, direction, isGrowing, firstMatch, matchCount, references })
  })
  return {
    elements: topBlocks.map(({ rendered }) => rendered.element),
    outline: outlined,
    plan,
    topBlocks,
    shared,
  }
}
