import { toAttributedText } from '../../../attributed/attributed-text.js'
import type { Block } from '../../../blocks/block.js'
import type { Content } from '../../../text/content.js'
import { fromString, type RangedText } from '../../../text/ranged-text.js'
import { isPlainData, writeJSON } from '../../../text/write-json.js'
import { COST } from '../../effort.js'
import type { InlineSource, Scope } from '../context.js'
import type { Outline } from './outline.js'

/** The plainest content that holds all of `content`. Only the caller's own functions and nodes are not data. */
export function toContent(content: RangedText): Content {
  if (!content.ranges.length) return content.text
  return isPlainData(content) ? writeJSON(content) : toAttributedText(content)
}

function toCode({ code, language, isOpen }: Extract<Outline, { type: 'code' }>, { slots }: Scope): Block {
  // A value may hold several words, and the language is the first.
  const [name] = slots.fillString(slots.markAsCode(language)).trim().split(/\s/, 1)
  return {
    type: 'code',
    text: toContent(slots.fill(fromString(slots.markAsCode(code)))),
    ...(name && { language: name }),
    ...(isOpen && { complete: false }),
  }
}

/** The block for `outline`. Its texts go to `read` in the order of the source. */
export function toBlock(outline: Outline, scope: Scope, read: (text: InlineSource) => Content): Block {
  const toBlocks = (outlines: readonly Outline[]): Block[] =>
    outlines.map((inner) => toBlock(inner, scope, read))
  switch (outline.type) {
    case 'paragraph':
      return { type: 'paragraph', text: read(outline.text) }
    case 'heading':
      return { type: 'heading', level: outline.level, text: read(outline.text) }
    case 'code':
      scope.effort.spend(COST.element)
      return toCode(outline, scope)
    case 'rule':
      return { type: 'rule' }
    case 'quote':
      return { type: 'quote', blocks: toBlocks(outline.blocks) }
    case 'list': {
      const { start, items } = outline
      const checked = items.map((item) => item.checked)
      const taskCount = checked.filter((state) => state !== null).length
      scope.effort.spend(taskCount * COST.element)
      return {
        type: 'list',
        ordered: start !== undefined,
        ...(start !== undefined && { start }),
        items: items.map((item) => toBlocks(item.blocks)),
        ...(taskCount > 0 && { checked }),
      }
    }
    case 'table': {
      const [head, ...rows] = outline.rows.map((row) => row.map(read))
      return { type: 'table', align: outline.align, head, rows }
    }
  }
}
