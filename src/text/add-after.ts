import { countUpTo, type TextRange } from '../unicode/range.js'
import { isBlock, takesRawText } from './html.js'
import { type Attribute, type AttributeRange, type RangedText, withBase } from './ranged-text.js'
import { TextBuilder } from './text-builder.js'

/** Content to add after the character that ends at `offset`. */
export interface Insertion {
  readonly offset: number
  readonly content: RangedText
  /** Where its elements stand, for React to tell them from those around them. */
  readonly path: string
}

/** Whether nothing may be added inside it: it takes clicks of its own, or has no room. */
function isClosed(attribute: Attribute): boolean {
  if (attribute.kind === 'style')
    return !!(attribute.style.link || attribute.style.onClick || attribute.style.footnote)
  return (
    attribute.kind === 'host' &&
    (/^(a|button|ruby)$/.test(attribute.tag ?? '') || takesRawText(attribute.tag))
  )
}

function linkOf({ attribute }: AttributeRange): unknown {
  return attribute.kind === 'style' && attribute.style.link
}

/** The starts and ends of what is closed, in order. One link may come as several ranges. */
function closedEdges(ranges: readonly AttributeRange[]): number[] {
  const edges: number[] = []
  let lastLink: unknown
  for (const range of ranges
    .filter(({ attribute }) => isClosed(attribute))
    .sort((a, b) => a.start - b.start)) {
    const end = edges.at(-1) ?? -1
    const link = linkOf(range)
    if (range.start < end || (range.start === end && link && link === lastLink))
      edges[edges.length - 1] = Math.max(end, range.end)
    else edges.push(range.start, range.end)
    lastLink = link
  }
  return edges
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

/**
 * `original` with `insertions`, and where a range of it is now. Each lies inside the styles that go on past it. One
 * that would lie in a link moves to the link's end.
 */
export function addAfter(
  original: RangedText,
  insertions: readonly Insertion[],
): { content: RangedText; carry: (range: TextRange) => TextRange } {
  if (!insertions.length) return { content: original, carry: (range) => range }
  const { text, ranges } = original
  const edges = closedEdges(ranges)
  const builder = new TextBuilder()
  const offsets: number[] = []
  /** How much the first so many insertions add. */
  const shifts = [0]
  let done = 0
  for (const { offset, content, path } of [...insertions].sort((a, b) => a.offset - b.offset)) {
    const edgeCount = countUpTo(edges, offset - 1)
    const place = edgeCount % 2 ? edges[edgeCount] : offset
    builder.write(text.slice(done, place))
    builder.append(withBase(content, { kind: 'addition', path: '' }), path)
    offsets.push(place)
    shifts.push(builder.length - place)
    done = place
  }
  builder.write(text.slice(done))

  const carry = ({ start, end }: TextRange, grows: boolean = false): TextRange => ({
    start: start + shifts[countUpTo(offsets, start)],
    end: end + shifts[countUpTo(offsets, grows ? end : end - 1)],
  })
  const growing = hostsThatGrow(ranges)
  const moved = ranges.map((range) => ({ ...carry(range, growing.has(range)), attribute: range.attribute }))
  const added = builder.finish()
  return { content: { text: added.text, ranges: moved.concat(added.ranges) }, carry }
}
