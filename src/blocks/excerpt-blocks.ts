import { cutOut, excerptRange } from '../attributed/excerpt-range.js'
import type { Selector } from '../select/selector.js'
import type { Content } from '../text/content.js'
import { holdsRangedText, RANGED_TEXT } from '../text/ranged-text.js'
import { isPlainData } from '../text/write-json.js'
import type { TextRange } from '../unicode/range.js'
import type { Block } from './block.js'
import { matchesInParts } from './find-matches.js'
import { joinTexts, ownContent, toPartRanges } from './joined-text.js'
import { firstText, outline, type Part, type PartOf, type TextPart, textsOf } from './outline.js'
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

function cutBlocks({ block, groups: [parts] }: PartOf<'blocks'>, kept: Kept): Block {
  if (block.type !== 'details') return { ...block, blocks: cutParts(parts, kept) }
  const blocks = cutParts(parts.slice(1), kept)
  const opens = kept.hasMatch && blocks.length > 0
  return { ...block, summary: cutText(firstText(parts[0])!, kept), blocks, ...(opens && { open: true }) }
}

function cutItems({ block, groups }: PartOf<'items'>, kept: Kept): Block {
  const { start, end } = keptSpan(groups, kept)
  const itemsFrom = (first: number): Block[][] => groups.slice(first, end).map((item) => cutParts(item, kept))
  // A note is known by its place, so those before the first that is kept stay, empty.
  if (block.type !== 'list') return { ...block, items: itemsFrom(0) }
  return {
    ...block,
    items: itemsFrom(start),
    ...(block.ordered && start > 0 && { start: (block.start ?? 1) + start }),
    ...(block.checked && { checked: block.checked.slice(start, end) }),
  }
}

function cutRows({ block, groups: [head, ...body] }: PartOf<'rows'>, kept: Kept): Block {
  const { start, end } = keptSpan(body, kept)
  const cutRow = (cells: readonly TextPart[]): Content[] => cells.map((cell) => cutText(cell, kept))
  return { ...block, head: cutRow(head), rows: body.slice(start, end).map(cutRow) }
}

function cutPart(part: Part, kept: Kept): Block | undefined {
  switch (part.kind) {
    case 'text': {
      const { block } = part
      return block.type === 'cell' || block.type === 'summary'
        ? undefined
        : { ...block, text: cutText(part, kept) }
    }
    case 'nothing':
      // Raw content can be of any length, and none of it was counted.
      return part.block.type === 'raw' ? undefined : part.block
    case 'blocks':
      return cutBlocks(part, kept)
    case 'items':
      return cutItems(part, kept)
    case 'rows':
      return cutRows(part, kept)
  }
}

/** The blocks that hold about `length` graphemes around the densest matches of `selector`. */
export function excerptBlocks(blocks: readonly Block[], selector: Selector, length: number): Block[] {
  const parts = outline(blocks)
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
