// The walk through one block. Each function fills a slot, and must be called in reading order.
import type { Direction } from '../../blocks/direction.js'
import { firstText, type Part, type TextPart } from '../../blocks/outline.js'
import { OBJECT_CHARACTER } from '../../text/ranged-text.js'
import { readContent } from '../../text/read-content.js'
import {
  alertElement,
  cellElement,
  codeElement,
  detailsElement,
  element,
  footnotesElement,
  headingElement,
  itemElement,
  type ItemStart,
  noteElement,
  paragraphElement,
  type Setting,
  summaryElement,
  tableElement,
  type Task,
} from './elements.js'
import type { Footnotes } from './footnotes.js'
import type { Labels } from './labels.js'
import { isAlertKind, LOOKS } from './looks.js'
import { fill, type Rendered, type Slot, slotsForBlocks, slotsInOrder } from './slots.js'
import type { Texts } from './texts.js'

type PartOf<Kind extends Part['kind']> = Extract<Part, { kind: Kind }>

/** What holds throughout one top-level block, in one render. */
export interface Scope extends Pick<Setting, 'components' | 'isUnstyled'> {
  readonly labels: Required<Labels>
  readonly texts: Texts
  readonly footnotes: Footnotes
  /** The top-level block, and its `dir` attribute. */
  readonly top: Part
  readonly dir: Direction | undefined
  /** Its lines run right to left, by its own `dir` or the root's. */
  readonly isRightToLeft: boolean
}

function settingOf({ key }: Slot, { components, isUnstyled, top, dir }: Scope, part?: Part): Setting {
  return { components, isUnstyled, key, dir: part === top ? dir : undefined }
}

/** Renders `part`, which may be the `start` of an item, in `slot`. */
export function renderBlock(part: Part, slot: Slot, scope: Scope, start?: ItemStart): Rendered {
  switch (part.kind) {
    case 'text':
      return renderTextBlock(part, slot, scope, start)
    case 'rule': {
      const setting = settingOf(slot, scope, part)
      return fill(slot, { part, inputs: ['rule', setting] }, () => element('hr', {}, setting))
    }
    case 'quote':
      return renderQuote(part, slot, scope)
    case 'details':
      return renderDetails(part, slot, scope)
    case 'list':
      return renderList(part, slot, scope)
    case 'table':
      return renderTable(part, slot, scope)
    case 'footnotes':
      return renderFootnotes(part, slot, scope)
  }
}

function renderBlocks(parts: readonly Part[], parent: Slot, scope: Scope, start?: ItemStart): Rendered[] {
  const slots = slotsForBlocks(parent.children, parts)
  return parts.map((part, index) => renderBlock(part, slots[index], scope, index ? undefined : start))
}

function renderTextBlock(part: TextPart, slot: Slot, scope: Scope, start?: ItemStart): Rendered {
  const { block } = part
  const { labels } = scope
  const memo = { ...slot.memo }
  const text = scope.texts.render(part, memo, scope.isRightToLeft && block.type !== 'code')
  const setting = settingOf(slot, scope, part)
  if (block.type === 'code') {
    const words = { copy: labels.copy, copied: labels.copied }
    const own: Setting = scope.isRightToLeft ? { ...setting, dir: 'ltr' } : setting
    return fill(slot, { part, memo, inputs: [text, block, words, own] }, () =>
      codeElement(block, text, words, own),
    )
  }
  if (block.type === 'heading')
    return fill(slot, { part, memo, inputs: [text, block.level, block.id, block.align, setting] }, () =>
      headingElement(block, text, setting),
    )
  if (block.type === 'paragraph')
    return fill(slot, { part, memo, inputs: [text, block.align, start, 'paragraph', setting] }, () =>
      paragraphElement(block, text, start, setting),
    )
  return fill(slot, { part, memo, inputs: [text, labels.details, setting] }, () =>
    summaryElement(text, labels.details, setting),
  )
}

function renderQuote(part: PartOf<'quote'>, slot: Slot, scope: Scope): Rendered {
  const { alert } = part.block
  const setting = settingOf(slot, scope, part)
  const children = renderBlocks(part.parts, slot, scope)
  if (!isAlertKind(alert))
    return fill(slot, { part, children, inputs: ['quote', setting] }, (inner) =>
      element('blockquote', { children: inner }, setting, LOOKS.blockquote),
    )
  const title = scope.labels[alert]
  return fill(slot, { part, children, inputs: ['alert', alert, title, setting] }, (inner) =>
    alertElement(alert, title, inner, setting),
  )
}

function renderDetails(part: PartOf<'details'>, slot: Slot, scope: Scope): Rendered {
  const { block, summary, parts } = part
  const { texts } = scope
  const [summarySlot, ...slots] = slotsForBlocks(slot.children, [summary, ...parts])
  const shown = renderBlock(summary, summarySlot, scope)
  const { currentCount } = texts
  const hidden = parts.map((inner, index) => renderBlock(inner, slots[index], scope))
  const holdsCurrent = texts.currentCount > currentCount
  // As after the browser's own search, it stays open when the match moves on: the page would jump if it closed.
  const wasRevealed = holdsCurrent || !!slot.wasRevealed
  const isOpen = !!block.open || wasRevealed
  const setting = settingOf(slot, scope, part)
  const filling = { part, children: [shown, ...hidden], inputs: ['details', isOpen, holdsCurrent, setting] }
  return {
    ...fill(slot, filling, (inner) => detailsElement(isOpen, holdsCurrent, inner, setting)),
    wasRevealed,
  }
}

function startsWithParagraph([first]: readonly Part[]): boolean {
  return first?.kind === 'text' && first.block.type === 'paragraph'
}

/** The blocks of a list's item or of a note. */
function renderItemBlocks(parts: readonly Part[], slot: Slot, scope: Scope, task?: Task): Rendered[] {
  const isBare = parts.every(({ kind }, index) => !index || kind === 'list')
  return renderBlocks(parts, slot, scope, startsWithParagraph(parts) ? { isBare, task } : undefined)
}

/** The words that name a task. */
function nameOf([first]: readonly Part[]): string {
  return readContent(firstText(first)?.block.text, 'text').text.replaceAll(OBJECT_CHARACTER, '')
}

function renderList(part: PartOf<'list'>, slot: Slot, scope: Scope): Rendered {
  const { ordered, start, checked } = part.block
  const { components } = scope
  const isBulletless = !ordered && !components.li
  const isHanging = isBulletless && !components.ul
  let hasTasks = false

  const children = slotsInOrder(slot.children, part.items.length).map((itemSlot, index) => {
    const parts = part.items[index]
    const state = checked?.[index]
    const task = typeof state === 'boolean' ? { checked: state, name: nameOf(parts), isHanging } : undefined
    if (task) hasTasks = true
    const ownTask = startsWithParagraph(parts) ? undefined : task
    const look = task && (isBulletless ? LOOKS.bulletlessTask : LOOKS.task)
    const setting = settingOf(itemSlot, scope)
    const filling = {
      children: renderItemBlocks(parts, itemSlot, scope, task),
      inputs: ['item', ownTask, look, setting],
    }
    return fill(itemSlot, filling, (inner) => itemElement(inner, ownTask, look, setting))
  })

  const look = hasTasks && isHanging ? LOOKS.listWithHangingTasks : undefined
  const setting = settingOf(slot, scope, part)
  return fill(slot, { part, children, inputs: ['list', ordered, start, look, setting] }, (items) =>
    element(
      ordered ? 'ol' : 'ul',
      ordered && start !== 1 ? { start, children: items } : { children: items },
      setting,
      look,
    ),
  )
}

function renderTable(part: PartOf<'table'>, slot: Slot, scope: Scope): Rendered {
  const { block, rows } = part
  const children = slotsInOrder(slot.children, rows.length).map((rowSlot, row) => {
    const tag = row ? 'td' : 'th'
    const cells = slotsInOrder(rowSlot.children, rows[row].length).map((cellSlot, column) => {
      const memo = { ...cellSlot.memo }
      const text = scope.texts.render(rows[row][column], memo, scope.isRightToLeft)
      const align = block.align?.[column]
      const setting = settingOf(cellSlot, scope)
      return fill(cellSlot, { memo, inputs: [text, tag, align, setting] }, () =>
        cellElement(tag, text, align, setting),
      )
    })
    const setting = settingOf(rowSlot, scope)
    return fill(rowSlot, { children: cells, inputs: ['row', setting] }, (inner) =>
      element('tr', { children: inner }, setting),
    )
  })
  const setting = settingOf(slot, scope, part)
  return fill(slot, { part, children, inputs: ['table', setting] }, ([head, ...body]) =>
    tableElement(rows[0].length ? head : undefined, body, setting),
  )
}

function renderFootnotes(part: PartOf<'footnotes'>, slot: Slot, scope: Scope): Rendered {
  const { footnotes, labels } = scope
  const slots = slotsInOrder(slot.children, part.items.length)
  // All of them come first, since a later note may be what refers to an earlier one.
  const contents = part.items.map((parts, index) => renderItemBlocks(parts, slots[index], scope))
  const children = slots.map((noteSlot, index) => {
    const number = index + 1
    const label = footnotes.isReferenced(number) ? labels.backToReference(number) : undefined
    const setting = settingOf(noteSlot, scope)
    return fill(noteSlot, { children: contents[index], inputs: ['note', label, setting] }, (inner) =>
      noteElement(
        footnotes.noteId(number),
        inner,
        label !== undefined && footnotes.linkBack(number, label),
        setting,
      ),
    )
  })
  const setting = settingOf(slot, scope, part)
  return fill(slot, { part, children, inputs: ['footnotes', setting] }, (notes) =>
    footnotesElement(notes, setting),
  )
}
