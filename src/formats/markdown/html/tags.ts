// The tags that `html` reads, and how one is written. Any other stays text.

import type { TextRange } from '../../../unicode/range.js'
import { decodeEntities } from '../escapes.js'

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '))

/** Tags within a text. */
export const INLINE_TAGS: ReadonlySet<string> = words(
  'b strong i em u ins s del strike code kbd samp tt sub sup small span br a img picture source',
)

/** Tags that make blocks, or parts of them. */
export const BLOCK_TAGS: ReadonlySet<string> = words(
  'p div center h1 h2 h3 h4 h5 h6 details summary blockquote pre hr ul ol li table caption colgroup col thead tbody tfoot tr th td',
)

/** A tag of either set. */
export interface Tag extends TextRange {
  /** In lower case. */
  readonly name: string
  /** An `empty` one is written as `<a />`. */
  readonly role: 'start' | 'end' | 'empty'
  /** As written. */
  readonly attributes: string
}

const NAME: string = String.raw`[A-Za-z_:][\w.:-]*`
const VALUE: string = String.raw`"[^"]*"|'[^']*'|[^\s"'<>\x60]+`
// Browsers forgive a comma, or no space, after a quoted value, so READMEs have them.
const GAP: string = String.raw`(?:\s+|(?<=["'])(?:[,;]\s*)?)`
// The bound keeps the search linear where quotes make one tag run on into the next.
const ATTRIBUTES: string = String.raw`(?:${GAP}${NAME}(?:\s*=\s*(?:${VALUE}))?){0,32}`
const TAG: RegExp = new RegExp(String.raw`<(/?)([A-Za-z][A-Za-z\d]{0,9})(${ATTRIBUTES})\s*(/?)>`, 'y')
const ATTRIBUTE: RegExp = new RegExp(String.raw`(${NAME})(?:\s*=\s*(${VALUE}))?`, 'g')
const BLANK_LINE: RegExp = /\n[ \t]*\n/

/** The tag at `start`, if it is one of ours. */
export function readTag(source: string, start: number): Tag | undefined {
  TAG.lastIndex = start
  const match = TAG.exec(source)
  if (!match) return undefined
  const [written, endSlash, writtenName, attributes, emptySlash] = match
  const name = writtenName.toLowerCase()
  if ((!INLINE_TAGS.has(name) && !BLOCK_TAGS.has(name)) || BLANK_LINE.test(written)) return undefined
  const role = endSlash ? 'end' : emptySlash ? 'empty' : 'start'
  return { name, role, attributes, start, end: start + written.length }
}

/** The value of an attribute of `tag`. It is empty if the name stands alone. */
export function attributeOf({ attributes }: Tag, name: string): string | undefined {
  if (!attributes) return undefined
  for (const [, key, value = ''] of attributes.matchAll(ATTRIBUTE)) {
    if (key.toLowerCase() === name) return decodeEntities(/^["']/.test(value) ? value.slice(1, -1) : value)
  }
  return undefined
}

/** The number of the first item of the list that `tag` opens, or undefined if it has bullets. */
export function firstNumberOf(tag: Tag): number | undefined {
  return tag.name === 'ol'
    ? Number(/^\s*(\d{1,9})\s*$/.exec(attributeOf(tag, 'start') ?? '')?.[1] ?? 1)
    : undefined
}

const HALF_AN_ATTRIBUTE: string = String.raw`${GAP}${NAME}\s*=\s*(?:"[^"]*|'[^']*)?`
const HALF_A_TAG: RegExp = new RegExp(
  String.raw`<(?:!-?|/?([A-Za-z\d]*)|/?([A-Za-z\d]+)${ATTRIBUTES}(?:${HALF_AN_ATTRIBUTE}|\s*/?))$`,
  'y',
)
// `a <b and c` is prose, where the words of a tag's attributes have values.
const BARE_WORDS: RegExp = /^<\w+\s+\w+\s+\w[^=]*$/

/** Whether all of `source` from `start` on is the start of one of our tags, or of a comment. */
export function isHalfATag(source: string, start: number): boolean {
  HALF_A_TAG.lastIndex = start
  const match = HALF_A_TAG.exec(source)
  if (!match || BLANK_LINE.test(match[0]) || BARE_WORDS.test(match[0])) return false
  const [, halfAName = '', name] = match
  const fits = (known: string): boolean =>
    name ? known === name.toLowerCase() : known.startsWith(halfAName.toLowerCase())
  return [...INLINE_TAGS, ...BLOCK_TAGS].some(fits)
}

const LONGEST_TAG: number = 4096

/** Where the tag starts that a streaming source has stopped in, if it has. */
export function startOfHalfATag(source: string): number | undefined {
  const tail = source.slice(-LONGEST_TAG)
  const start = tail.lastIndexOf('<')
  return start >= 0 && isHalfATag(tail, start) ? source.length - tail.length + start : undefined
}

/** How a comment starts. */
export const COMMENT_START: string = '<!--'

/** Finds how a comment ends. Looked for from its third character, it ends `<!-->` too. */
export const COMMENT_END: RegExp = /-->/g
