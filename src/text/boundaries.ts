import type { Boundary } from '../select/boundary.js'
import { createSubject, type Subject } from '../select/subject.js'
import { isBlock, takesRawText } from './html.js'
import type { RangedText } from './ranged-text.js'

const NO_BOUNDARIES: readonly Boundary[] = []

/** Where the elements of `content` make it read otherwise than its string. */
export function boundariesOf(content: RangedText): readonly Boundary[] {
  if (!content.ranges.length) return NO_BOUNDARIES
  const boundaries: Boundary[] = []
  for (const { start, end, attribute } of content.ranges) {
    if (attribute.kind !== 'host' && attribute.kind !== 'node') continue
    const { tag } = attribute
    const add = (kind: Boundary['kind']): unknown => boundaries.push({ start, end, kind })
    if (isBlock(tag)) add('block')
    if (tag === 'br') add('space')
    else if (tag === 'rt') add('annotation')
    // No mark can go in raw text, so a match there could be counted but never shown.
    else if (tag === 'wbr' || tag === 'rp' || (attribute.kind === 'host' && takesRawText(tag))) add('nothing')
  }
  return boundaries
}

/** Prepares `content` for selectors. */
export function subjectOf(content: RangedText): Subject {
  return createSubject(content.text, boundariesOf(content))
}
