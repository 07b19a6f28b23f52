import type { Boundary } from '../select/boundary.js'
import { boundariesOf } from '../text/boundaries.js'
import type { RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'
import { countUpTo, type TextRange } from '../unicode/range.js'
import type { Part, TextPart } from './outline.js'
import { SEPARATORS } from './separators.js'

/** A range, and the text of a document that it concerns. */
export interface PartRange extends TextRange {
  readonly part: TextPart
}

/** All the texts of a document as one, with the separators of its plain text between them. */
export interface JoinedText {
  readonly text: string
  readonly boundaries: readonly Boundary[]
  /** Where in `text` each text is, in reading order. Empty ones are left out. */
  readonly texts: readonly PartRange[]
  /** Where each of `texts` ends. */
  readonly ends: readonly number[]
}

/** The content of a text, before any replacement. */
export function ownContent({ block }: TextPart): RangedText {
  return readContent(block.text, 'text')
}

/** Joins the texts in `parts`. `contentOf` says what each holds. */
export function joinTexts(
  parts: readonly Part[],
  contentOf: (part: TextPart) => RangedText = ownContent,
): JoinedText {
  let text = ''
  const boundaries: Boundary[] = []
  const texts: PartRange[] = []
  /** What goes before the next character, if there is one to come. */
  let pending = ''

  const write = (characters: string): void => {
    text += pending + characters
    pending = ''
  }

  /** Writes `members` with a separator between those that have any text. */
  const writeAll = <Member>(
    members: readonly Member[],
    each: (member: Member) => void,
    separatorFor: (member: Member) => string,
  ): void => {
    const { length } = text
    for (const member of members) {
      if (text.length > length) pending = separatorFor(member)
      each(member)
    }
  }

  const writeText = (part: TextPart): void => {
    const content = contentOf(part)
    if (!content.text) return
    write(content.text)
    const start = text.length - content.text.length
    texts.push({ part, start, end: text.length })
    for (const boundary of boundariesOf(content))
      boundaries.push({ ...boundary, start: start + boundary.start, end: start + boundary.end })
  }

  // An empty cell keeps its tab, or the columns would slip.
  const writeRow = (cells: readonly TextPart[]): void =>
    cells.forEach((cell, column) => {
      if (column) write(SEPARATORS.cell)
      writeText(cell)
    })

  const writeItem = (blocks: readonly Part[]): void =>
    writeAll(blocks, writePart, ({ block }) => (block.type === 'list' ? SEPARATORS.line : SEPARATORS.block))

  const writeBlocks = (blocks: readonly Part[]): void => writeAll(blocks, writePart, () => SEPARATORS.block)

  const writePart = (part: Part): void => {
    switch (part.kind) {
      case 'text':
        return writeText(part)
      case 'nothing':
        return undefined
      case 'blocks':
        return writeBlocks(part.groups[0])
      case 'items':
        return writeAll(part.groups, writeItem, () => SEPARATORS.line)
      case 'rows':
        return writeAll(part.groups, writeRow, () => SEPARATORS.line)
    }
  }

  writeBlocks(parts)
  return { text, boundaries, texts, ends: texts.map(({ end }) => end) }
}

/** A range of the joined text as one range for each text that it touches. */
export function toPartRanges({ texts, ends }: JoinedText, { start, end }: TextRange): PartRange[] {
  return texts
    .slice(countUpTo(ends, start), countUpTo(ends, end - 1) + 1)
    .filter((placed) => placed.start < end)
    .map((placed) => ({
      part: placed.part,
      start: Math.max(start, placed.start) - placed.start,
      end: Math.min(end, placed.end) - placed.start,
    }))
}
