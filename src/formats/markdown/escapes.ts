import { namedEntity } from '../entities.js'

/** The pattern of the characters that a backslash escapes. */
export const PUNCTUATION: string = '[!-/:-@[-`{-~]'

/** The pattern of what may be an entity. */
export const ENTITY: string = String.raw`&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z][A-Za-z\d]{1,31});`

// Slots are made of noncharacters, so no entity can spell one.
const NO_CHARACTER: RegExp = /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{NChar}]/u

/** The text of `entity`, or undefined if HTML has none of that name. */
export function decodeEntity(entity: string): string | undefined {
  const name = entity.slice(1, -1)
  if (name[0] !== '#') return namedEntity(name)
  const code = Number(`0${name.slice(1)}`)
  const character = code <= 0x10ffff && String.fromCodePoint(code)
  return character && !NO_CHARACTER.test(character) ? character : '\ufffd'
}

const ENTITIES: RegExp = new RegExp(ENTITY, 'g')
const ESCAPES_AND_ENTITIES: RegExp = new RegExp(`\\\\${PUNCTUATION}|${ENTITY}`, 'g')

function decode(written: string): string {
  return written[0] === '\\' ? written[1] : (decodeEntity(written) ?? written)
}

/** `text` with its escapes and entities read. */
export function unescape(text: string): string {
  return text.replace(ESCAPES_AND_ENTITIES, decode)
}

/** `text` with its entities read, as in the value of an HTML attribute. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITIES, decode)
}
