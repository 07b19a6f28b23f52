import { decodeEntity, ENTITY, PUNCTUATION } from '../escapes.js'
import type { Scanner } from './scanner.js'

const ESCAPE: RegExp = new RegExp(`\\\\${PUNCTUATION}`, 'y')
const ESCAPED_NEWLINE: RegExp = /\\\n[ \t]*/y

/** The rule for a backslash, which makes a sign literal and a newline a break. */
export function readEscape(scan: Scanner): boolean {
  const { source, offset: start } = scan
  if (start === source.length - 1) return scan.ending !== 'closed' && scan.holdBack()
  if (scan.matchEnd(ESCAPE)) return scan.add({ kind: 'text', text: source[start + 1], start, end: start + 2 })
  const end = scan.matchEnd(ESCAPED_NEWLINE)
  return end > 0 && scan.add({ kind: 'break', start, end })
}

const WHOLE_ENTITY: RegExp = new RegExp(ENTITY, 'y')
// A capital alone is more often the end of R&D than the start of &Auml;.
const HALF_AN_ENTITY: RegExp = /&(?:#\w{0,7}|[A-Z]?[a-z]\w{0,30})?$/y

/** The rule for `&amp;` and `&#38;`. */
export function readEntity(scan: Scanner): boolean {
  const start = scan.offset
  const end = scan.matchEnd(WHOLE_ENTITY)
  const text = end && decodeEntity(scan.source.slice(start, end))
  return text ? scan.add({ kind: 'text', text, start, end }) : scan.isCutIn(HALF_AN_ENTITY) && scan.holdBack()
}
