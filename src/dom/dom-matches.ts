import type { Selection } from '../select/selector.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import { isText } from '../support/dom-nodes.js'
import type { PageText } from './page-text.js'

/** A match on the page. */
export interface DomMatch {
  readonly range: Range
  /** What to paint: the range, less what it passes over, such as a ruby annotation. */
  readonly parts: readonly Range[]
}

/** The DOM range over a range of the text, which is not empty. It is `known` if that lies there already. */
function toDomRange({ nodes, starts }: PageText, { start, end }: TextRange, known?: Range): Range {
  const firstIndex = countUpTo(starts, start) - 1
  const lastIndex = countUpTo(starts, end - 1) - 1
  const first = nodes[firstIndex]
  const last = nodes[lastIndex]
  const startOffset = start - starts[firstIndex]
  const endOffset = end - starts[lastIndex]
  // Each live range slows every change to the document until it is collected, so none is made in vain.
  if (known && liesAt(known, first, startOffset, last, endOffset)) return known

  const range = first.ownerDocument.createRange()
  if (isText(first)) range.setStart(first, startOffset)
  else range.setStartBefore(first)
  if (isText(last)) range.setEnd(last, endOffset)
  else range.setEndAfter(last)
  return range
}

function liesAt(range: Range, first: Node, start: number, last: Node, end: number): boolean {
  const { startContainer, startOffset, endContainer, endOffset } = range
  const startsThere = isText(first)
    ? startContainer === first && startOffset === start
    : startContainer.childNodes[startOffset] === first
  const endsThere = isText(last)
    ? endContainer === last && endOffset === end
    : endContainer.childNodes[endOffset - 1] === last
  return startsThere && endsThere
}

/** `range` in pieces that meet at those of the ascending `offsets` which are inside it. */
function cutAt(range: TextRange, offsets: readonly number[]): TextRange[] {
  const inside = offsets.slice(countUpTo(offsets, range.start), countUpTo(offsets, range.end - 1))
  if (!inside.length) return [range]
  return [range.start, ...inside].map((start, index) => ({ start, end: inside[index] ?? range.end }))
}

function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index])
}

/** Puts `matches` on the page. It keeps those of `known` that are right, and `known` itself if all are. */
export function toDomMatches(
  page: PageText,
  matches: readonly Selection[],
  known: readonly DomMatch[],
): readonly DomMatch[] {
  const placed = matches.map((match, index): DomMatch => {
    const old = known.at(index)
    const range = toDomRange(page, match, old?.range)
    const pieces = (match.parts ?? [match]).flatMap((part) => cutAt(part, page.skips))
    const parts =
      pieces[0] === match ? [range] : pieces.map((part, place) => toDomRange(page, part, old?.parts[place]))
    return range === old?.range && areSame(parts, old.parts) ? old : { range, parts }
  })
  return areSame(placed, known) ? known : placed
}
