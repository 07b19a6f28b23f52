import { cutOut, excerptRange } from '../attributed/excerpt-range.js'
import type { Selector } from '../select/selector.js'
import type { Content } from '../text/content.js'
import { holdsRangedText, RANGED_TEXT } from '../text/ranged-text.js'
import { isPlainData } from '../text/write-json.js'
import type { TextRange } from '../unicode/range.js'
import type { Block } from './block.js'
import { matchesInParts } from './find-matches.js'
import { joinTexts, ownContent, toPartRanges } from './joined-text.js'
import { outline, type Part, type TextPart, textsOf } from './outline.js'
import type { BlockRange } from './source-map.js'

/** What an excerpt keeps. */
interface Kept {
  readonly ranges: ReadonlyMap<TextPart, TextRange>
  /** It is there for a match, which must not be folded away. */
  readonly hasMatch: boolean
}

/** How much is shown of a cell or a summary that is kept only to make sense of its neighbours. */
const LABEL_LENGTH: number = 24

/** The text of `part`, cut to what is kept. Plain data stays plain data, so that a server can send it. */
function cutText(part: TextPart, { ranges }: Kept): Content {
  const content = ownContent(part)
  const range = ranges.get(part) ?? excerptRange(content.text, [], LABEL_LENGTH)
  if (range.start === 0 && range.end === content.text.length) return part.block.text
  const cut = cutOut(content, range)
  if (!content.ranges.length) return cut.text
  return holdsRangedText(cut) && isPlainData(cut[RANGED_TEXT]) ? cut.toJSON() : cut
}

/** The index of the first of `groups` that has a kept text, and the one after the last. */
function keptSpan(groups: readonly (readonly Part[])[], { ranges }: Kept): TextRange {
  const isKept = groups.map((group) => textsOf(group).some((text) => ranges.has(text)))
  return { start: Math.max(isKept.indexOf(true), 0), end: isKept.lastIndexOf(true) + 1 }
}

function cutParts(parts: readonly Part[], kept: Kept): Block[] {
  const { start, end } = keptSpan(
    parts.map((part) => [part]),
    kept,
  )
  return parts.slice(start, end).flatMap((part) => cutPart(part, kept) ?? [])
}

function cutPart(part: Part, kept: Kept): Block | undefined {
  switch (part.kind) {
    case 'text': {
      const { block } = part
      return block.type === 'cell' || block.type === 'summary'
        ? undefined
        : { ...block, text: cutText(part, kept) }
    }
    case 'rule':
      return { type: 'rule' }
    case 'quote':
      return { ...part.block, blocks: cutParts(part.parts, kept) }
    case 'details': {
      const blocks = cutParts(part.parts, kept)
      const opens = kept.hasMatch && blocks.length > 0
      return { ...part.block, summary: cutText(part.summary, kept), blocks, ...(opens && { open: true }) }
    }
    case 'list': {
      const { block } = part
      const { start, end } = keptSpan(part.items, kept)
      return {
        ...block,
        items: part.items.slice(start, end).map((item) => cutParts(item, kept)),
        ...(block.ordered && start > 0 && { start: (block.start ?? 1) + start }),
        ...(block.checked && { checked: block.checked.slice(start, end) }),
      }
    }
    case 'footnotes':
      // A note is known by its place, so those before the first that is kept stay, empty.
      return {
        type: 'footnotes',
        items: part.items.slice(0, keptSpan(part.items, kept).end).map((item) => cutParts(item, kept)),
      }
    case 'table': {
      const [head, ...body] = part.rows
      const { start, end } = keptSpan(body, kept)
      const cutRow = (cells: readonly TextPart[]): Content[] => cells.map((cell) => cutText(cell, kept))
      return { ...part.block, head: cutRow(head), rows: body.slice(start, end).map(cutRow) }
    }
  }
}

/** The blocks that hold about `length` graphemes around the densest matches of `selector`. */
export function excerptBlocks(blocks: readonly Block[], selector: Selector, length: number): Block[] {
  const { parts } = outline(blocks)
  const joined = joinTexts(parts)
  const starts = new Map(joined.texts.map(({ part, start }) => [part.path, start]))
  const startOf = ({ path }: BlockRange): number => starts.get(path) ?? 0
  const matches = matchesInParts(parts, { highlight: selector }).map((match) => {
    const last = match.parts?.at(-1) ?? match
    return { start: startOf(match) + match.start, end: startOf(last) + last.end }
  })
  const range = excerptRange(joined.text, matches, length)
  if (range.start === 0 && range.end === joined.text.length) return [...blocks]
  const ranges = new Map(toPartRanges(joined, range).map((own) => [own.part, own]))
  return cutParts(parts, { ranges, hasMatch: matches.length > 0 })
}
