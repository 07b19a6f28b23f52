import { isEqual } from '../text/equal.js'
import { MAX_DEPTH } from '../support/limits.js'
import type { Attribute, RangedText } from '../text/ranged-text.js'
import { isReactElement, propsWithRef } from '../text/react-data.js'

/** Whether React would be given the same by both. Props are compared as `memo` does, but for `children` and `style`. */
function isSameNode(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth > MAX_DEPTH) return false
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((child, index) => isSameNode(child, b[index], depth + 1))
  if (!isReactElement(a) || !isReactElement(b) || a.type !== b.type || a.key !== b.key) return false
  const [ours, theirs] = [a, b].map((element) => new Map(Object.entries(propsWithRef(element))))
  return (
    ours.size === theirs.size &&
    [...ours].every(([name, value]) => {
      const other = theirs.get(name)
      if (name === 'children') return isSameNode(value, other, depth + 1)
      return theirs.has(name) && (name === 'style' ? isEqual(value, other) : Object.is(value, other))
    })
  )
}

function isSameAttribute(a: Attribute, b: Attribute): boolean {
  if (a.kind === 'node' && b.kind === 'node') return a.path === b.path && isSameNode(a.node, b.node)
  if (a.kind === 'host' && b.kind === 'host') return a.path === b.path && isSameNode(a.element, b.element)
  return isEqual(a, b)
}

/** Whether two texts would render alike, though their elements were made apart. */
export function isSameContent(a: RangedText, b: RangedText): boolean {
  return (
    a.text === b.text &&
    a.ranges.length === b.ranges.length &&
    a.ranges.every(({ start, end, attribute }, index) => {
      const other = b.ranges[index]
      return start === other.start && end === other.end && isSameAttribute(attribute, other.attribute)
    })
  )
}
