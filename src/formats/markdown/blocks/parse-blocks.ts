// The block stage. It follows the appendix of the CommonMark specification: a line first goes on with the open
// blocks, then starts new ones, and what is left of it is text.

import { byStart } from '../by-start.js'
import { ignoresIndent, startComment, startElement, takesTagsOnly } from '../html/block-tags.js'
import { startAppTag } from './app-tags.js'
import { startFence, startIndentedCode } from './code.js'
import { startFootnote } from './footnote.js'
import { startHeading, underlineHeading } from './heading.js'
import { CODE_INDENT, type Line } from './line.js'
import { startItem } from './list.js'
import { type BlockRule, OpenBlocks, type Section, type Remainder } from './open-blocks.js'
import { startParagraph } from './paragraph.js'
import { startQuote } from './quote.js'
import { startRule } from './rule.js'
import { startStreamingHead, startTable } from './table.js'

/** A kind of block, the characters that it can start with, and the option that it needs. */
type BlockConstruct = readonly [starts: string, rule: BlockRule, option?: 'gfm' | 'html']

/** Where two could start, the earlier wins. */
const CONSTRUCTS: readonly BlockConstruct[] = [
  ['|:-', startTable, 'gfm'],
  ['|', startStreamingHead, 'gfm'],
  ['>', startQuote],
  ['#', startHeading],
  ['`~', startFence],
  ['=-', underlineHeading],
  ['*-_', startRule],
  ['*-+0123456789', startItem],
  ['[', startFootnote, 'gfm'],
  ['<', startAppTag],
  ['<', startElement, 'html'],
  ['<', startComment, 'html'],
]

const BY_START: ReadonlyMap<string, readonly BlockConstruct[]> = byStart(CONSTRUCTS)

function startBlock(line: Line, open: OpenBlocks): boolean {
  if (line.indent >= CODE_INDENT && !ignoresIndent(line, open)) return startIndentedCode(line, open)
  const constructs = BY_START.get(line.first)
  if (!constructs || (line.first !== '<' && takesTagsOnly(line, open))) return false
  for (const [, rule, option] of constructs)
    if ((!option || open.settings[option]) && rule(line, open)) return true
  return false
}

function readLine(line: Line, open: OpenBlocks): void {
  open.enter(line)
  if (!open.leaf?.claim?.(line) && line.isBlank) open.passBlank(line)
  while (!line.isBlank) {
    if (!startBlock(line, open) && !open.leaf?.takeText?.(line)) startParagraph(line, open)
  }
}

/** The sections of `remainder`, and whether it stops in a block that shows each line as it is. */
export function parseBlocks(remainder: Remainder): { sections: Section[]; endsVerbatim: boolean } {
  const { line, tally } = remainder
  const open = new OpenBlocks(remainder)
  while (line.advance()) {
    readLine(line, open)
    tally.add()
  }
  const endsVerbatim = !!open.leaf?.isVerbatim
  open.finish()
  return { sections: open.sections, endsVerbatim }
}
