import { MAX_CONTEXT } from '../select/quote/read-quote.js'
import { isLeftOut, OBJECT, writeOut } from '../select/quote/wording.js'
import { MAX_QUOTE_LENGTH } from '../support/limits.js'
import { createSnap } from '../unicode/graphemes.js'
import { countUpTo, mapOffset, type TextRange } from '../unicode/range.js'
import type { PageLeaf } from './leaves.js'
import { type PageText, readPageText } from './page-text.js'
import { selectedOffsets } from './selected-offsets.js'
import { selectionAround } from './selection.js'
import { elementOf, type ElementTarget } from './target.js'

/** What the reader has selected, as a selector. It is plain data, fit to store. */
export interface SelectedQuote {
  /** The selected text, with a newline between blocks. */
  readonly quote: string
  /** The text before it. */
  readonly prefix: string
  /** The text after it. */
  readonly suffix: string
  /** Its offset in the plain text. */
  readonly near: number
}

/** The least context on each side. */
const MIN_CONTEXT: number = 32
/** How much is kept of each end of a selection that is too long for a quote. */
const END_LENGTH: number = 2000

/** The nodes of `page` that a quote is made of. */
export function quotedLeaves({ text, nodes, starts, boundaries }: PageText): PageLeaf[] {
  const leftOut = new Set<number>()
  for (const boundary of boundaries) {
    if (!isLeftOut(boundary, 'described')) continue
    for (let index = countUpTo(starts, boundary.start - 1); starts[index] < boundary.end; index++)
      leftOut.add(index)
  }
  return nodes.flatMap((node, index) => {
    const [start, end = text.length] = starts.slice(index, index + 2)
    return leftOut.has(index) ? [] : { node, text: text.slice(start, end), start, end, gap: [] }
  })
}

/** A range of `text` with enough context to occur only once, if any is enough. */
function withContext(text: string, range: TextRange): Omit<SelectedQuote, 'near'> {
  const snap = createSnap(text)
  const cut = (from: number, to: number): string =>
    text.slice(snap(Math.max(from, 0)), snap(to)).replaceAll(OBJECT, '')
  const start = snap(range.start)
  const end = snap(range.end, true)
  const isRepeated = (length: number): boolean => {
    const from = Math.max(start - length, 0)
    const opening = text.slice(from, Math.min(end, start + MAX_CONTEXT) + length)
    return text.indexOf(opening) < from || text.includes(opening, from + 1)
  }
  let length = MIN_CONTEXT
  while (length < MAX_CONTEXT && isRepeated(length)) length *= 2
  return {
    quote:
      end - start > MAX_QUOTE_LENGTH
        ? `${cut(start, start + END_LENGTH)} … ${cut(end - END_LENGTH, end)}`
        : cut(start, end),
    prefix: cut(start - length, start),
    suffix: cut(end, end + length),
  }
}

/** The reader's selection under any element, as a quote with its context. It is null if no text there is selected. */
export function selectedQuote(element: ElementTarget): SelectedQuote | null {
  const target = elementOf(element, 'selectedQuote')
  const ranges = target ? selectionAround(target) : []
  if (!target || !ranges.length) return null
  const page = readPageText(target, true)
  const selected = selectedOffsets(quotedLeaves(page), ranges)
  if (!selected) return null

  const { text, from, to } = writeOut(page.text, page.boundaries, 'described')
  const start = mapOffset(selected.start, to, from)
  // Counting from the last character keeps out the newline of a block that ends there.
  const last = countUpTo(to, selected.end - 1)
  const end = last % 2 ? from[last] : mapOffset(selected.end - 1, to, from) + 1
  const quoted = withContext(text, { start, end })
  if (!quoted.quote.trim()) return null
  const plain = writeOut(page.text, page.boundaries, 'plain')
  return { ...quoted, near: mapOffset(selected.start, plain.to, plain.from) }
}
