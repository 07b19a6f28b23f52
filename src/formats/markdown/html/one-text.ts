// A cell and a summary hold one text, but between their tags there may be any blocks.

import { type Draft, type DraftText, NO_TEXT, toDraftText } from '../draft.js'
import type { Tally } from '../tally.js'
import { replaceTraced, Tracer } from '../traced.js'
import { appendBetween } from './wrap-texts.js'

/** A text on a line of its own, after the bullets of the items that it starts. */
interface TextLine {
  readonly lead: string
  readonly text: DraftText
  readonly tag?: 'b' | 'code'
}

/** What starts the line of an item: a bullet, or its `number`. No-break spaces indent a nested one. */
export function bulletFor(number: number | undefined, depth: number): string {
  return `${'\xa0\xa0'.repeat(depth)}${number === undefined ? '•' : `${number}.`} `
}

function toEntries(block: Draft, depth: number): TextLine[] {
  const ofBlocks = (blocks: readonly Draft[], inner: number = depth): TextLine[] =>
    blocks.flatMap((child) => toEntries(child, inner)).filter(({ text }) => text.text)
  switch (block.type) {
    case 'paragraph':
      return [{ lead: '', text: block.text, tag: block.text.kind === 'formula' ? 'code' : undefined }]
    case 'heading':
      return [{ lead: '', text: block.text, tag: 'b' }]
    case 'code':
      return [{ lead: '', text: block.text, tag: 'code' }]
    case 'rule':
      return []
    case 'quote':
      return ofBlocks(block.blocks)
    case 'details':
      return [{ lead: '', text: block.summary }, ...ofBlocks(block.blocks)]
    case 'table':
      return [block.head, ...block.rows].flat().map((text) => ({ lead: '', text }))
    case 'list':
      return block.items.flatMap(({ blocks }, index) => {
        const bullet = bulletFor(block.start === undefined ? undefined : block.start + index, depth)
        return ofBlocks(blocks, depth + 1).map((entry, line) => (line ? entry : { ...entry, lead: bullet }))
      })
  }
}

// Code is written so that it keeps its layout, and none of it passes for a tag.
const LAYOUT: RegExp = /\n|(?<=\s) /g
const LAYOUT_AND_SIGNS: RegExp = new RegExp(`${LAYOUT.source}|[<&]`, 'g')
const AS_HTML: Readonly<Record<string, string>> = { '\n': '<br>', ' ': '\xa0', '<': '&lt;', '&': '&amp;' }

function codeAsHtml(code: DraftText, tally: Tally): DraftText {
  const html = replaceTraced(code, code.kind === 'pre' ? LAYOUT : LAYOUT_AND_SIGNS, (sign) => {
    tally.add()
    return AS_HTML[sign]
  })
  return toDraftText(html, 'html', code.ending)
}

/** The texts of `blocks` as the lines of one. */
export function toOneText(blocks: readonly Draft[], tally: Tally): DraftText {
  const entries = blocks.flatMap((block) => toEntries(block, 0)).filter(({ text }) => text.text)
  if (entries.length <= 1 && !entries[0]?.lead && !entries[0]?.tag) return entries[0]?.text ?? NO_TEXT
  // A summary or a caption may be written after what it stands above, and within a text origins never go back.
  entries.sort((a, b) => a.text.origins[0].start - b.text.origins[0].start)
  const tracer = new Tracer()
  for (const { lead, text, tag } of entries) {
    tally.add()
    const before = `${tracer.length ? '<br>' : ''}${lead}${tag ? `<${tag}>` : ''}`
    appendBetween(tracer, before, tag === 'code' ? codeAsHtml(text, tally) : text, tag ? `</${tag}>` : '')
  }
  return toDraftText(tracer.finish(), 'html', entries[entries.length - 1].text.ending)
}
