import { MAX_DEPTH } from '../support/limits.js'
import { Piece } from '../text/ranged-text.js'

/**
 * Equality by content for arrays, plain objects, regular expressions and styled text, and by identity for
 * all else, React elements included. Data too deep to compare counts as different.
 */
export function isEqual(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== 'object' || depth > MAX_DEPTH) return false
  if (Array.isArray(a)) {
    let index = a.length
    if (!Array.isArray(b) || b.length !== index) return false
    while (index--) if (!isEqual(a[index], b[index], depth + 1)) return false
    return true
  }
  if (a.constructor !== b.constructor) return false
  if (a instanceof RegExp) return String(a) === String(b as RegExp)
  if (!(a.constructor === Object || a instanceof Piece) || '$$typeof' in a) return false
  const left = a as Record<string, unknown>
  const right = b as Record<string, unknown>
  for (const key in left) if (!isEqual(left[key], right[key], depth + 1)) return false
  for (const key in right) if (!(key in left)) return false
  return true
}
