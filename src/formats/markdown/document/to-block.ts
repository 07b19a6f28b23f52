import type { Block } from '../../../blocks/block.js'
import type { Content } from '../../../text/content.js'
import type { Draft, DraftText } from '../draft.js'
import { toAppTag } from '../inlines/app-tag.js'
import type { ShownText } from '../inlines/read-text.js'
import { ABOUT, ask, claim, claimAnchor, type Scope } from '../scope.js'
import { asWritten, fillString, hasSlot, missingInCode, SLOTS } from '../slots.js'
import { slugOf } from './heading-ids.js'
import { TagNesting } from './nest-tags.js'

/** Reads the texts of a block. Each that the block keeps is passed to `keep`, in reading order. */
export interface TextReader<Read extends ReadSoFar> {
  read(text: DraftText): Read
  keep(text: DraftText, read: Read): Content
}

/** What a block needs to know of a text that has been read. */
type ReadSoFar = Pick<ShownText, 'text' | 'anchors'>

/** A part of a fence's first line with its values. */
function fillInfo(written: string, scope: Scope): string {
  return hasSlot(written)
    ? written.replace(SLOTS, (slot) => missingInCode(slot, scope) ?? fillString(slot, scope)).trim()
    : written
}

const toAnchor = (id: string): Block => ({ type: 'anchor', id })

/** The blocks for `draft`, which is nearly always one. A paragraph of which nothing shows, such as a comment, gives none. */
export function toBlocks<Read extends ReadSoFar>(
  draft: Draft,
  texts: TextReader<Read>,
  scope: Scope,
): Block[] {
  if (draft.type === 'tagEnd') return []
  if (draft.type === 'anchor') {
    const id = claimAnchor(scope, fillString(draft.name, scope))
    return id ? [toAnchor(id)] : []
  }
  if (draft.type !== 'paragraph') return [toBlock(draft, texts, scope)]
  const read = texts.read(draft.text)
  const { html, math, tags } = scope.settings
  if ((html || math || tags.size) && draft.text.text && !read.text) return read.anchors?.map(toAnchor) ?? []
  const block = { type: 'paragraph', text: texts.keep(draft.text, read) } as const
  return [draft.align ? { ...block, align: draft.align } : block]
}

function toBlock<Read extends ReadSoFar>(
  draft: Exclude<Draft, { type: 'paragraph' | 'anchor' | 'tagEnd' }>,
  texts: TextReader<Read>,
  scope: Scope,
): Block {
  const toContent = (text: DraftText): Content => texts.keep(text, texts.read(text))
  const toInner = (drafts: readonly Draft[]): Block[] => {
    const nesting = new TagNesting()
    for (const inner of drafts) nesting.add(inner, toBlocks(inner, texts, scope))
    return nesting.blocks
  }
  switch (draft.type) {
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
      // A value may hold several words, and the language is the first.
      const [language] = fillInfo(draft.language, scope).split(/\s/, 1)
      const meta = fillInfo(draft.meta ?? '', scope)
      return {
        type: 'code',
        text: toContent(draft.text),
        ...(language && { language }),
        ...(meta && { meta }),
        ...(draft.text.ending !== 'closed' && { complete: false }),
      }
    }
    case 'tagStart':
      return { type: 'tag', ...toAppTag(draft.tag, scope), blocks: [] }
    case 'raw':
      return {
        type: 'raw',
        ...toAppTag(draft.tag, scope, draft.complete),
        content: asWritten(draft.content, scope),
      }
    case 'rule':
      return { type: 'rule' }
    case 'quote':
      return { type: 'quote', blocks: toInner(draft.blocks), ...(draft.alert && { alert: draft.alert }) }
    case 'details': {
      const summary = toContent(draft.summary)
      return { type: 'details', summary, ...(draft.open && { open: true }), blocks: toInner(draft.blocks) }
    }
    case 'list': {
      const { start, items } = draft
      const hasTasks = items.some(({ checked }) => checked !== null)
      return {
        type: 'list',
        ordered: start !== undefined,
        ...(start !== undefined && { start }),
        items: items.map(({ blocks }) => toInner(blocks)),
        ...(hasTasks && { checked: items.map(({ checked }) => checked) }),
      }
    }
    case 'table': {
      const head = draft.head.map(toContent)
      return { type: 'table', align: draft.align, head, rows: draft.rows.map((row) => row.map(toContent)) }
    }
  }
}
