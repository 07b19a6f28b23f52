import { MAX_DEPTH } from '../support/limits.js'
import { holdsRangedText, RANGED_TEXT } from './ranged-text.js'
import { isReactData, isReactElement } from './react-data.js'

function isPlainObject(value: object): value is Record<string, unknown> {
  return Object.getPrototypeOf(value) === Object.prototype && !isReactData(value)
}

/** Whether the two are elements with the same props, as `memo` compares them. HTML's own `style` goes by content. */
export function isSameElement(a: unknown, b: unknown): boolean {
  if (!isReactElement(a) || !isReactElement(b) || a.type !== b.type || a.key !== b.key) return false
  const ours: Record<string, unknown> = Object(a.props)
  const theirs: Record<string, unknown> = Object(b.props)
  let hasRefProp = false
  for (const name in ours) {
    hasRefProp ||= name === 'ref'
    if (!(name in theirs)) return false
    if (Object.is(ours[name], theirs[name])) continue
    if (name !== 'style' || typeof a.type !== 'string' || !isEqual(ours.style, theirs.style)) return false
  }
  for (const name in theirs) if (!(name in ours)) return false
  // React 18 keeps the ref beside the props, and React 19 warns if it is read there.
  return hasRefProp || a.ref === b.ref
}

/**
 * Equality by content for arrays, plain objects, regular expressions and styled text, and by identity for all else.
 * That includes React elements, but for the one in a `render`. Data too deep to compare counts as different.
 */
export function isEqual(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || depth > MAX_DEPTH) return false
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || b.length !== a.length) return false
    for (let index = 0; index < a.length; index++) if (!isEqual(a[index], b[index], depth + 1)) return false
    return true
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    for (const key in a)
      if (!isEqual(a[key], b[key], depth + 1) && !(key === 'render' && isSameElement(a[key], b[key])))
        return false
    for (const key in b) if (!(key in a)) return false
    return true
  }
  if (a instanceof RegExp && b instanceof RegExp) return String(a) === String(b)
  return holdsRangedText(a) && holdsRangedText(b) && isEqual(a[RANGED_TEXT], b[RANGED_TEXT], depth + 1)
}
