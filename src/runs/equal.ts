import { MAX_DEPTH } from '../support/limits.js'
import { Piece } from './piece.js'

/**
 * Equality by content for arrays, plain objects, regular expressions and styled text, and by identity for
 * all else, React elements included. Data too deep to compare counts as different.
 */
export function isEqual(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || a.constructor !== b.constructor || depth > MAX_DEPTH) return false
  if (a instanceof RegExp) return String(a) === String(b as RegExp)
  if (Array.isArray(a)) {
    const other = b as unknown[]
    return a.length === other.length && a.every((member, index) => isEqual(member, other[index], depth + 1))
  }
  if (!(a.constructor === Object || a instanceof Piece) || '$$typeof' in (a as object)) return false
  const left = a as Record<string, unknown>
  const right = b as Record<string, unknown>
  for (const key in left) if (!isEqual(left[key], right[key], depth + 1)) return false
  for (const key in right) if (!(key in left)) return false
  return true
}
