// The app's `block` and `raw` tags. They start and end anywhere in a line, so each block that holds text asks here
// where its line ends. `inlines/app-tag.ts` has those within a text.

import { detach } from '../../../text/memo.js'
import type { Draft, Ending } from '../draft.js'
import { isInCell } from '../html/block-tags.js'
import { readAppTag, type Tag, type WrittenTag } from '../html/tags.js'
import { CODE_SPAN } from '../inlines/code.js'
import type { Line } from './line.js'
import { type OpenBlocks, tagContainer } from './open-blocks.js'
import { VerbatimLines } from './verbatim-lines.js'

/** The index among the containers of the innermost open tag of this name, or -1. */
function indexOfOpen(name: string, { containers }: OpenBlocks): number {
  return containers.findLastIndex(({ appTag }) => appTag?.name === name)
}

/** The tag at `offset`, if it starts or ends a block. An end tag with no start does not. */
export function blockTagAt(offset: number, open: OpenBlocks): Tag | undefined {
  const tag = readAppTag(open.remainder.line.source, offset, open.settings)
  if (!tag || tag.kind === 'inline') return undefined
  const counts = tag.role === 'end' ? indexOfOpen(tag.name, open) > 0 : !isInCell(open) && open.hasRoom()
  return counts ? tag : undefined
}

const TAGS_OUTSIDE_CODE: RegExp = new RegExp(String.raw`\\[^\n]|${CODE_SPAN}|\x60+|[<\n]`, 'g')

/** Whether `match` is of backticks that a streaming line has not closed yet, so that all the rest of it is code. */
export function opensCode({ 0: sign, 1: closer }: RegExpExecArray, open: OpenBlocks): boolean {
  return sign[0] === '`' && !closer && open.lineEnding !== 'closed'
}

/** The first tag in the rest of `line`, outside code, that starts or ends a block. `role` narrows the search. */
export function findBlockTag(line: Line, open: OpenBlocks, role?: Tag['role']): Tag | undefined {
  if (!open.settings.tags.size) return undefined
  TAGS_OUTSIDE_CODE.lastIndex = line.next
  for (;;) {
    const match = TAGS_OUTSIDE_CODE.exec(line.source)!
    if (match[0] === '\n' || opensCode(match, open)) return undefined
    const tag = match[0] === '<' ? blockTagAt(match.index, open) : undefined
    if (tag && (!role || tag.role === role)) return tag
  }
}

const PIPES: RegExp = /\|/g

/** Whether `tag`, in a line that starts as a table's head does, is an end tag that comes after all the cells. */
export function endsRow({ role, end }: Tag, open: OpenBlocks): boolean {
  return role === 'end' && open.lookAhead(PIPES, end) > open.remainder.line.end
}

const END_TAG_STARTS: RegExp = /<\//g

/** The first end tag of an open tag in the rest of a verbatim `line`. `name` narrows the search. */
export function findEndTag(line: Line, open: OpenBlocks, name?: string): Tag | undefined {
  for (let offset = line.offset; (offset = open.lookAhead(END_TAG_STARTS, offset)) < line.end; offset++) {
    const tag = blockTagAt(offset, open)
    if (tag && (!name || tag.name === name)) return tag
  }
  return undefined
}

/** `content` without the start of the end tag for `name` that it may stop in. */
function withoutHalfAnEndTag(content: string, name: string): string {
  const start = content.lastIndexOf('<')
  const rest = start < 0 ? '' : content.slice(start, start + name.length + 40).toLowerCase()
  const isHalf =
    start + rest.length === content.length && (`</${name}`.startsWith(rest) || rest.trimEnd() === `</${name}`)
  return isHalf ? content.slice(0, start) : content
}

/** Opens a `raw` tag, whose start tag `first` has been read up to. It takes every line, up to its own end tag. */
function startRaw(first: Line, tag: WrittenTag, open: OpenBlocks): void {
  const appTag = { name: tag.name, isComplete: false }
  open.push({ appTag, blocks: open.container.blocks, goesOn: () => true, close: () => {} })
  const lines = new VerbatimLines(open)
  const claim = (line: Line): boolean => {
    // The rule for tags then reads the end tag.
    lines.add(line, findEndTag(line, open, tag.name)?.start)
    return true
  }
  const close = (ending: Ending): Draft[] => {
    const complete = appTag.isComplete
    const { text } = lines.finish()
    const content = complete || open.remainder.stopsInLine ? text : `${text}\n`
    return [
      {
        type: 'raw',
        tag,
        complete,
        content: ending === 'closed' ? content : withoutHalfAnEndTag(content, tag.name),
      },
    ]
  }
  open.leaf = { isVerbatim: true, claim, close }
  claim(first)
}

/** The rule for the start tag or the end tag of a block of the app's. */
export function startAppTag(line: Line, open: OpenBlocks): boolean {
  const found = blockTagAt(line.next, open)
  if (!found) return false
  const { name, role } = found
  if (role === 'end') {
    const index = indexOfOpen(name, open)
    open.containers[index].appTag!.isComplete = true
    open.closeFrom(index)
  } else open.begin()
  open.lastTagEnd = undefined
  line.skipTo(found.end)
  if (role !== 'start') line.skipMarks(0)
  if (role === 'end') return true

  const tag = { name: detach(name), attributes: detach(found.attributes) }
  const { blocks } = open.container
  if (open.settings.tags.get(name)!.kind === 'raw') {
    if (role === 'start') startRaw(line, tag, open)
    else blocks.push({ type: 'raw', tag, content: '', complete: true })
  } else {
    blocks.push({ type: 'tagStart', tag })
    if (role === 'start') open.push(tagContainer(tag.name, blocks))
    else blocks.push({ type: 'tagEnd', complete: true })
  }
  return true
}
