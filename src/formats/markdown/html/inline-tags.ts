// Tags within a text. Each is marked as it is met, and means something only once it has its partner.

import { matchEnd } from '../../../support/patterns.js'
import type { Style } from '../../../style/style.js'
import type { Effect, Mark } from '../inlines/mark.js'
import type { Scanner } from '../inlines/scanner.js'
import { STYLES } from '../inlines/styles.js'
import { bulletFor } from './one-text.js'
import {
  anchorOf,
  attributeOf,
  COMMENT_END,
  COMMENT_START,
  firstNumberOf,
  INLINE_TAGS,
  isHalfATag,
  readTag,
  type Tag,
} from './tags.js'

const TAG_STYLES: Readonly<Record<string, Style | undefined>> = {
  b: STYLES.strong,
  strong: STYLES.strong,
  i: STYLES.em,
  em: STYLES.em,
  u: STYLES.ins,
  ins: STYLES.ins,
  s: STYLES.del,
  del: STYLES.del,
  strike: STYLES.del,
  code: STYLES.code,
  samp: STYLES.code,
  tt: STYLES.code,
  kbd: STYLES.kbd,
  sub: STYLES.sub,
  sup: STYLES.sup,
  small: STYLES.small,
}

/** The block tags that a cell or a heading shows as lines, since it cannot hold blocks. */
const LINE_TAGS: RegExp = /^(?:p|div|center|h\d|details|summary|blockquote|pre|[ou]l|li)$/

const MAX_INDENT: number = 8

function lastCommentEnd({ source }: Scanner): number {
  return source.lastIndexOf('-->')
}

/** The rule for `<!-- … -->`, which shows nothing. */
export function readComment(scan: Scanner): boolean {
  const { source, offset } = scan
  if (!source.startsWith(COMMENT_START, offset)) return false
  if (scan.once(lastCommentEnd) < offset + 2) return scan.ending !== 'closed' && scan.holdBack()
  COMMENT_END.lastIndex = offset + 2
  return scan.add({ kind: 'text', text: '', start: offset, end: COMMENT_END.exec(source)!.index + 3 })
}

const CODE_END: RegExp = /<\/code\s*>/gi

const unclosedCode = (): { isFound: boolean } => ({ isFound: false })

/** Among tags, Markdown is not read in `<code>`, as on GitHub. */
function startLiteral(scan: Scanner): void {
  const unclosed = scan.once(unclosedCode)
  if (scan.offset < scan.literalEnd || unclosed.isFound) return
  const end = matchEnd(CODE_END, scan.source, scan.offset)
  unclosed.isFound = !end
  scan.literalEnd = end || (scan.ending === 'closed' ? 0 : scan.source.length)
}

/** The rule for a tag. */
export function readInlineTag(scan: Scanner): boolean {
  const { source, offset, kind } = scan
  const { settings } = scan.scope
  const tag = readTag(source, offset, settings)
  if (!tag) return scan.ending !== 'closed' && isHalfATag(source, offset, settings) && scan.holdBack()
  const isOneLine = kind === 'cell' || kind === 'heading'
  if (!INLINE_TAGS.has(tag.name) && !(isOneLine && LINE_TAGS.test(tag.name))) return false
  if (kind === 'html' && tag.name === 'code' && tag.role === 'start') startLiteral(scan)
  const name = anchorOf(tag, settings)
  if (name) scan.add({ kind: 'anchor', name, start: offset, end: offset })
  return scan.add({ kind: 'tag', tag, start: tag.start, end: tag.end })
}

/** A width or a height: pixels, or a percentage. */
function sizeOf(tag: Tag, name: string): number | string | undefined {
  const [, number, unit] = /^\s*(\d{1,5}(?:\.\d+)?)\s*(%|px)?;?\s*$/i.exec(attributeOf(tag, name) ?? '') ?? []
  if (!number) return undefined
  return unit === '%' ? `${number}%` : Number(number)
}

/** The mark of a tag that needs no partner, if `tag` is one. */
function toLoneMark(tag: Tag, previous: Mark | undefined, isInPicture: boolean): Mark | undefined {
  const { name, start, end } = tag
  if (name === 'br') return { kind: 'break', start, end }
  const nothing: Mark = { kind: 'text', text: '', start, end }
  if (name === 'source') return isInPicture ? nothing : undefined
  if (name !== 'img') return tag.role === 'empty' && tag.attributes ? nothing : undefined
  if (tag.role === 'end') return previous?.kind === 'image' ? nothing : undefined
  const url = attributeOf(tag, 'src')?.trim()
  if (url === undefined) return undefined
  const target = { url, title: attributeOf(tag, 'title') ?? '' }
  const size = { width: sizeOf(tag, 'width'), height: sizeOf(tag, 'height') }
  return { kind: 'image', target, alt: attributeOf(tag, 'alt') ?? '', ...size, start, end }
}

/** What an inline element does to its text. */
export function effectOf(tag: Tag): Effect {
  const url = tag.name === 'a' ? attributeOf(tag, 'href')?.trim() : undefined
  if (url) return { kind: 'link', target: { url, title: attributeOf(tag, 'title') ?? '' } }
  const style = TAG_STYLES[tag.name]
  return style ? { kind: 'style', style } : { kind: 'none' }
}

/** A start tag that waits for its partner, and its index among the marks. */
interface Waiting {
  readonly tag: Tag
  readonly index: number
}

/** Turns a start tag and its end tag into marks. A streaming text may have no end tag yet. */
function pair(marks: Mark[], opener: Waiting, closer: Waiting | undefined): void {
  const effect = effectOf(opener.tag)
  const toMark = ({ name, start, end }: Tag, kind: 'open' | 'close'): Mark =>
    INLINE_TAGS.has(name) ? { kind, effect, start, end } : { kind: 'edge', lead: '', start, end }
  marks[opener.index] = toMark(opener.tag, 'open')
  if (closer) marks[closer.index] = toMark(closer.tag, 'close')
}

// In `a <b and c> d`, what looks like attributes has no values.
const ATTRIBUTES_WITH_VALUES: RegExp = /^$|=/

/** Replaces each `tag` among the marks of `scan` that means something. The others stay as they were typed. */
export function pairTags({ marks, ending, scope }: Scanner): void {
  const waiting = new Map<string, Waiting[]>()
  /** For each open list, the number of its next item, or undefined if it has bullets. */
  const lists: (number | undefined)[] = []
  marks.forEach((mark, index) => {
    if (mark.kind !== 'tag') return
    const { tag, start, end } = mark
    const lone = toLoneMark(tag, marks[index - 1], !!waiting.get('picture')?.length)
    const isList = tag.name === 'ul' || tag.name === 'ol'
    if (lone) marks[index] = lone
    else if (tag.name === 'li' && lists.length) {
      const depth = lists.length - 1
      const lead = tag.role === 'start' ? bulletFor(lists[depth], Math.min(depth, MAX_INDENT)) : ''
      if (lead && lists[depth] !== undefined) lists[depth]++
      marks[index] = { kind: 'edge', lead, start, end }
    } else if (tag.role === 'start') {
      if (isList) lists.push(firstNumberOf(tag))
      if (!waiting.get(tag.name)?.push({ tag, index })) waiting.set(tag.name, [{ tag, index }])
    } else if (tag.role === 'end') {
      const opener = waiting.get(tag.name)?.pop()
      if (opener) pair(marks, opener, { tag, index })
      if (opener && isList) lists.pop()
    }
  })
  for (const opener of [...waiting.values()].flat()) {
    const { tag } = opener
    // `<a name="top">` is often left open.
    const isBareAnchor = tag.name === 'a' && !!anchorOf(tag, scope.settings) && effectOf(tag).kind === 'none'
    if (isBareAnchor || (ending !== 'closed' && ATTRIBUTES_WITH_VALUES.test(tag.attributes)))
      pair(marks, opener, undefined)
  }
}
