import { type Attributes, mergeAttributes, NO_ATTRIBUTES } from '../style/style.js'
import {
  type Budget,
  DEPTH_LIMIT,
  MAX_DEPTH,
  MAX_RANGES,
  RANGE_LIMIT,
  reportLimit,
} from '../support/limits.js'
import { createSnap } from '../unicode/graphemes.js'
import type { TextRange } from '../unicode/range.js'
import { isEqual } from './equal.js'
import { isElementSpan, type Piece, type Span } from '../text/ranged-text.js'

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

/** Classes, CSS properties and custom keys have no end of names, so overlapping ones can pile up. */
function countOpenEndedKeys(attributes: Attributes): number {
  let count = 0
  for (const key in attributes) if (/^(className|css|custom):/.test(key)) count++
  return count
}

/** Cuts a piece into spans that cover it once, on grapheme boundaries, with no two neighbours equal. */
export function segment({ text, spans }: Piece, budget: Budget): Span[] {
  if (spans.length > MAX_RANGES) {
    reportLimit(budget, RANGE_LIMIT)
    spans = spans.filter(isElementSpan)
  }
  if (!spans.length) return text ? [{ start: 0, end: text.length, attributes: NO_ATTRIBUTES }] : []

  const snap = createSnap(text)
  const count = spans.length
  // An event is an offset and a span's index in one number. The first switches the span on, the second off.
  const events: number[] = []
  // Spans that follow one another, as a selector's do, take turns in one lane.
  const lanes: number[] = []
  let lane = 0
  let laneEnd = 0
  const placed = spans.map((span, index) => {
    // Widening comes this late because joining two texts can join two characters.
    const exact = isElementSpan(span)
    const start = exact ? span.start : snap(span.start)
    const end = exact ? span.end : snap(span.end, true)
    events.push(start * count + index, end * count + index)
    lanes.push(start < laneEnd ? ++lane : lane)
    laneEnd = end
    return place(span.attributes, start, end, index)
  })
  if (lane) events.sort((a, b) => a - b)
  events.push(text.length * count)

  // A binary tree with a leaf for each lane. Every node merges its children, so the root is the current
  // style, and an event costs log(n) merges however many spans overlap.
  const leaves = 2 ** (32 - Math.clz32(lane))
  const tree: (Attributes | undefined)[] = Array(leaves * 2)
  const segments: { start: number; end: number; attributes: Attributes }[] = []
  let last: (typeof segments)[number] | undefined
  let overlapping = 0
  for (const event of events) {
    const end = (event / count) | 0
    const start = last?.end ?? 0
    if (end > start) {
      const attributes = tree[1] ?? NO_ATTRIBUTES
      if (last && isEqual(last.attributes, attributes)) last.end = end
      else segments.push((last = { start, end, attributes }))
    }
    const index = (event - end * count) | 0
    let node = leaves + lanes[index]
    overlapping += tree[node] ? -1 : 1
    tree[node] = tree[node] ? undefined : placed[index]
    while ((node >>= 1)) {
      const under = tree[node * 2]
      const over = tree[node * 2 + 1]
      tree[node] = under && over ? mergeAttributes(under, over) : (under ?? over)
    }
    // Each of those keys could become an element inside the last.
    if (overlapping > MAX_DEPTH && countOpenEndedKeys(tree[1]!) > MAX_DEPTH) {
      reportLimit(budget, DEPTH_LIMIT)
      return segment({ text, spans: spans.filter((span) => !countOpenEndedKeys(span.attributes)) }, budget)
    }
  }
  return segments
}
