// How a tag is written, and which ones `html` reads. Any other stays text.

import type { TagKind } from '../../../text/tags.js'
import type { TextRange } from '../../../unicode/range.js'
import { decodeEntities } from '../escapes.js'
import type { ParserSettings } from '../settings.js'

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '))

/** Tags within a text. */
export const INLINE_TAGS: ReadonlySet<string> = words(
  'b strong i em u ins s del strike code kbd samp tt sub sup small span br a img picture source',
)

/** Tags that make blocks, or parts of them. */
export const BLOCK_TAGS: ReadonlySet<string> = words(
  'p div center h1 h2 h3 h4 h5 h6 details summary blockquote pre hr ul ol li table caption colgroup col thead tbody tfoot tr th td',
)

/** What a start tag says. */
export interface WrittenTag {
  /** In lower case. */
  readonly name: string
  /** As written. */
  readonly attributes: string
}

/** A tag in a source. */
export interface Tag extends WrittenTag, TextRange {
  /** An `empty` one is written as `<a />`. */
  readonly role: 'start' | 'end' | 'empty'
}

const TAG_NAME: string = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_:-]{0,255}`
const NAME: string = String.raw`[\p{L}_:][\p{L}\p{M}\p{N}_.:-]{0,255}`
const VALUE: string = String.raw`"[^"]*"|'[^']*'|[^\s"'<>\x60]+`
// Browsers forgive a comma, or no space, after a quoted value, so READMEs have them.
const GAP: string = String.raw`(?:\s+|(?<=["'])(?:[,;]\s*)?)`
// The bound keeps the search linear where quotes make one tag run on into the next.
const ATTRIBUTES: string = String.raw`(?:${GAP}${NAME}(?:\s*=\s*(?:${VALUE}))?){0,32}`
const TAG: RegExp = new RegExp(String.raw`<(/?)(${TAG_NAME})(${ATTRIBUTES})\s*(/?)>`, 'uy')
const ATTRIBUTE: RegExp = new RegExp(String.raw`(${NAME})(?:\s*=\s*(${VALUE}))?`, 'gu')
const BLANK_LINE: RegExp = /\n[ \t]*\n/

function matchTag(source: string, start: number): Tag | undefined {
  TAG.lastIndex = start
  const match = TAG.exec(source)
  if (!match || (match[0].includes('\n') && BLANK_LINE.test(match[0]))) return undefined
  const [written, endSlash, name, attributes, emptySlash] = match
  const role = endSlash ? 'end' : emptySlash ? 'empty' : 'start'
  return { name: name.toLowerCase(), role, attributes, start, end: start + written.length }
}

/** The tag at `start`, if it is one that `html` reads, and the app has not taken its name. */
export function readTag(source: string, start: number, { tags }: ParserSettings): Tag | undefined {
  const tag = matchTag(source, start)
  return tag && (INLINE_TAGS.has(tag.name) || BLOCK_TAGS.has(tag.name)) && !tags.has(tag.name)
    ? tag
    : undefined
}

/** The tag at `start`, if it is one of the app's. */
export function readAppTag(
  source: string,
  start: number,
  { tags }: ParserSettings,
): (Tag & { readonly kind: TagKind }) | undefined {
  const tag = tags.size ? matchTag(source, start) : undefined
  const kind = tag && tags.get(tag.name)?.kind
  return kind && Object.assign(tag, { kind })
}

/** The names and values of the attributes of `tag`. A value is empty if its name stands alone. */
export function attributesOf({ attributes }: WrittenTag): [name: string, value: string][] {
  if (!attributes) return []
  return Array.from(attributes.matchAll(ATTRIBUTE), ([, name, value = '']) => [
    name,
    decodeEntities(/^["']/.test(value) ? value.slice(1, -1) : value),
  ])
}

/** The value of one attribute of `tag`. */
export function attributeOf(tag: Tag, name: string): string | undefined {
  return attributesOf(tag).find(([key]) => key.toLowerCase() === name)?.[1]
}

/** The name by which a `#link` reaches the element of `tag`, if links are to. */
export function anchorOf(tag: Tag, { headingIds }: ParserSettings): string | undefined {
  if (!headingIds || tag.role === 'end') return undefined
  return (tag.name === 'a' && attributeOf(tag, 'name')) || attributeOf(tag, 'id') || undefined
}

/** The number of the first item of the list that `tag` opens, or undefined if it has bullets. */
export function firstNumberOf(tag: Tag): number | undefined {
  return tag.name === 'ol'
    ? Number(/^\s*(\d{1,9})\s*$/.exec(attributeOf(tag, 'start') ?? '')?.[1] ?? 1)
    : undefined
}

const HALF_AN_ATTRIBUTE: string = String.raw`${GAP}${NAME}\s*=\s*(?:"[^"]*|'[^']*)?`
const HALF_A_TAG: RegExp = new RegExp(
  String.raw`<(?:!-?|/?(${TAG_NAME})?|/?(${TAG_NAME})${ATTRIBUTES}(?:${HALF_AN_ATTRIBUTE}|\s*/?))$`,
  'uy',
)
// `a <b and c` is prose, where the words of a tag's attributes have values.
const BARE_WORDS: RegExp = /^<[^\s=]+\s+\w+\s+\w[^=]*$/

/** Whether all of `source` from `start` on is the start of a tag that is read, or of a comment. */
export function isHalfATag(source: string, start: number, { html, tags }: ParserSettings): boolean {
  HALF_A_TAG.lastIndex = start
  const match = HALF_A_TAG.exec(source)
  if (!match || BLANK_LINE.test(match[0]) || BARE_WORDS.test(match[0])) return false
  const [, halfAName = '', name] = match
  const fits = (known: string): boolean =>
    name ? known === name.toLowerCase() : known.startsWith(halfAName.toLowerCase())
  if (html && [...INLINE_TAGS, ...BLOCK_TAGS].some(fits)) return true
  return match[0][1] !== '!' && [...tags.keys()].some(fits)
}

const LONGEST_TAG: number = 4096

/** Where the tag starts that a streaming source has stopped in, if it has. */
export function startOfHalfATag(source: string, settings: ParserSettings): number | undefined {
  const tail = source.slice(-LONGEST_TAG)
  const start = tail.lastIndexOf('<')
  return start >= 0 && isHalfATag(tail, start, settings) ? source.length - tail.length + start : undefined
}

/** How a comment starts. */
export const COMMENT_START: string = '<!--'

/** Finds how a comment ends. Looked for from its third character, it ends `<!-->` too. */
export const COMMENT_END: RegExp = /-->/g
