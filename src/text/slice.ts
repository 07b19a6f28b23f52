import { select } from '../select/select.js'
import type { Selector } from '../select/selector.js'
import { createSubject, type Subject } from '../select/subject.js'
import { withinLimits } from '../support/limits.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import { subjectOf } from './boundaries.js'
import { type AttributeRange, fromString, type RangedText } from './ranged-text.js'

/** Gives the part of a text between two offsets, clamped to the text and widened to whole graphemes. */
export type Slicer = (start: number, end: number) => RangedText

/** Gives the ranges that overlap `part`, in their own order. */
type RangeIndex = (part: TextRange) => AttributeRange[]

/** The part of `range` that is in `part`, counted from the start of that. */
function clip({ start, end, attribute }: AttributeRange, part: TextRange): AttributeRange {
  return {
    start: Math.max(start, part.start) - part.start,
    end: Math.min(end, part.end) - part.start,
    attribute,
  }
}

/**
 * Sorted by their starts, the ranges are a search tree: the middle of each stretch is the root of its two halves. Each
 * root knows the furthest end under it, so a search passes over the halves that end too soon.
 */
function indexRanges(ranges: readonly AttributeRange[]): RangeIndex {
  const sorted = ranges.map((_, index) => index).sort((a, b) => ranges[a].start - ranges[b].start)
  const furthest = new Uint32Array(ranges.length)
  const measure = (low: number, high: number): number => {
    if (low === high) return 0
    const root = (low + high) >> 1
    return (furthest[root] = Math.max(ranges[sorted[root]].end, measure(low, root), measure(root + 1, high)))
  }
  measure(0, ranges.length)

  return (part) => {
    const found: number[] = []
    const search = (low: number, high: number): void => {
      const root = (low + high) >> 1
      if (low === high || furthest[root] <= part.start) return
      search(low, root)
      const { start, end } = ranges[sorted[root]]
      if (start >= part.end) return
      if (end > part.start) found.push(sorted[root])
      search(root + 1, high)
    }
    search(0, ranges.length)
    return found.sort((a, b) => a - b).map((index) => ranges[index])
  }
}

/** Slices `content` any number of times. After the first two, a slice costs what it holds. */
export function createSlicer({ text, ranges }: RangedText): Slicer {
  let subject: Subject | undefined
  let index: RangeIndex | undefined
  // Most texts are sliced once, and for that one look at each range is quicker than an index.
  let isFirst = true
  return (start, end) => {
    const found = withinLimits(() => {
      subject ??= createSubject(text)
      // The slices share what is known of the graphemes, but not the count against the limit of ranges.
      return select({ ...subject }, { start, end }, 'slice')
    })
    if (!found) return fromString(text.slice(Math.max(start, 0), Math.max(end, 0)))
    const [part] = found
    if (!part) return fromString('')
    const inside = isFirst
      ? ranges.filter((range) => range.start < part.end && range.end > part.start)
      : (index ??= indexRanges(ranges))(part)
    isFirst = false
    return { text: text.slice(part.start, part.end), ranges: inside.map((range) => clip(range, part)) }
  }
}

/** The parts of `content` between the ranges that `separator` picks. Two of those that overlap count as one. */
export function split(content: RangedText, separator: Selector): RangedText[] {
  const { text } = content
  const picked = withinLimits(() => select(subjectOf(content), separator, 'split')) ?? []
  const parts: TextRange[] = []
  let done = 0
  for (const { start, end } of picked.sort((a, b) => a.start - b.start)) {
    if (start >= done) parts.push({ start: done, end: start })
    done = Math.max(done, end)
  }
  parts.push({ start: done, end: text.length })

  const ends = parts.map(({ end }) => end)
  const shares = parts.map((): AttributeRange[] => [])
  for (const range of content.ranges) {
    for (let at = countUpTo(ends, range.start); at < parts.length && parts[at].start < range.end; at++)
      if (parts[at].start < parts[at].end) shares[at].push(clip(range, parts[at]))
  }
  return parts.map(({ start, end }, at) => ({ text: text.slice(start, end), ranges: shares[at] }))
}
