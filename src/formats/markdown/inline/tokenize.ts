import { matchEnd } from '../../../unicode/rewrite.js'
import { COST } from '../../effort.js'
import type { Context } from '../context.js'
import { closeOpenEmphasis } from '../streaming/open-emphasis.js'
import { showOpenLabels } from '../streaming/open-links.js'
import { readHalfAMark } from '../streaming/open-marks.js'
import { readAngleLink } from './angle-links.js'
import { closeBracket, openBracket } from './brackets.js'
import { readBreakTag, readNewline } from './breaks.js'
import { readCode } from './code.js'
import { pairMarks, readMarks } from './emphasis.js'
import { readEntity, readEscape } from './escapes.js'
import { readNote } from './notes.js'
import { Scan } from './scan.js'
import type { Token } from './token.js'

// `!` and `^` mean nothing alone, but a streaming text may stop at one.
const NEXT_SIGN: RegExp = /[\n!&*<[\\\]^_`~]/g

/** Reads what starts at the offset of `scan`. Like each of the readers, it says whether it has moved on. */
function readSign(scan: Scan): boolean {
  const sign = scan.source[scan.offset]
  switch (sign) {
    case '*':
    case '_':
    case '~':
      return readMarks(scan, sign)
    case '`':
      return readCode(scan)
    case '[':
      return readNote(scan) || openBracket(scan)
    case ']':
      return closeBracket(scan)
    case '<':
      return readBreakTag(scan) || readAngleLink(scan)
    case '\n':
      return readNewline(scan)
    case '\\':
      return readEscape(scan)
    case '&':
      return readEntity(scan)
    default:
      return false
  }
}

/** The tokens of the text of `context`, by the inline rules of CommonMark less HTML. */
export function tokenize(context: Context): readonly Token[] {
  const scan = new Scan(context)
  const { source } = scan
  const isStreaming = context.text.ending !== 'closed'
  for (let afterSign: number; (afterSign = matchEnd(NEXT_SIGN, source, scan.offset));) {
    context.effort.spend(COST.mark)
    scan.offset = afterSign - 1
    const hasMovedOn = (isStreaming && readHalfAMark(scan)) || readSign(scan)
    if (!hasMovedOn) scan.offset = afterSign
  }
  scan.offset = source.length
  scan.skipTo(source.length)

  if (isStreaming) showOpenLabels(scan)
  const loose = pairMarks(scan.marks)
  if (isStreaming) closeOpenEmphasis(scan, loose)
  return scan.tokens
}
