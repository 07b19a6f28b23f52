// A cell and a summary hold one text, but between their tags there may be any blocks.

import { type Draft, type DraftText, type Ending, NO_TEXT, toDraftText } from '../draft.js'
import { PUNCTUATION } from '../escapes.js'
import type { Tally } from '../tally.js'
import { replaceTraced, trace, Tracer } from '../traced.js'

/** A text on a line of its own, after the bullets of the items that it starts. */
interface Entry {
  readonly lead: string
  readonly text: DraftText
  readonly tag?: 'b' | 'code'
}

/** What starts the line of an item: a bullet, or its `number`. No-break spaces indent a nested one. */
export function bulletFor(number: number | undefined, depth: number): string {
  return `${'\xa0\xa0'.repeat(depth)}${number === undefined ? '•' : `${number}.`} `
}

function toEntries(block: Draft, depth: number): Entry[] {
  const ofBlocks = (blocks: readonly Draft[], inner: number = depth): Entry[] =>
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

// Code is written so that it reads as itself once it is among marks.
const LAYOUT: string = '\\n|(?<=\\s) '
const MARKS_IN_CODE: RegExp = new RegExp(`${LAYOUT}|${PUNCTUATION}`, 'g')
const MARKS_IN_PRE: RegExp = new RegExp(`${LAYOUT}|[\\\\\`*_~[\\]$]`, 'g')

function asLiteral(sign: string): string {
  return sign === '\n' ? '<br>' : sign === ' ' ? '\xa0' : `\\${sign}`
}

/** The texts of `blocks` as the lines of one. */
export function toOneText(blocks: readonly Draft[], tally: Tally): DraftText {
  const entries = blocks.flatMap((block) => toEntries(block, 0)).filter(({ text }) => text.text)
  if (entries.length <= 1 && !entries[0]?.lead && !entries[0]?.tag) return entries[0]?.text ?? NO_TEXT
  const tracer = new Tracer()
  let ending: Ending = 'closed'
  for (const { lead, text, tag } of entries) {
    // What is added here has no source, so it counts as coming from the character that it stands beside.
    const addBeside = (added: string, offset: number): void => {
      const { start, end } = trace(text.origins, { start: offset, end: offset + 1 })
      tracer.put(added, start, end)
    }
    const escape = (sign: string): string => (tally.add(), asLiteral(sign))
    tally.add()
    addBeside(`${tracer.length ? '<br>' : ''}${lead}${tag ? `<${tag}>` : ''}`, 0)
    tracer.append(
      tag === 'code' ? replaceTraced(text, text.kind === 'pre' ? MARKS_IN_PRE : MARKS_IN_CODE, escape) : text,
    )
    ending = text.ending
    if (tag && ending === 'closed') addBeside(`</${tag}>`, text.text.length - 1)
  }
  return toDraftText(tracer.finish(), 'html', ending)
}
