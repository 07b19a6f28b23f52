// What elements do to texts. A cell and a summary hold one text, though there may be any blocks between their tags.
// An inline element around blocks, as in `<a href="/"><h1>Title</h1></a>`, goes around each of their texts.

import { type Draft, type DraftText, NO_TEXT, type TextLine, toDraftText } from '../draft.js'
import type { Effect, Mark } from '../inlines/mark.js'
import { STYLES } from '../inlines/styles.js'
import type { Tally } from '../tally.js'
import { trace, Tracer } from '../traced.js'

/** The mark that lays `effect` on all of a text. */
export const openerOf = (effect: Effect): Mark => ({ kind: 'open', effect, start: 0, end: 0 })

/** `text` with `mark` around it, or around each of its lines. */
function wrapText(text: DraftText, mark: Mark, tally: Tally): DraftText {
  if (!text.text || text.kind === 'formula') return text
  const { lines, around = [] } = text
  tally.add(1 + around.length)
  if (lines)
    return { ...text, lines: lines.map((line) => ({ ...line, text: wrapText(line.text, mark, tally) })) }
  return { ...text, around: [mark, ...around] }
}

/** `text` in bold, as a heading or a head cell is where it cannot be one. */
export function emphasized(text: DraftText, tally: Tally): DraftText {
  return wrapText(text, openerOf({ kind: 'style', style: STYLES.strong }), tally)
}

/** `block` with `mark` around each text but code. */
export function wrapTexts(block: Draft, mark: Mark, tally: Tally): Draft {
  const wrap = (text: DraftText): DraftText => wrapText(text, mark, tally)
  const wrapAll = (blocks: readonly Draft[]): Draft[] => blocks.map((inner) => wrapTexts(inner, mark, tally))
  if (block.type === 'code') return block
  if ('text' in block) return { ...block, text: wrap(block.text) }
  if ('summary' in block) return { ...block, summary: wrap(block.summary), blocks: wrapAll(block.blocks) }
  if ('blocks' in block) return { ...block, blocks: wrapAll(block.blocks) }
  if ('items' in block)
    return { ...block, items: block.items.map((item) => ({ ...item, blocks: wrapAll(item.blocks) })) }
  if ('rows' in block)
    return { ...block, head: block.head.map(wrap), rows: block.rows.map((row) => row.map(wrap)) }
  return block
}

/** `blocks` with each anchor in the text that follows it, for a place where a block more would show or be lost. */
export function withAnchorsInTexts(blocks: readonly Draft[], tally: Tally): Draft[] {
  const merged: Draft[] = []
  for (let block of blocks) {
    for (
      let last;
      (last = merged.at(-1))?.type === 'anchor' && (block.type === 'paragraph' || block.type === 'heading');
      merged.pop()
    )
      block = wrapTexts(block, { kind: 'anchor', name: last.name, start: 0, end: 0 }, tally)
    merged.push(block)
  }
  return merged
}

/** What starts the line of an item: a bullet, or its `number`. No-break spaces indent a nested one. */
export function bulletFor(number: number | undefined, depth: number): string {
  return `${'\xa0\xa0'.repeat(depth)}${number === undefined ? '•' : `${number}.`} `
}

const asLine = (text: DraftText): TextLine[] => (text.text ? [{ lead: '', text }] : [])

function toLines(block: Draft, depth: number, tally: Tally): TextLine[] {
  const ofBlocks = (blocks: readonly Draft[], inner: number = depth): TextLine[] =>
    blocks.flatMap((child) => toLines(child, inner, tally))
  if ('text' in block) return asLine(block.type === 'heading' ? emphasized(block.text, tally) : block.text)
  if ('blocks' in block)
    return asLine('summary' in block ? block.summary : NO_TEXT).concat(ofBlocks(block.blocks))
  if ('rows' in block) return [block.head, ...block.rows].flat().flatMap(asLine)
  if (!('items' in block)) return []
  return block.items.flatMap(({ blocks }, index) => {
    const lead = bulletFor(block.start === undefined ? undefined : block.start + index, depth)
    return ofBlocks(blocks, depth + 1).map((line, place) => (place ? line : { ...line, lead }))
  })
}

const isCode = ({ kind }: DraftText): boolean => kind === 'code' || kind === 'pre' || kind === 'formula'

/** `text` as it is read among other lines: a formula as code, and prose with the white space of HTML. */
function amongLines(text: DraftText): DraftText {
  if (text.kind === 'formula') return { ...text, kind: 'code' }
  return isCode(text) ? text : { ...text, kind: 'html' }
}

/** The texts of `blocks` as the lines of one. */
export function toOneText(blocks: readonly Draft[], tally: Tally): DraftText {
  const all = withAnchorsInTexts(blocks, tally).flatMap((block) => toLines(block, 0, tally))
  if (!all.length) return NO_TEXT
  if (all.length === 1 && !all[0].lead && !isCode(all[0].text)) return all[0].text
  const lines = all.map(({ lead, text }) => ({ lead, text: amongLines(text) }))
  // A summary or a caption may be written after what it stands above, and within a text origins never go back.
  lines.sort((a, b) => a.text.origins[0].start - b.text.origins[0].start)
  const tracer = new Tracer()
  for (const { text } of lines) {
    tally.add(text.origins.length)
    const { start, end } = trace(text.origins, { start: 0, end: 1 })
    if (tracer.length) tracer.put('\n', start, end)
    tracer.append(text)
  }
  return { ...toDraftText(tracer.finish(), 'html', lines[lines.length - 1].text.ending), lines }
}
