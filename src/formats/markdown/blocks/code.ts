import { detach } from '../../../text/memo.js'
import { type Draft, type Ending, toDraftText } from '../draft.js'
import { unescape } from '../escapes.js'
import type { ParserSettings } from '../settings.js'
import { sliceTraced, type Traced } from '../traced.js'
import { blockTagAt, findEndTag } from './app-tags.js'
import { CODE_INDENT, type Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'
import { Paragraph } from './paragraph.js'
import { VerbatimLines } from './verbatim-lines.js'

/** The rule for lines that are indented by four columns. They cannot interrupt a paragraph. */
export function startIndentedCode(first: Line, open: OpenBlocks): boolean {
  if (open.leaf instanceof Paragraph) return false
  open.begin()
  const lines = new VerbatimLines(open)
  let lengthWithoutBlanks = 0
  const claim = (line: Line): boolean => {
    const { isBlank } = line
    if (!open.isInside || (!isBlank && line.indent < CODE_INDENT)) return false
    line.skipIndent(CODE_INDENT)
    lines.add(line)
    if (!isBlank) lengthWithoutBlanks = lines.length
    return true
  }
  const close = (): Draft[] => {
    const code = sliceTraced(lines.finish(), 0, lengthWithoutBlanks)
    return [{ type: 'code', language: '', text: toDraftText(code, 'code') }]
  }
  open.leaf = { claim, close }
  return claim(first)
}

const OPENING_FENCE: RegExp = /(`{3,})([^`\n]*)\n|(~{3,})(?!~)([^\n]*)\n/y
const CLOSING_FENCE: RegExp = /(`+|~+)[ \t]*(?=[\n<])/y
const ANY_CLOSING_FENCE: RegExp = /\n[ \t>]*(?:```+|~~~+)[ \t]*[\n<]/g
const NEWLINES: RegExp = /\n/g
const HALF_AN_END_TAG: RegExp = /(?<=[`~] ?)<(?:\/[^\s<>]*)?$/

/** The code of an open fence, less a last line that may be turning into the closing fence, as one of spaces alone may. */
function withoutHalfAFence(code: Traced, fence: string, { tags }: ParserSettings): Traced {
  const lastLine = code.text.lastIndexOf('\n') + 1
  const marks = code.text.slice(lastLine).trimStart()
  return fence.startsWith(tags.size ? marks.replace(HALF_AN_END_TAG, '') : marks)
    ? sliceTraced(code, 0, Math.max(lastLine - 1, 0))
    : code
}

/** Where the closing `fence` in `line` ends, or 0. Only an end tag of the app's may follow it. */
function endOfClosingFence(line: Line, fence: string, open: OpenBlocks): number {
  const match = line.match(CLOSING_FENCE)
  const end = match?.[1].startsWith(fence) ? line.next + match[0].length : 0
  return end && (end === line.end || blockTagAt(end, open)?.role === 'end') ? end : 0
}

/**
 * Where the code of a fence ends in `line`, if that is at an end tag of the app's. No tag is read in code, unless the
 * finished source never closes the fence: all that follows the tag would be code then.
 */
function endOfUnclosedCode(line: Line, open: OpenBlocks): number | undefined {
  const tag = open.settings.tags.size ? findEndTag(line, open) : undefined
  if (!tag) return undefined
  const closer = open.lookAhead(ANY_CLOSING_FENCE, line.end)
  open.dependOn(closer === Infinity ? closer : open.lookAhead(NEWLINES, closer + 1) + 2)
  return closer === Infinity && !open.settings.streaming ? tag.start : undefined
}

/** The rule for code between fences. With `math`, a fence of that language is a display formula. */
export function startFence(first: Line, open: OpenBlocks): boolean {
  const match = first.match(OPENING_FENCE)
  if (!match) return false
  const fence = match[1] ?? match[3]
  const info = detach(match[2] ?? match[4])
  const words = unescape(info).trim()
  const [word] = words.split(/\s/, 1)
  const meta = open.lineEnding === 'closed' ? words.slice(word.length).trimStart() : ''
  const language = open.lineEnding !== 'closed' && info.trimStart() === word ? '' : word
  const { indent } = first
  // Between tags, a fence itself may be indented further.
  const closingIndent = CODE_INDENT + (indent < CODE_INDENT ? 0 : indent)
  open.begin()
  first.skipTo()

  const lines = new VerbatimLines(open)
  const claim = (line: Line): boolean => {
    if (!open.isInside) return false
    const mayClose = line.first === fence[0] && line.indent < closingIndent
    const fenceEnd = mayClose ? endOfClosingFence(line, fence, open) : 0
    if (fenceEnd) line.skipTo(fenceEnd)
    else {
      line.skipIndent(indent)
      const codeEnd = endOfUnclosedCode(line, open)
      if (codeEnd !== line.next) lines.add(line, codeEnd)
      if (codeEnd === undefined) return true
      line.skipTo(codeEnd)
    }
    open.closeFrom(open.depth)
    return true
  }
  const close = (ending: Ending): Draft[] => {
    const stopsInLine = ending !== 'closed' && open.remainder.stopsInLine
    const code = stopsInLine ? withoutHalfAFence(lines.finish(), fence, open.settings) : lines.finish()
    if (language === 'math' && open.settings.math)
      return [{ type: 'paragraph', text: toDraftText(code, 'formula', ending) }]
    return [{ type: 'code', language, meta, text: toDraftText(code, 'code', ending) }]
  }
  open.leaf = { isVerbatim: true, claim, close }
  return true
}
