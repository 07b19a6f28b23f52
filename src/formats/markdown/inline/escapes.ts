import { characterEntities } from 'character-entities'
import { matchEnd } from '../../../unicode/rewrite.js'
import { addBreak } from './breaks.js'
import type { Scan } from './scan.js'

const ESCAPE: RegExp = /\\[!-/:-@[-`{-~]/y
const ENTITY: RegExp = /&(?:#x[\da-f]{1,6}|#\d{1,7}|[a-z][a-z\d]{1,31});/iy
const ESCAPES_AND_ENTITIES: RegExp = new RegExp(`${ESCAPE.source}|${ENTITY.source}`, 'gi')
// Noncharacters are among these, so no entity can spell a slot.
const NO_CHARACTER: RegExp = /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{NChar}]/u
const REPLACEMENT_CHARACTER: string = '\ufffd'
const LAST_CODE_POINT: number = 0x10ffff

/** What an entity such as `&amp;` or `&#x26;` stands for. One with an unknown name stands for itself. */
function decodeEntity(entity: string): string {
  const name = entity.slice(1, -1)
  if (name[0] !== '#') return Object.hasOwn(characterEntities, name) ? characterEntities[name] : entity
  const codePoint = Number(`0${name.slice(1)}`)
  if (codePoint > LAST_CODE_POINT) return REPLACEMENT_CHARACTER
  return String.fromCodePoint(codePoint).replace(NO_CHARACTER, REPLACEMENT_CHARACTER)
}

/** `text` with its escapes and entities read. */
export function unescape(text: string): string {
  if (!text.includes('\\') && !text.includes('&')) return text
  return text.replace(ESCAPES_AND_ENTITIES, (match) => (match[0] === '&' ? decodeEntity(match) : match[1]))
}

/** Reads a backslash before punctuation, which makes that text, or before a newline. */
export function readEscape(scan: Scan): boolean {
  const { source, offset } = scan
  const escaped = source[offset + 1]
  if (escaped === '\n') addBreak(scan, offset + 1, true)
  else if (matchEnd(ESCAPE, source, offset)) scan.add({ kind: 'text', text: escaped }, offset + 2)
  return scan.offset > offset
}

/** Reads a named or numeric entity. */
export function readEntity(scan: Scan): boolean {
  const { source, offset } = scan
  const end = matchEnd(ENTITY, source, offset)
  if (end) scan.add({ kind: 'text', text: decodeEntity(source.slice(offset, end)) }, end)
  return end > 0
}
