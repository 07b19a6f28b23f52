import { matchEnd } from '../../../support/patterns.js'
import { type Draft, type DraftText, type Ending, type TextKind, toDraftText } from '../draft.js'
import {
  displayFormulaEnd,
  LONGEST_SPACED_FORMULA,
  mayBeSpaced,
  spacedFormulaEnd,
} from '../formula-delimiters.js'
import { endOfOpaqueHtml, interruptsText, kindOfParagraph } from '../html/block-tags.js'
import { readAppTag } from '../html/tags.js'
import { CODE_SPAN } from '../inlines/code.js'
import { sliceTraced, type Traced, type Tracer, trimTraced } from '../traced.js'
import { blockTagAt, endsRow, opensCode } from './app-tags.js'
import { readDefinitions } from './definition.js'
import type { Line } from './line.js'
import type { LeafBlock, OpenBlocks } from './open-blocks.js'

// Escapes and code are matched so that the signs in them are passed over.
const SIGNS: RegExp = new RegExp(String.raw`\\[^\n]|${CODE_SPAN}|\x60+|\$\$|<(?![\s\d=])|\n`, 'g')
const PARAGRAPH_END: RegExp = /\n[ \t>]*(?:\n|```|~~~)/g
const NEWLINES: RegExp = /\n/g
const ROW: RegExp = /\|/y

/** The end of the display formula at `start`, or 0. Its paragraph would end at `limit`. */
function endOfFormula(start: number, limit: number, open: OpenBlocks): number {
  const { source } = open.remainder.line
  const { streaming } = open.settings
  const end = displayFormulaEnd(source, start, limit, streaming)
  if (end || limit === Infinity || !mayBeSpaced(source, start)) return end
  const spacedEnd = spacedFormulaEnd(source, start, streaming)
  // The lines of a formula are part of its section anyway. What ruled one out may be as far away as its closer could.
  if (!spacedEnd) open.dependOn(open.lookAhead(NEWLINES, start + LONGEST_SPACED_FORMULA) + 2)
  return spacedEnd
}

/** An open paragraph. Its lines may still turn out to be definitions, a heading or the head of a table. */
export class Paragraph implements LeafBlock {
  readonly #open: OpenBlocks
  readonly #tracer: Tracer
  readonly #kind: TextKind
  #lastEnd: number = 0
  /** Up to here, its lines are inside a formula, a tag or a comment, and start no block. */
  #opaqueEnd: number = 0
  /** How many containers the line that opened it was inside. */
  #opaqueDepth: number = 0
  /** Where the text of its last line starts in the source. */
  lastLineStart: number = 0

  constructor(line: Line, open: OpenBlocks) {
    this.#open = open
    this.#tracer = open.createTracer()
    this.#kind = kindOfParagraph(line, open)
    line.skipMarks(0)
    this.#add(line)
  }

  claim(line: Line): boolean {
    return line.start < this.#opaqueEnd && this.#open.depth >= this.#opaqueDepth && this.takeText(line)
  }

  takeText(line: Line): boolean {
    if (this.#lastEnd < line.start) this.#tracer.copy(this.#lastEnd, this.#lastEnd + 1)
    // A lazy line has no indent of its own, since it lacks that of its containers.
    if (!this.#open.isInside) line.skipMarks(0)
    this.#add(line)
    return true
  }

  close(ending: Ending): Draft[] {
    return this.#toDrafts(this.#tracer.finish(), ending)
  }

  /** Closes it without its last line, which another block takes. */
  giveUpLastLine(): void {
    const lines = this.#tracer.finish()
    const drafts = this.#toDrafts(sliceTraced(lines, 0, lines.text.lastIndexOf('\n') + 1), 'closed')
    this.#open.container.blocks.push(...drafts)
    this.#open.leaf = undefined
  }

  /** Closes it and gives its text to another block. It has none if all its lines are definitions. */
  giveUpText(): DraftText | undefined {
    this.#open.leaf = undefined
    return this.#toText(this.#tracer.finish(), 'closed')
  }

  #toText(lines: Traced, ending: Ending): DraftText | undefined {
    const start = readDefinitions(lines.text, this.#open.section.links)
    return start < lines.text.length ? toDraftText(trimTraced(lines, start), this.#kind, ending) : undefined
  }

  #toDrafts(lines: Traced, ending: Ending): Draft[] {
    const text = this.#toText(lines, ending)
    return text ? [{ type: 'paragraph', text }] : []
  }

  #add(line: Line): void {
    const { math, html, tags } = this.#open.settings
    this.lastLineStart = line.next
    this.#lastEnd = math || html || tags.size ? this.#endOfText(line) : line.end
    line.copyTo(this.#tracer, this.#lastEnd)
  }

  /** Where the text of `line` ends: at its newline, or at a block's tag. It notes what goes on in the next lines. */
  #endOfText(line: Line): number {
    const open = this.#open
    const { source } = line
    // In a table's head, tags belong to the cells.
    const isRow = matchEnd(ROW, source, line.next) > 0
    let isInCode = false
    for (let offset = Math.max(line.next, this.#opaqueEnd); offset < line.end;) {
      SIGNS.lastIndex = offset
      const match = SIGNS.exec(source)!
      const { index, 0: sign } = match
      offset = index + sign.length
      if (sign === '\n') break
      isInCode ||= opensCode(match, open)
      if (sign[0] === '`') continue
      const blockTag = sign === '<' && !isInCode && blockTagAt(index, open)
      if (blockTag && (!isRow || endsRow(blockTag, open))) return index
      const limit = open.lookAhead(PARAGRAPH_END, index)
      let end = (sign === '<' && readAppTag(source, index, open.settings)?.end) || 0
      if (sign === '<' && open.settings.html && !end) {
        if (index > line.next && !isRow && interruptsText(index, limit, open)) return index
        end = endOfOpaqueHtml(index, limit, open)
      } else if (sign !== '<' && open.settings.math) end = endOfFormula(index, limit, open)
      if (end > offset) {
        offset = this.#opaqueEnd = end
        this.#opaqueDepth = open.depth
      }
    }
    return line.end
  }
}

/** The paragraph that the line would go on with, unless it would do so lazily. */
export function paragraphAbove(open: OpenBlocks): Paragraph | undefined {
  return open.leaf instanceof Paragraph && open.isInside ? open.leaf : undefined
}

/** Starts a paragraph with the rest of `line`. */
export function startParagraph(line: Line, open: OpenBlocks): void {
  open.begin()
  open.leaf = new Paragraph(line, open)
}
