import { type Draft, type Ending, toDraftText } from '../draft.js'
import { unescape } from '../escapes.js'
import { detach, sliceTraced, type Traced } from '../traced.js'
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
const CLOSING_FENCE: RegExp = /(`+|~+)[ \t]*\n/y

/** The code of an open fence, less a last line that may be turning into the closing fence, as one of spaces alone may. */
function withoutHalfAFence(code: Traced, fence: string): Traced {
  const lastLine = code.text.lastIndexOf('\n') + 1
  const marks = code.text.slice(lastLine).trimStart()
  return fence.startsWith(marks) ? sliceTraced(code, 0, Math.max(lastLine - 1, 0)) : code
}

/** The rule for code between fences. With `math`, a fence of that language is a display formula. */
export function startFence(first: Line, open: OpenBlocks): boolean {
  const match = first.match(OPENING_FENCE)
  if (!match) return false
  const fence = match[1] ?? match[3]
  const info = detach(match[2] ?? match[4])
  const [word] = unescape(info).trim().split(/\s/, 1)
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
    if (mayClose && line.match(CLOSING_FENCE)?.[1].startsWith(fence)) {
      open.closeFrom(open.depth)
      line.skipTo()
    } else {
      line.skipIndent(indent)
      lines.add(line)
    }
    return true
  }
  const close = (ending: Ending): Draft[] => {
    const stopsInLine = ending !== 'closed' && open.remainder.stopsInLine
    const code = stopsInLine ? withoutHalfAFence(lines.finish(), fence) : lines.finish()
    if (language === 'math' && open.settings.math)
      return [{ type: 'paragraph', text: toDraftText(code, 'formula', ending) }]
    return [{ type: 'code', language, text: toDraftText(code, 'code', ending) }]
  }
  open.leaf = { isVerbatim: true, claim, close }
  return true
}
