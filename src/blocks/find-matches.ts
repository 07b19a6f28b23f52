import { searchText } from '../runs/pipeline.js'
import type { Selector } from '../select/selector.js'
import { checkObject } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import { asOneCall } from '../support/limits.js'
import type { Content } from '../text/content.js'
import type { RunOptions, TextOptions } from '../text/options.js'
import { isReactData } from '../text/react-data.js'
import type { TextRange } from '../unicode/range.js'
import type { Block, BlockPath } from './block.js'
import { outline, type Part, textsOf } from './outline.js'
import type { BlockOptions } from './per-block.js'
import { Plan, type PlanOptions } from './plan.js'
import type { BlockRange, SourceMap } from './source-map.js'

/** A match in a document. Its offsets index the text of its block. */
export interface BlockMatch extends TextRange {
  /** The block's index, then its index in each quote, the item's and its own in each list, or a cell's row and column. */
  readonly path: BlockPath
  /** For a passage, its range in each text that it touches. The match's own range is the first of them. */
  readonly parts?: readonly BlockRange[]
}

/** The options of `findMatches`. */
export type FindOptions = Pick<TextOptions, 'replacements'>

/** Whether `content` is a document rather than one text. An empty array is taken for one. */
export function isBlocks(content: unknown): content is readonly Block[] {
  // A React element has a `type` too.
  return (
    Array.isArray(content) &&
    (!content.length || (typeof content[0]?.type === 'string' && !isReactData(content[0])))
  )
}

function isForAnyText(
  replacements: BlockOptions['replacements'],
): replacements is TextOptions['replacements'] {
  return ![replacements].flat().some((entry) => typeof entry === 'function')
}

function search(options: RunOptions): TextRange[] {
  return searchText(options).matches.map(({ start, end }) => ({ start, end }))
}

/** The matches of `options.highlight` in the document that has these `parts`. */
export function matchesInParts(
  parts: readonly Part[],
  options: PlanOptions,
  sourceMap?: SourceMap,
): BlockMatch[] {
  const plan = new Plan(parts, options, sourceMap)
  const matches: (BlockRange & { parts?: BlockRange[] })[] = []
  for (const part of textsOf(parts)) {
    const { continuesMatch, passages = [], ...own } = plan.optionsFor(part)
    search(own).forEach(({ start, end }, index) => {
      const range = { start, end, path: part.path }
      const continued = continuesMatch && !index && matches.at(-1)?.parts
      if (continued) continued.push(range)
      else if (passages.some((passage) => passage.start < end && start < passage.end))
        matches.push({ ...range, parts: [range] })
      else matches.push(range)
    })
  }
  return matches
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
  checkObject('options', options)
  const replacements = options?.replacements
  return asOneCall(() => {
    if (isBlocks(content)) return matchesInParts(outline(content), { replacements, highlight })
    if (!isForAnyText(replacements)) reject('replacements', 'a function only for blocks', replacements)
    return search({ text: content, replacements, highlight })
  })
}
