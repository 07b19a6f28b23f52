// The walk through one block. Each function fills a seat, and must be called in reading order.
import type { ReactNode, RefCallback } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { BlockOf } from '../../blocks/block.js'
import type { Direction } from '../../blocks/direction.js'
import { firstText, type Part, type PartOf, type TextPart } from '../../blocks/outline.js'
import { recall } from '../../text/memo.js'
import { reject } from '../../support/diagnostics.js'
import { type AttributeRange, OBJECT_CHARACTER } from '../../text/ranged-text.js'
import { readContent } from '../../text/read-content.js'
import { checkTag, componentFor, type TagDefinitions } from '../../text/read-tags.js'
import { tagElement } from '../app-tags.js'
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
  rawElement,
  type ElementOptions,
  summaryElement,
  tableElement,
  type Task,
} from './elements.js'
import type { Footnotes } from './footnotes.js'
import type { Labels } from './labels.js'
import { isAlertKind, LOOKS } from './looks.js'
import {
  fill,
  type Rendered,
  type Seat,
  seatsBySignature,
  seatsForBlocks,
  seatsInOrder,
  signatureOf,
} from './seats.js'
import { textPropsOf, type Texts } from './texts.js'

type OuterPart = Exclude<Part, TextPart>

/** What holds throughout a document, in one render. */
export interface DocumentScope extends Pick<ElementOptions, 'components' | 'isUnstyled'> {
  readonly labels: Required<Labels>
  readonly tags: TagDefinitions
  /** The root's children cannot be counted to find a block's index, so each text has all of its path on the page. */
  readonly hasFullPaths: boolean
  readonly texts: Texts
  readonly footnotes: Footnotes
  /** The `dir` of the root. */
  readonly rootDir: string | undefined
}

/** What holds throughout one block of a sequence. */
export interface BlockScope extends Omit<DocumentScope, 'rootDir'> {
  /** Its `dir` attribute, and the blocks that get it: as a rule, that block alone. */
  readonly directed: readonly Part[]
  readonly dir: Direction | undefined
  /** Its lines run right to left, by its own `dir` or the root's. */
  readonly isRightToLeft: boolean
}

function optionsAt(
  { key }: Seat,
  { components, isUnstyled, directed, dir }: BlockScope,
  part?: Part,
): ElementOptions {
  return { components, isUnstyled, key, dir: dir && part && directed.includes(part) ? dir : undefined }
}

/** Renders `part`, which may be the `start` of an item, in `seat`. */
export function renderBlock(part: Part, seat: Seat, scope: BlockScope, start?: ItemStart): Rendered {
  if (part.kind === 'text') return renderTextBlock(part, seat, scope, start)
  if (part.kind === 'rows') return renderTable(part, seat, scope)
  const { block } = part
  switch (block.type) {
    case 'rule': {
      const options = optionsAt(seat, scope, part)
      return fill(seat, { part, inputs: ['rule', options] }, () => element('hr', {}, options))
    }
    case 'quote':
      return renderQuote(block, part, seat, scope)
    case 'details':
      return renderDetails(block, part, seat, scope)
    case 'list':
      return renderList(block, part, seat, scope)
    case 'footnotes':
      return renderFootnotes(part, seat, scope)
    case 'tag':
      return fillTag(block, { part, children: renderBlocks(part.groups[0], seat, scope) }, seat, scope)
    case 'raw':
      return renderRaw(block, part, seat, scope)
    case 'anchor': {
      const id = typeof block.id === 'string' ? block.id : undefined
      return fill(seat, { part, inputs: ['anchor', id] }, () => jsx('div', { id }, seat.key))
    }
  }
}

function renderBlocks(
  parts: readonly Part[],
  parent: Seat,
  scope: BlockScope,
  start?: ItemStart,
): Rendered[] {
  const seats = seatsForBlocks(parent.children, parts)
  return parts.map((part, index) => renderBlock(part, seats[index], scope, index ? undefined : start))
}

function renderTextBlock(part: TextPart, seat: Seat, scope: BlockScope, start?: ItemStart): Rendered {
  const { block } = part
  const { labels } = scope
  const memo = scope.texts.render(part, seat.memo, scope.isRightToLeft && block.type !== 'code')
  const text = textPropsOf(memo, part.path, scope.hasFullPaths)
  const options = optionsAt(seat, scope, part)
  if (block.type === 'code') {
    const words = { copy: labels.copy, copied: labels.copied }
    const own: ElementOptions = scope.isRightToLeft ? { ...options, dir: 'ltr' } : options
    return fill(seat, { part, memo, inputs: [text, block, words, own] }, () =>
      codeElement(block, text, words, own),
    )
  }
  if (block.type === 'heading')
    return fill(seat, { part, memo, inputs: [text, block.level, block.id, block.align, options] }, () =>
      headingElement(block, text, options),
    )
  if (block.type === 'paragraph')
    return fill(seat, { part, memo, inputs: [text, block.align, start, 'paragraph', options] }, () =>
      paragraphElement(block, text, start, options),
    )
  return fill(seat, { part, memo, inputs: [text, labels.details, options] }, () =>
    summaryElement(text, labels.details, options),
  )
}

function renderQuote({ alert }: BlockOf<'quote'>, part: OuterPart, seat: Seat, scope: BlockScope): Rendered {
  const options = optionsAt(seat, scope, part)
  const [parts] = part.groups
  if (!isAlertKind(alert))
    return fill(
      seat,
      { part, children: renderBlocks(parts, seat, scope), inputs: ['quote', options] },
      (inner) => element('blockquote', { children: inner }, options, LOOKS.blockquote),
    )
  // An `Alert` may ignore its `dir`, so the blocks in it get that too.
  const inside = scope.components.Alert && options.dir ? { ...scope, directed: parts } : scope
  const children = renderBlocks(parts, seat, inside)
  const title = scope.labels[alert]
  return fill(seat, { part, children, inputs: ['alert', alert, title, options] }, (inner) =>
    alertElement(alert, title, inner, options),
  )
}

/** Fills the seat of a `block` tag. `arrange` gives what its component gets for the elements of its blocks. */
export function fillTag(
  block: BlockOf<'tag'>,
  { part, children }: Pick<Rendered, 'part' | 'children'>,
  seat: Seat,
  { tags }: Pick<DocumentScope, 'tags'>,
  arrange?: () => ReactNode,
): Rendered {
  const tag = checkTag(block, 'blocks')
  const component = componentFor(tag, 'block', tags)
  // As a string, since an attribute may be named `__proto__`.
  return fill(seat, { part, children, inputs: ['tag', JSON.stringify(tag), component] }, (inner) =>
    tagElement(tag, component, inner.length ? (arrange?.() ?? inner) : undefined, seat.key),
  )
}

function renderRaw(block: BlockOf<'raw'>, part: OuterPart, seat: Seat, scope: BlockScope): Rendered {
  const { content } = block
  if (typeof content !== 'string') reject('blocks', 'each `raw` with a string as its `content`', content)
  const tag = checkTag(block, 'blocks')
  const component = componentFor(tag, 'raw', scope.tags)
  const options = optionsAt(seat, scope)
  return fill(seat, { part, inputs: ['raw', JSON.stringify(tag), component, content, options] }, () =>
    component && component !== true
      ? tagElement(tag, component, content, seat.key)
      : rawElement(content, options),
  )
}

function createOpener(): RefCallback<HTMLDetailsElement> {
  return (details) => details?.setAttribute('open', '')
}

function renderDetails(block: BlockOf<'details'>, part: OuterPart, seat: Seat, scope: BlockScope): Rendered {
  const [summary, ...parts] = part.groups[0]
  const { texts } = scope
  const [summarySeat, ...seats] = seatsForBlocks(seat.children, part.groups[0])
  const shown = renderBlock(summary, summarySeat, scope)
  const { currentCount } = texts
  const hidden = parts.map((inner, index) => renderBlock(inner, seats[index], scope))
  const holdsCurrent = texts.currentCount > currentCount
  // The reader may close it again. React calls a ref only when it is new, so each match gets one, and opens it once.
  const opener = holdsCurrent ? recall(seat.opener, texts.currentMatch, createOpener) : seat.opener
  const ref = holdsCurrent ? opener?.result : undefined
  // As after the browser's own search, it stays open when the match moves on: the page would jump if it closed.
  const isOpen = !!(block.open || opener)
  const options = optionsAt(seat, scope, part)
  const filling = { part, children: [shown, ...hidden], inputs: ['details', isOpen, ref, options] }
  return { ...fill(seat, filling, (inner) => detailsElement(isOpen, ref, inner, options)), opener }
}

function startsWithParagraph([first]: readonly Part[]): boolean {
  return first?.block.type === 'paragraph'
}

/** The blocks of a list's item or of a note. */
function renderItemBlocks(parts: readonly Part[], seat: Seat, scope: BlockScope, task?: Task): Rendered[] {
  const isBare = parts.every(({ block }, index) => !index || block.type === 'list')
  return renderBlocks(parts, seat, scope, startsWithParagraph(parts) ? { isBare, task } : undefined)
}

function wordsFor({ attribute }: AttributeRange): string | never[] {
  if (attribute.kind === 'image') return attribute.image.alt
  return attribute.kind === 'formula' ? attribute.formula.tex : []
}

/** The words that name a task, or if it has none, its images and formulas. */
function nameOf([first]: readonly Part[]): string {
  const { text, ranges } = readContent(firstText(first)?.block.text, 'text')
  const words = text.replaceAll(OBJECT_CHARACTER, '')
  return words.trim() ? words : ranges.flatMap(wordsFor).join(' ')
}

function renderList(block: BlockOf<'list'>, part: OuterPart, seat: Seat, scope: BlockScope): Rendered {
  const { ordered, start, checked } = block
  const { components } = scope
  const isBulletless = !ordered && !components.li
  const isHanging = isBulletless && !components.ul
  let hasTasks = false

  const signatures = part.groups.map(([first]) => signatureOf(first))
  const children = seatsBySignature(seat.children, signatures).map((itemSeat, index) => {
    const parts = part.groups[index]
    const state = checked?.[index]
    const task = typeof state === 'boolean' ? { checked: state, name: nameOf(parts), isHanging } : undefined
    if (task) hasTasks = true
    const ownTask = startsWithParagraph(parts) ? undefined : task
    const look = task && (isBulletless ? LOOKS.bulletlessTask : LOOKS.task)
    const options = optionsAt(itemSeat, scope)
    const filling = {
      children: renderItemBlocks(parts, itemSeat, scope, task),
      signature: signatures[index],
      inputs: ['item', ownTask, look, options],
    }
    return fill(itemSeat, filling, (inner) => itemElement(inner, ownTask, look, options))
  })

  const look = hasTasks && isHanging ? LOOKS.listWithHangingTasks : undefined
  const options = optionsAt(seat, scope, part)
  return fill(seat, { part, children, inputs: ['list', ordered, start, look, options] }, (items) =>
    element(
      ordered ? 'ol' : 'ul',
      ordered && start !== 1 ? { start, children: items } : { children: items },
      options,
      look,
    ),
  )
}

function renderTable(part: PartOf<'rows'>, seat: Seat, scope: BlockScope): Rendered {
  const { block, groups: rows } = part
  // The head is in another parent than the rest, so it never moves.
  const signatures = rows.map((cells, row) => row && cells.map(signatureOf).join('|'))
  const children = seatsBySignature(seat.children, signatures).map((rowSeat, row) => {
    const tag = row ? 'td' : 'th'
    const cells = seatsInOrder(rowSeat.children, rows[row].length).map((cellSeat, column) => {
      const cell = rows[row][column]
      const memo = scope.texts.render(cell, cellSeat.memo, scope.isRightToLeft)
      const text = textPropsOf(memo, cell.path, scope.hasFullPaths)
      const align = block.align?.[column]
      const options = optionsAt(cellSeat, scope)
      return fill(cellSeat, { memo, inputs: [text, tag, align, options] }, () =>
        cellElement(tag, text, align, options),
      )
    })
    const options = optionsAt(rowSeat, scope)
    return fill(rowSeat, { children: cells, signature: signatures[row], inputs: ['row', options] }, (inner) =>
      element('tr', { children: inner }, options),
    )
  })
  const options = optionsAt(seat, scope, part)
  return fill(seat, { part, children, inputs: ['table', options] }, (inner) =>
    tableElement(block, inner, options),
  )
}

function renderFootnotes(part: OuterPart, seat: Seat, scope: BlockScope): Rendered {
  const { footnotes, labels } = scope
  const seats = seatsInOrder(seat.children, part.groups.length)
  // All of them come first, since a later note may be what refers to an earlier one.
  const contents = part.groups.map((parts, index) => renderItemBlocks(parts, seats[index], scope))
  const children = seats.map((noteSeat, index) => {
    const number = index + 1
    const label = footnotes.isReferenced(number) ? labels.backToReference(number) : undefined
    const options = optionsAt(noteSeat, scope)
    return fill(noteSeat, { children: contents[index], inputs: ['note', label, options] }, (inner) =>
      noteElement(
        footnotes.noteId(number),
        inner,
        label !== undefined && footnotes.linkBack(number, label),
        options,
      ),
    )
  })
  const options = optionsAt(seat, scope, part)
  return fill(seat, { part, children, inputs: ['footnotes', options] }, (notes) =>
    footnotesElement(notes, options),
  )
}
