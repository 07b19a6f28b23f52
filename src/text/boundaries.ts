import type { Boundary } from '../select/boundary.js'
import { createSubject, type Subject } from '../select/subject.js'
import { isBlock, takesRawText } from './html.js'
import type { Attribute, RangedText } from './ranged-text.js'
import { isReactElement } from './react-data.js'

const NO_BOUNDARIES: readonly Boundary[] = []

/** What plain text has in the place of an image or a formula. */
function descriptionOf(attribute: Attribute): string | undefined {
  if (attribute.kind === 'image') return attribute.image.alt
  if (attribute.kind === 'formula') return attribute.formula.tex
  if (attribute.kind !== 'node' || attribute.tag !== 'img' || !isReactElement(attribute.node))
    return undefined
  const { alt } = attribute.node.props
  return typeof alt === 'string' ? alt : ''
}

/** Where the elements of `content` make it read otherwise than its string. */
export function boundariesOf(content: RangedText): readonly Boundary[] {
  if (!content.ranges.length) return NO_BOUNDARIES
  const boundaries: Boundary[] = []
  for (const { start, end, attribute } of content.ranges) {
    if (attribute.kind === 'addition') boundaries.push({ start, end, kind: 'addition' })
    const isNote = attribute.kind === 'style' && attribute.style.footnote
    const plain = isNote ? content.text.slice(start, end) : descriptionOf(attribute)
    if (plain !== undefined) boundaries.push({ start, end, kind: 'object', plain })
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
