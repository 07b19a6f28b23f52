// When a tag opens or closes a block. `to-drafts.ts` says what each element becomes.

import { detach } from '../../../text/memo.js'
import { matchEnd } from '../../../support/patterns.js'
import type { Line } from '../blocks/line.js'
import type { Container, OpenBlocks } from '../blocks/open-blocks.js'
import type { Draft, TextKind } from '../draft.js'
import { Element } from './element.js'
import { startPre } from './pre.js'
import { anchorOf, BLOCK_TAGS, COMMENT_END, COMMENT_START, INLINE_TAGS, readTag, type Tag } from './tags.js'
import { toDrafts } from './to-drafts.js'

const ROW_GROUPS: readonly string[] = ['table', 'thead', 'tbody', 'tfoot']

/** The elements that are parts of others, and need no end tag, with what they can be in. */
const PARENTS: Readonly<Record<string, readonly string[] | undefined>> = {
  summary: ['details'],
  li: ['ul', 'ol'],
  caption: ['table'],
  colgroup: ['table'],
  col: ['table', 'colgroup'],
  thead: ['table'],
  tbody: ['table'],
  tfoot: ['table'],
  tr: ROW_GROUPS,
  th: ['tr', ...ROW_GROUPS],
  td: ['tr', ...ROW_GROUPS],
}

const HOLDS_TEXT: RegExp = /^(?:p|h\d|summary)$/
const HOLDS_PARTS: RegExp = /^(?:[ou]l|table|thead|tbody|tfoot|tr)$/

const COMMENTS: RegExp = new RegExp(COMMENT_START, 'g')
const PRE_END: RegExp = /<\/pre\s*>/gi
const BLANK_LINE: RegExp = /\n[ \t>]*\n/g
const TEXT_END: RegExp = new RegExp(`\\n[ \\t>]*\\n|</?(?:${[...BLOCK_TAGS].join('|')})[\\s/>]`, 'gi')
const WRAPS_NOTHING: RegExp = /^(?:br|img|picture|source|code)$/
const TAG_OR_LINE_END: RegExp = /[ \t]*[<\n]/y
const HOLDS_ONE_TEXT: RegExp = /^(?:p|h\d)$/
const P_TAG: RegExp = /<\/?p[\s>]/gi

/** How many containers are open up to the innermost element of one of these names. That is 0 if none is. */
function depthOf(names: readonly string[], { containers }: OpenBlocks): number {
  // No element's tag reaches out of a tag of the app's.
  const index = containers.findLastIndex(
    (open: Container) => open.appTag || (open instanceof Element && names.includes(open.tag.name)),
  )
  return containers[index]?.appTag ? 0 : index + 1
}

/** Whether the line is in an element that holds one text, and so no block of the app's. */
export function isInCell(open: OpenBlocks): boolean {
  return open.settings.html && depthOf(['td', 'th', 'summary'], open) > 0
}

function isIn(names: RegExp, { container }: OpenBlocks): boolean {
  return container instanceof Element && names.test(container.tag.name)
}

/** Whether the line is among tags, with no blank line since the last. Browsers' rules for white space hold there. */
function isAmongTags(open: OpenBlocks): boolean {
  return open.lastTagEnd !== undefined && open.container instanceof Element
}

/** Where `pattern` next matches. The section then depends on that much of the source. */
function lookFor(pattern: RegExp, from: number, open: OpenBlocks): number {
  const offset = open.lookAhead(pattern, from)
  open.dependOn(open.remainder.line.source.indexOf('>', offset) + 1 || Infinity)
  return offset
}

/** Where the end tag for `tag` starts, or Infinity. A backtick later in that line could still put it in code. */
function partnerOf(tag: Tag, open: OpenBlocks): number {
  const { start, lineEnd } = open.partners.find(tag)
  open.dependOn(lineEnd + 2)
  return start
}

/** Whether a streaming source may yet bring the end tag of `tag`. Only a container waits past a blank line. */
function awaitsPartner({ name, end }: Tag, open: OpenBlocks): boolean {
  if (!open.settings.streaming) return false
  // Code starts right after its tag, or on the next line. `<pre> is a tag` is prose.
  const isContainer = name === 'pre' ? open.remainder.line.source[end] !== ' ' : !HOLDS_ONE_TEXT.test(name)
  return isContainer || open.lookAhead(BLANK_LINE, end) === Infinity
}

/** Whether the start tag of an inline element has blocks between it and its partner. */
function wrapsBlocks(tag: Tag, open: OpenBlocks): boolean {
  const { source } = open.remainder.line
  if (tag.role === 'empty' || WRAPS_NOTHING.test(tag.name) || !matchEnd(TAG_OR_LINE_END, source, tag.end))
    return false
  const textEnd = open.lookAhead(TEXT_END, tag.end)
  const partner = partnerOf(tag, open)
  const hasPartner = partner > textEnd && (partner < Infinity || open.settings.streaming)
  return hasPartner && open.hasRoom()
}

/** Whether `tag` opens or closes a block. If not, it is text. A start tag needs its partner before `limit`. */
function counts(tag: Tag, limit: number, open: OpenBlocks): boolean {
  const { name } = tag
  // A `<p>` may have ended before its end tag, which browsers then pass over.
  if (tag.role === 'end')
    return depthOf([name], open) > 0 || (name === 'p' && open.container instanceof Element)
  if (INLINE_TAGS.has(name)) return limit === Infinity && wrapsBlocks(tag, open)
  const parents = PARENTS[name]
  if (parents) return depthOf(parents, open) > 0 && open.hasRoom()
  if (name === 'hr' || tag.role === 'empty') return true
  // HTML lets a `<p>` go unclosed, but alone it is more likely spoken of than meant.
  const needsNoPartner = name === 'p' && (!!tag.attributes || isAmongTags(open))
  const partner = partnerOf(tag, open)
  const hasPartner = partner < limit || (limit === Infinity && awaitsPartner(tag, open))
  return (hasPartner || needsNoPartner) && open.hasRoom()
}

function finishElement(element: Element, parent: Container, open: OpenBlocks): void {
  if (PARENTS[element.tag.name] && parent instanceof Element)
    parent.parts.push({ element, blocksBefore: parent.blocks.length })
  else for (const draft of toDrafts(element, open.tally)) parent.blocks.push(draft)
}

function openElement(tag: Tag, open: OpenBlocks): void {
  const name = anchorOf(tag, open.settings)
  const anchors: Draft[] = name ? [{ type: 'anchor', name: detach(name) }] : []
  if (!PARENTS[tag.name]) open.container.blocks.push(...anchors)
  if (tag.name === 'hr') open.container.blocks.push({ type: 'rule' })
  if (tag.name === 'hr' || tag.name === 'col' || (tag.role === 'empty' && !PARENTS[tag.name])) return
  if (tag.name === 'pre') return startPre(open.lookAhead(PRE_END, tag.end), open)

  const element = new Element(tag, (closed, parent) => finishElement(closed, parent, open))
  if (PARENTS[tag.name]) element.blocks.push(...anchors)
  if (tag.name === 'p') {
    const next = lookFor(P_TAG, tag.end, open)
    // The first blank line may lie in a comment, and then says nothing about an end tag that is still to come.
    const mayGoOn =
      open.settings.streaming && open.lookAhead(COMMENTS, tag.end) < open.lookAhead(BLANK_LINE, tag.end)
    element.endsAtBlank = next === Infinity ? !mayGoOn : open.remainder.line.source[next + 1] !== '/'
  }
  open.push(element)
}

/** The rule for a block's start tag or end tag. */
export function startElement(line: Line, open: OpenBlocks): boolean {
  const tag = readTag(line.source, line.next, open.settings)
  if (!tag || !counts(tag, Infinity, open)) return false
  const isEnd = tag.role === 'end'
  // An end tag closes its element, and a part closes the one before it.
  const depth = isEnd ? depthOf([tag.name], open) - 1 : depthOf(PARENTS[tag.name] ?? [], open)
  open.closeFrom(depth > 0 ? depth : open.depth)
  if (!isEnd) open.begin()
  line.skipTo(tag.end)
  open.lastTagEnd = tag.end
  if (!isEnd) openElement(tag, open)
  return true
}

/** The rule for a comment at the start of a line. Among tags, one in a text is left to that text. */
export function startComment(line: Line, open: OpenBlocks): boolean {
  if (!line.source.startsWith(COMMENT_START, line.next) || (open.leaf && isAmongTags(open))) return false
  const end = lookFor(COMMENT_END, line.next + 2, open) + '-->'.length
  if (end === Infinity && !open.settings.streaming) return false
  open.begin()
  line.skipTo(Math.min(end, line.source.length - 1))
  return true
}

/** Whether a block's tag at `offset`, amid a line, ends the text before it. Its paragraph would end at `limit`. */
export function interruptsText(offset: number, limit: number, open: OpenBlocks): boolean {
  const { source } = open.remainder.line
  const tag = readTag(source, offset, open.settings)
  // In prose, `<div>` is spoken of unless its partner is near.
  return !!tag && counts(tag, isAmongTags(open) ? Infinity : Math.min(limit, source.length), open)
}

/** The end of the inline tag or the comment at `offset`, or 0. Its later lines start no block. */
export function endOfOpaqueHtml(offset: number, limit: number, open: OpenBlocks): number {
  const { source } = open.remainder.line
  if (!source.startsWith(COMMENT_START, offset)) return readTag(source, offset, open.settings)?.end ?? 0
  const isUnbounded = isAmongTags(open) || limit === Infinity
  const end =
    (isUnbounded ? lookFor(COMMENT_END, offset + 2, open) : open.lookAhead(COMMENT_END, offset + 2)) + 3
  if (end === Infinity) return isUnbounded && open.settings.streaming ? end : 0
  return isUnbounded || end <= limit ? end : 0
}

/** Whether the indent of `line` is only there to lay out tags, and so makes no code. */
export function ignoresIndent(line: Line, open: OpenBlocks): boolean {
  if (!open.settings.html) return false
  if (isAmongTags(open) || isIn(HOLDS_PARTS, open) || (open.lastTagEnd ?? -1) > line.start) return true
  const tag = line.first === '<' ? readTag(line.source, line.next, open.settings) : undefined
  return tag?.role === 'end' && counts(tag, Infinity, open)
}

/** Whether Markdown starts no block here, as in `<td>1. Intro</td>`. */
export function takesTagsOnly(line: Line, open: OpenBlocks): boolean {
  return open.lastTagEnd !== undefined && (open.lastTagEnd > line.start || isIn(HOLDS_TEXT, open))
}

/** How to read the paragraph that starts at `line`. After a line of tags alone, it is laid out as HTML is. */
export function kindOfParagraph(line: Line, open: OpenBlocks): TextKind {
  if (isAmongTags(open)) return 'html'
  if (!open.settings.html) return 'prose'
  let offset = Math.max(line.next, open.tagRowEnd)
  for (let tag: Tag | undefined; offset < line.end && (tag = readTag(line.source, offset, open.settings));) {
    offset = tag.end
    while (line.source[offset] === ' ') offset++
  }
  open.tagRowEnd = offset
  return offset >= line.end ? 'html' : 'prose'
}
