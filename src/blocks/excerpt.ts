import { attributed } from '../attributed/attributed-text.js'
import { cutOut, excerptRange } from '../attributed/excerpt-range.js'
import { matchesIn } from '../select/matches.js'
import type { Selector } from '../select/selector.js'
import { checkObject } from '../support/check.js'
import { reject } from '../support/diagnostics.js'
import { asOneCall } from '../support/limits.js'
import { boundariesOf } from '../text/boundaries.js'
import type { AttributedText, Content } from '../text/content.js'
import { readContent } from '../text/read-content.js'
import type { Block } from './block.js'
import { excerptBlocks } from './excerpt-blocks.js'
import { isBlocks } from './find-matches.js'

/** The options of `excerpt`. */
export interface ExcerptOptions {
  /** About how many graphemes to keep; 160 by default. */
  readonly length?: number
}

/** An empty array is both a document and a text, so its excerpt is no blocks that can be used as an empty text too. */
function emptyExcerpt(): Block[] {
  const empty = attributed('')
  return Object.defineProperties<Block[]>([], {
    text: { value: empty.text },
    runs: { value: empty.runs },
    style: { value: empty.style.bind(empty) },
    replace: { value: empty.replace.bind(empty) },
    toJSON: { value: (): Block[] => [] },
  })
}

/** The blocks that hold about `length` graphemes around the densest matches, or the beginning if there are none. */
export function excerpt(blocks: readonly Block[], selector: Selector, options?: ExcerptOptions): Block[]
/** About `length` graphemes around the densest matches, or the beginning if there are none. */
export function excerpt(content: Content, selector: Selector, options?: ExcerptOptions): AttributedText
export function excerpt(
  content: Content | readonly Block[],
  selector: Selector,
  options?: ExcerptOptions,
): AttributedText | Block[] {
  checkObject('options', options)
  const { length = 160 } = options || {}
  if (typeof length !== 'number' || !(length >= 0)) reject('length', 'a number that is not negative', length)
  if (isBlocks(content))
    return content.length ? asOneCall(() => excerptBlocks(content, selector, length)) : emptyExcerpt()
  const read = readContent(content, 'excerpt')
  const matches = matchesIn(read.text, boundariesOf(read), selector, 'excerpt')
  return cutOut(read, excerptRange(read.text, matches, length))
}
