import type { Selector } from '../select/selector.js'
import type { TextRange } from '../unicode/range.js'
import { type Block, visitBlocks } from './block.js'
import type { Content } from '../text/content.js'
import type { TextOptions } from '../text/options.js'
import { searchStages } from '../runs/pipeline.js'

/** A match in a document. Its offsets index the text of its block. */
export interface BlockMatch extends TextRange {
  /** The block's index, then its index in each quote, or the item's and its own in each list. */
  readonly path: readonly number[]
}

/** The options of `findMatches`. */
export type FindOptions = Pick<TextOptions, 'replacements'>

function isBlocks(content: unknown): content is readonly Block[] {
  // A React element has a `type` too.
  return Array.isArray(content) && typeof content[0]?.type === 'string' && !content[0].$$typeof
}

/** The matches that `highlight` marks and `activeIndex` counts, in order. */
export function findMatches(
  blocks: readonly Block[],
  highlight: Selector,
  options?: FindOptions,
): BlockMatch[]
export function findMatches(content: Content, highlight: Selector, options?: FindOptions): TextRange[]
export function findMatches(
  content: Content | readonly Block[],
  highlight: Selector,
  options?: FindOptions,
): TextRange[] {
  const search = (text: Content): TextRange[] =>
    searchStages({}, { text, highlight, replacements: options?.replacements }).matches.map(
      ({ start, end }) => ({ start, end }),
    )
  if (!isBlocks(content)) return search(content)

  return visitBlocks<BlockMatch[]>(content, {
    text: (block, path) => search(block.text).map((match) => ({ ...match, path })),
    rule: () => [],
    quote: (children) => children.flat(),
    list: (_, items) => items.flat(2),
  }).flat()
}
