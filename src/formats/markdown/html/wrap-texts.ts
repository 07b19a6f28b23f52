// An inline element around blocks, as in `<a href="/"><h1>Title</h1></a>`, goes around each of their texts.

import { type Draft, type DraftText, toDraftText } from '../draft.js'
import type { Tally } from '../tally.js'
import { trace, Tracer } from '../traced.js'
import type { Tag } from './tags.js'

/** Adds `text`, which is not empty, between two strings. These count as coming from the characters beside them. */
export function appendBetween(tracer: Tracer, before: string, text: DraftText, after: string): void {
  const addBeside = (added: string, offset: number): void => {
    const { start, end } = trace(text.origins, { start: offset, end: offset + 1 })
    tracer.put(added, start, end)
  }
  addBeside(before, 0)
  tracer.append(text)
  // What a streaming text stops in has to stay at its end.
  if (text.ending === 'closed') addBeside(after, text.text.length - 1)
}

/** `blocks` with `tag` around each text but code. */
export function wrapTexts(blocks: readonly Draft[], tag: Tag, tally: Tally): Draft[] {
  const startTag = `<${tag.name}${tag.attributes}>`
  const wrap = (text: DraftText): DraftText => {
    if (!text.text || text.kind === 'formula') return text
    tally.addRepeated(startTag.length)
    tally.add(text.origins.length)
    const tracer = new Tracer()
    appendBetween(tracer, startTag, text, `</${tag.name}>`)
    return toDraftText(tracer.finish(), text.kind, text.ending)
  }
  const wrapBlock = (block: Draft): Draft => {
    switch (block.type) {
      case 'paragraph':
      case 'heading':
        return { ...block, text: wrap(block.text) }
      case 'quote':
        return { ...block, blocks: block.blocks.map(wrapBlock) }
      case 'details':
        return { ...block, summary: wrap(block.summary), blocks: block.blocks.map(wrapBlock) }
      case 'list':
        return {
          ...block,
          items: block.items.map((item) => ({ ...item, blocks: item.blocks.map(wrapBlock) })),
        }
      case 'table':
        return { ...block, head: block.head.map(wrap), rows: block.rows.map((row) => row.map(wrap)) }
      case 'code':
      case 'rule':
        return block
    }
  }
  return blocks.map(wrapBlock)
}
