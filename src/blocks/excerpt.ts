import type { Block } from './block.js'
import { excerptBlocks } from './excerpt-blocks.js'
import { isBlocks } from './find-matches.js'
import { matchesIn } from '../select/matches.js'
import type { Selector } from '../select/selector.js'
import { reject } from '../support/diagnostics.js'
import { asOneCall } from '../support/limits.js'
import { boundariesOf } from '../text/boundaries.js'
import type { AttributedText, Content } from '../text/content.js'
import { readContent } from '../text/read-content.js'
import { cutOut, excerptRange } from '../attributed/excerpt-range.js'

/** The options of `excerpt`. */
export interface ExcerptOptions {
  /** About how many graphemes to keep; 160 by default. */
  readonly length?: number
}

/** The blocks that hold about `length` graphemes around the densest matches, or the beginning if there are none. */
export function excerpt(blocks: readonly Block[], selector: Selector, options?: ExcerptOptions): Block[]
/** About `length` graphemes around the densest matches, or the beginning if there are none. */
export function excerpt(content: Content, selector: Selector, options?: ExcerptOptions): AttributedText
export function excerpt(
  content: Content | readonly Block[],
  selector: Selector,
  { length = 160 }: ExcerptOptions = {},
): AttributedText | Block[] {
  if (typeof length !== 'number' || !(length >= 0)) reject('length', 'a number that is not negative', length)
  if (isBlocks(content)) return asOneCall(() => excerptBlocks(content, selector, length))
  const read = readContent(content, 'excerpt')
  const matches = matchesIn(read.text, boundariesOf(read), selector, 'excerpt')
  return cutOut(read, excerptRange(read.text, matches, length))
}
