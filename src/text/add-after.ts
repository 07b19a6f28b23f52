import { countUpTo, type TextRange } from '../unicode/range.js'
import { isBlock, takesRawText } from './html.js'
import { type Attribute, type AttributeRange, type RangedText, withBase } from './ranged-text.js'
import { tagAround } from './react-data.js'
import { TextBuilder } from './text-builder.js'

/** Content to add at `offset`. */
export interface Insertion {
  readonly offset: number
  /** It was asked for at this very offset, and not after a match that ends there. */
  readonly isAtPosition: boolean
  readonly content: RangedText
  /** Where its elements stand, for React to tell them from those around them. */
  readonly path: string
}

/** Takes an addition out of the link or button that goes on around it. */
const NO_CLICKS: Attribute = { kind: 'style', style: { link: null, title: null, onClick: null } }

/** Whether nothing may be added inside it: it takes clicks of its own, or has no room. */
function isClosed(attribute: Attribute): boolean {
  const isClickable = attribute.kind === 'style' && !!(attribute.style.link || attribute.style.onClick)
  return isClickable || staysWhole(attribute)
}

/** Whether it is closed, and cannot be cut in two around an addition either. */
function staysWhole(attribute: Attribute): boolean {
  if (attribute.kind === 'style') return !!attribute.style.footnote
  const tag = tagAround(attribute)
  return /^(a|button|ruby)$/.test(tag ?? '') || takesRawText(tag)
}

function linkOf({ attribute }: AttributeRange): unknown {
  return attribute.kind === 'style' && attribute.style.link
}

/** Moves an offset inside one of the ranges that pass `test` to its end. One link may come as several ranges. */
function exitFrom(
  ranges: readonly AttributeRange[],
  test: (attribute: Attribute) => boolean,
): (offset: number) => number {
  const edges: number[] = []
  let lastLink: unknown
  for (const range of ranges.filter(({ attribute }) => test(attribute)).sort((a, b) => a.start - b.start)) {
    const end = edges.at(-1) ?? -1
    const link = linkOf(range)
    if (range.start < end || (range.start === end && link && link === lastLink))
      edges[edges.length - 1] = Math.max(end, range.end)
    else edges.push(range.start, range.end)
    lastLink = link
  }
  return (offset) => {
    const edgeCount = countUpTo(edges, offset - 1)
    return edgeCount % 2 ? edges[edgeCount] : offset
  }
}

/** The hosts that take in what is added at their end: blocks, which it would fall out of, and all around them. */
function hostsThatGrow(ranges: readonly AttributeRange[]): Set<AttributeRange> {
  const growing = new Set<AttributeRange>()
  const closedEnds = new Set<number>()
  const waiting = new Map<number, AttributeRange[]>()
  // A host comes before those inside it.
  for (const range of ranges) {
    const { end, attribute } = range
    if (attribute.kind !== 'host' || closedEnds.has(end)) continue
    const hosts = [...(waiting.get(end) ?? []), range]
    waiting.set(end, hosts)
    if (isClosed(attribute)) closedEnds.add(end)
    else if (isBlock(attribute.tag)) for (const host of hosts) growing.add(host)
  }
  return growing
}

/** The same for what is added at the start of the text, where there is no character for it to follow. */
function hostsThatLead(ranges: readonly AttributeRange[]): Set<AttributeRange> {
  const hosts = ranges.filter(({ start, attribute }) => !start && attribute.kind === 'host')
  const closed = hosts.findIndex(({ attribute }) => isClosed(attribute))
  const open = closed < 0 ? hosts : hosts.slice(0, closed)
  const block = open.findLastIndex(({ attribute }) => attribute.kind === 'host' && isBlock(attribute.tag))
  return new Set(open.slice(0, block + 1))
}

/**
 * `original` with `insertions`, and where a range of it is now. Each lies inside the styles that go on past it. None
 * lies in a link: one that follows a match moves to the link's end, and one at a position cuts the link.
 */
export function addAfter(
  original: RangedText,
  insertions: readonly Insertion[],
): { content: RangedText; carry: (range: TextRange) => TextRange } {
  if (!insertions.length) return { content: original, carry: (range) => range }
  const { text, ranges } = original
  const pastClosed = exitFrom(ranges, isClosed)
  const pastWhole = exitFrom(ranges, staysWhole)
  const placed = insertions
    .map((insertion) => ({
      ...insertion,
      place: (insertion.isAtPosition ? pastWhole : pastClosed)(insertion.offset),
    }))
    .sort((a, b) => a.place - b.place || a.offset - b.offset)
  const builder = new TextBuilder()
  const offsets: number[] = []
  /** How much the first so many insertions add. */
  const shifts = [0]
  let done = 0
  for (const { place, content, path } of placed) {
    const own = pastClosed(place) > place ? withBase(content, NO_CLICKS) : content
    builder.write(text.slice(done, place))
    builder.append(withBase(own, { kind: 'addition', path: '' }), path)
    offsets.push(place)
    shifts.push(builder.length - place)
    done = place
  }
  builder.write(text.slice(done))

  const carry = ({ start, end }: TextRange, leads: boolean = false, grows: boolean = false): TextRange => ({
    start: leads ? start : start + shifts[countUpTo(offsets, start)],
    end: end + shifts[countUpTo(offsets, grows ? end : end - 1)],
  })
  const leading = hostsThatLead(ranges)
  const growing = hostsThatGrow(ranges)
  const moved = ranges.map((range) => ({
    ...carry(range, leading.has(range), growing.has(range)),
    attribute: range.attribute,
  }))
  const added = builder.finish()
  return { content: { text: added.text, ranges: moved.concat(added.ranges) }, carry }
}
