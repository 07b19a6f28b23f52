import type { Block } from '../../../blocks/block.js'
import type { Content } from '../../../text/content.js'
import type { Draft, DraftText } from '../draft.js'
import { ABOUT, ask, claim, type Scope } from '../scope.js'
import { fillString, hasSlot, missingInCode, SLOTS } from '../slots.js'
import { slugOf } from './heading-ids.js'

/** Reads the texts of a block. Each that the block keeps is passed to `keep`, in reading order. */
export interface TextReader<Read extends { readonly text: string }> {
  read(text: DraftText): Read
  keep(text: DraftText, read: Read): Content
}

/** A value may hold several words, and the language is the first. */
function languageOf(written: string, scope: Scope): string {
  if (!hasSlot(written)) return written
  const filled = written.replace(SLOTS, (slot) => missingInCode(slot, scope) ?? fillString(slot, scope))
  return filled.trim().split(/\s/, 1)[0]
}

/** The block for `draft`. A paragraph of which nothing shows, such as a comment, gives none. */
export function toBlock<Read extends { readonly text: string }>(
  draft: Draft,
  texts: TextReader<Read>,
  scope: Scope,
): Block | undefined {
  const toContent = (text: DraftText): Content => texts.keep(text, texts.read(text))
  const toBlocks = (drafts: readonly Draft[]): Block[] =>
    drafts.map((inner) => toBlock(inner, texts, scope)).filter((block) => block !== undefined)
  switch (draft.type) {
    case 'paragraph': {
      const read = texts.read(draft.text)
      const { html, math } = scope.settings
      if ((html || math) && draft.text.text && !read.text) return undefined
      const block = { type: 'paragraph', text: texts.keep(draft.text, read) } as const
      return draft.align ? { ...block, align: draft.align } : block
    }
    case 'heading': {
      const { level, align } = draft
      const read = texts.read(draft.text)
      const hasIds = !!scope.settings.headingIds
      if (hasIds) claim(scope, { heading: draft, slug: slugOf(read.text) })
      const id = hasIds && ask(scope, ABOUT.id, draft)
      return {
        type: 'heading',
        level,
        text: texts.keep(draft.text, read),
        ...(align && { align }),
        ...(id && { id }),
      }
    }
    case 'code': {
      const language = languageOf(draft.language, scope)
      return {
        type: 'code',
        text: toContent(draft.text),
        ...(language && { language }),
        ...(draft.text.ending !== 'closed' && { complete: false }),
      }
    }
    case 'rule':
      return { type: 'rule' }
    case 'quote':
      return { type: 'quote', blocks: toBlocks(draft.blocks), ...(draft.alert && { alert: draft.alert }) }
    case 'details': {
      const summary = toContent(draft.summary)
      return { type: 'details', summary, ...(draft.open && { open: true }), blocks: toBlocks(draft.blocks) }
    }
    case 'list': {
      const { start, items } = draft
      const hasTasks = items.some(({ checked }) => checked !== null)
      return {
        type: 'list',
        ordered: start !== undefined,
        ...(start !== undefined && { start }),
        items: items.map(({ blocks }) => toBlocks(blocks)),
        ...(hasTasks && { checked: items.map(({ checked }) => checked) }),
      }
    }
    case 'table': {
      const head = draft.head.map(toContent)
      return { type: 'table', align: draft.align, head, rows: draft.rows.map((row) => row.map(toContent)) }
    }
  }
}
