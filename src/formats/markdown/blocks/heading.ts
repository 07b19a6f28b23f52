import { toDraftText } from '../draft.js'
import { trimTraced } from '../traced.js'
import { findBlockTag } from './app-tags.js'
import type { Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'
import { paragraphAbove } from './paragraph.js'

const HASHES: RegExp = /#{1,6}(?=[ \t\n])/y

/** Where the text of a heading ends: before the hashes that may close it. */
function endOfText({ source, offset }: Line, end: number): number {
  const isSpace = (at: number): boolean => source[at] === ' ' || source[at] === '\t'
  let textEnd = end
  while (textEnd > offset && isSpace(textEnd - 1)) textEnd--
  while (textEnd > offset && source[textEnd - 1] === '#') textEnd--
  return isSpace(textEnd - 1) ? textEnd : end
}

/** The rule for `# Heading`. */
export function startHeading(line: Line, open: OpenBlocks): boolean {
  const level = line.match(HASHES)?.[0].length
  if (!level) return false
  const { blocks } = open.begin()
  const tracer = open.createTracer()
  line.skipMarks(level)
  const tag = findBlockTag(line, open)
  const end = tag?.start ?? line.end
  tracer.copy(line.next, endOfText(line, end))
  blocks.push({
    type: 'heading',
    level,
    text: toDraftText(trimTraced(tracer.finish()), 'heading', tag ? 'closed' : open.lineEnding),
  })
  line.skipTo(end)
  return true
}

const UNDERLINE: RegExp = /(?:=+|-+)[ \t]*\n/y

/** The rule for a line of `=` or `-` under a paragraph. */
export function underlineHeading(line: Line, open: OpenBlocks): boolean {
  const paragraph = paragraphAbove(open)
  const text = paragraph && line.match(UNDERLINE) && paragraph.giveUpText()
  if (!text) return false
  open.container.blocks.push({ type: 'heading', level: line.first === '=' ? 1 : 2, text })
  line.skipTo()
  return true
}
