import { searchStages } from '../runs/pipeline.js'
import type { Selector } from '../select/selector.js'
import { reject } from '../support/diagnostics.js'
import { asOneCall } from '../support/limits.js'
import type { Content } from '../text/content.js'
import type { TextOptions } from '../text/options.js'
import { isReactData } from '../text/react-data.js'
import type { TextRange } from '../unicode/range.js'
import type { Block, BlockPath } from './block.js'
import { outline, textsOf } from './outline.js'
import { type BlockOptions, optionsFor } from './per-block.js'

/** A match in a document. Its offsets index the text of its block. */
export interface BlockMatch extends TextRange {
  /** The block's index, then its index in each quote, the item's and its own in each list, or a cell's row and column. */
  readonly path: BlockPath
}

/** The options of `findMatches`. */
export type FindOptions = Pick<TextOptions, 'replacements'>

function isBlocks(content: unknown): content is readonly Block[] {
  // A React element has a `type` too.
  return Array.isArray(content) && typeof content[0]?.type === 'string' && !isReactData(content[0])
}

function search(options: TextOptions, highlight: Selector): TextRange[] {
  return searchStages({}, { ...options, highlight }).matches.map(({ start, end }) => ({ start, end }))
}

/** The matches that `highlight` marks and `activeIndex` counts in a document, in order. */
export function findMatches(
  blocks: readonly Block[],
  highlight: Selector,
  options?: Pick<BlockOptions, 'replacements'>,
): BlockMatch[]
/** The matches that `highlight` marks and `activeIndex` counts, in order. */
export function findMatches(content: Content, highlight: Selector, options?: FindOptions): TextRange[]
export function findMatches(
  content: Content | readonly Block[],
  highlight: Selector,
  options?: Pick<BlockOptions, 'replacements'>,
): TextRange[] {
  const replacements = options?.replacements
  return asOneCall(() => {
    if (isBlocks(content)) {
      return textsOf(outline(content).parts).flatMap((part) =>
        search(optionsFor(part, { replacements }), highlight).map((match) => ({ ...match, path: part.path })),
      )
    }
    if (typeof replacements !== 'function') return search({ text: content, replacements }, highlight)
    // An empty array is a document too.
    return Array.isArray(content) && !content.length
      ? []
      : reject('replacements', 'a function only for blocks', replacements)
  })
}
