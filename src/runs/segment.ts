import { type Attributes, mergeAttributes, NO_ATTRIBUTES } from '../style/attributes.js'
import { type Budget, MAX_RANGES, RANGE_LIMIT, reportLimit } from '../support/limits.js'
import { createSnap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { isEqual } from './equal.js'
import { isElementSpan, type Piece, type Span } from './piece.js'

/** After segmenting, `onClick`, `$node`, `$image` and `$host:n` hold their value with the range that set it. */
export interface Placed<Value> extends TextRange {
  readonly value: Value
}

/** Ties values to their range where equal neighbours must stay two things: two buttons, two icons. */
function place(attributes: Attributes, start: number, end: number, index: number): Attributes {
  const { $host, $node, $image, onClick } = attributes
  if (onClick) return { ...attributes, onClick: { start, end, value: onClick } }
  if ($node ?? $image) return { [$node ? '$node' : '$image']: { start, end, value: $node ?? $image } }
  // Hosts nest instead of competing, so each gets a key of its own.
  if ($host) return { ...attributes, $host: null, [`$host:${index}`]: { start, end, value: $host } }
  return attributes
}

/** Cuts a piece into spans that cover it once, on grapheme boundaries, with no two neighbours equal. */
export function segment({ text, spans }: Piece, budget: Budget): Span[] {
  if (spans.length > MAX_RANGES) {
    reportLimit(budget, RANGE_LIMIT)
    spans = spans.filter(isElementSpan)
  }
  if (!spans.length) return text ? [{ start: 0, end: text.length, attributes: NO_ATTRIBUTES }] : []

  let size = 1
  while (size < spans.length) size *= 2
  const snap = createSnap(text)
  // An event is an offset and a span's index in one number. The first switches the span on, the second off.
  const events = [text.length * size]
  const placed = spans.map((span, index) => {
    // Widening comes this late because joining two texts can join two characters.
    const exact = isElementSpan(span)
    const start = exact ? span.start : snap(span.start)
    const end = exact ? span.end : snap(span.end, true)
    events.push(start * size + index, end * size + index)
    return place(span.attributes, start, end, index)
  })

  // A binary tree with a leaf for each span. Every node merges its children, so the root is the current
  // style, and an event costs log(n) merges however many spans overlap.
  const tree: (Attributes | undefined)[] = Array(size * 2)
  const segments: { start: number; end: number; attributes: Attributes }[] = []
  let last: (typeof segments)[number] | undefined
  for (const event of events.sort((a, b) => a - b)) {
    const end = Math.floor(event / size)
    const start = last?.end ?? 0
    if (end > start) {
      const attributes = tree[1] ?? NO_ATTRIBUTES
      if (last && isEqual(last.attributes, attributes)) last.end = end
      else segments.push((last = { start, end, attributes }))
    }
    const index = event - end * size
    let node = size + index
    tree[node] = tree[node] ? undefined : placed[index]
    while ((node >>= 1)) {
      const under = tree[node * 2]
      const over = tree[node * 2 + 1]
      tree[node] = under && over ? mergeAttributes(under, over) : (under ?? over)
    }
  }
  return segments
}
