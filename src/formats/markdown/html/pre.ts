import type { Line } from '../blocks/line.js'
import type { OpenBlocks } from '../blocks/open-blocks.js'
import { VerbatimLines } from '../blocks/verbatim-lines.js'
import { type Draft, type Ending, toDraftText } from '../draft.js'
import { sliceTraced, type Traced } from '../traced.js'

const LEAD: RegExp = /^(?:\s*<code\b[^<>]*>)?(?:[ \t]*\n)?/i
const CODE_END: string = '</code>'

/** `lines` without the `<code>` and the line ends that only stand around them. */
function unwrap(lines: Traced): Traced {
  const [lead] = LEAD.exec(lines.text)!
  let text = lines.text.trimEnd()
  if (lead.includes('<') && text.toLowerCase().endsWith(CODE_END))
    text = text.slice(0, -CODE_END.length).trimEnd()
  return sliceTraced(lines, Math.min(lead.length, text.length), text.length)
}

/** Opens the code block of a `<pre>`, whose end tag is at `endTagStart`. The line has been read up to its content. */
export function startPre(endTagStart: number, open: OpenBlocks): void {
  const lines = new VerbatimLines(open)
  const read = (line: Line): boolean => {
    lines.add(line, Math.max(Math.min(line.end, endTagStart), line.offset))
    if (endTagStart > line.end) return true
    open.closeFrom(open.depth)
    open.lastTagEnd = line.source.indexOf('>', endTagStart) + 1
    line.skipTo(open.lastTagEnd)
    return true
  }
  const close = (ending: Ending): Draft[] => [
    { type: 'code', language: '', text: toDraftText(unwrap(lines.finish()), 'pre', ending) },
  ]
  open.leaf = { isVerbatim: true, claim: (line): boolean => open.isInside && read(line), close }
  read(open.remainder.line)
}
