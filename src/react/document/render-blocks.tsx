import { Fragment, type ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import { firstText, type Part, type TextPart } from '../../blocks/outline.js'
import { OBJECT_CHARACTER } from '../../text/ranged-text.js'
import { readContent } from '../../text/read-content.js'
import type { DocumentTexts } from './document-texts.js'
import {
  cellElement,
  checkbox,
  codeElement,
  element,
  headingTag,
  tableElement,
  textElement,
} from './elements.js'
import type { Footnotes } from './footnotes.js'
import { LOOKS } from './looks.js'
import type { BlockComponents } from './options.js'
import type { Place } from './place.js'

type PartOf<Kind extends Part['kind']> = Extract<Part, { kind: Kind }>

/** A task's checkbox, as plain data so that it can be compared. */
interface Task {
  readonly checked: boolean
  readonly name: string
  /** It stands where the item's bullet would. */
  readonly isBullet: boolean
}

/** How the first paragraph of an item differs from others. */
interface Opening {
  /** It is the item's only one, so it needs no `<p>`. */
  readonly isBare: boolean
  readonly task?: Task
}

/** What finds a block its place again after it has moved: the text that it starts with, if that is cheap to read. */
export function signatureOf(part: Part): unknown {
  const content = firstText(part)?.block.text
  return typeof content === 'object' && content ? Reflect.get(content, 'text') : (content ?? part.kind)
}

function isParagraph(part: Part | undefined): boolean {
  return part?.kind === 'text' && part.block.type === 'paragraph'
}

/** Turns the outline of a document into elements, for one render. */
export class BlockRenderer {
  readonly #components: BlockComponents
  readonly #footnotes: Footnotes
  readonly #texts: DocumentTexts

  constructor(components: BlockComponents, texts: DocumentTexts, footnotes: Footnotes) {
    this.#components = components
    this.#footnotes = footnotes
    this.#texts = texts
  }

  #parts(parts: readonly Part[], parent: Place, opening?: Opening): ReactElement[] {
    const places = parent.bySignature(parts.map(signatureOf))
    return parts.map((part, index) => this.render(part, places[index], index ? undefined : opening))
  }

  /** The element of `part`. Parts must come in reading order. */
  render(part: Part, place: Place, opening?: Opening): ReactElement {
    const making = { components: this.#components, key: place.key }
    switch (part.kind) {
      case 'text':
        return this.#text(part, place, opening)
      case 'rule':
        return this.#recall(place, ['rule'], () => element('hr', {}, making))
      case 'quote': {
        const children = this.#parts(part.parts, place)
        return this.#recall(place, ['quote', children], () =>
          element('blockquote', { children }, { ...making, look: LOOKS.blockquote }),
        )
      }
      case 'details': {
        const children = this.#parts([part.summary, ...part.parts], place)
        return this.#recall(place, ['details', children], () =>
          jsx('details', { open: part.block.open, children }, place.key),
        )
      }
      case 'list':
        return this.#list(part, place)
      case 'table':
        return this.#table(part, place)
      case 'footnotes':
        return this.#notes(part, place)
    }
  }

  #recall(place: Place, inputs: readonly unknown[], create: () => ReactElement): ReactElement {
    return place.element([inputs, this.#components], create)
  }

  #text(part: TextPart, place: Place, opening: Opening | undefined): ReactElement {
    const { block } = part
    const making = { components: this.#components, key: place.key }
    const text = this.#texts.render(part, place)
    if (block.type === 'code')
      return this.#recall(place, [text, block], () => codeElement(block, text, making))
    const tag = block.type === 'heading' ? headingTag(block) : block.type === 'summary' ? 'summary' : 'p'
    return this.#recall(place, [text, tag, opening], () => {
      const task = opening?.task
      if (!task) return opening?.isBare ? jsx('span', text, place.key) : textElement(tag, text, {}, making)
      const children = (
        <>
          {checkbox(task.checked, task.name, task.isBullet)}
          {jsx('span', text)}
        </>
      )
      return opening.isBare ? jsx(Fragment, { children }, place.key) : element(tag, { children }, making)
    })
  }

  /** The blocks of a list item or a note. */
  #item(parts: readonly Part[], place: Place, task?: Task): ReactElement[] {
    const [first, ...rest] = parts
    const isBare = rest.every(({ kind }) => kind === 'list')
    return this.#parts(parts, place, isParagraph(first) ? { isBare, task } : undefined)
  }

  #list({ block: { ordered, start, checked }, items }: PartOf<'list'>, place: Place): ReactElement {
    const components = this.#components
    const isBullet = !ordered && !components.li
    const children = place.inOrder(items.length).map((itemPlace, index) => {
      const parts = items[index]
      const state = checked?.[index]
      const task = typeof state === 'boolean' ? { checked: state, name: nameOf(parts), isBullet } : undefined
      const inner = this.#item(parts, itemPlace, task)
      return this.#recall(itemPlace, ['item', inner, task], () => {
        const ownLine = task && !isParagraph(parts[0]) && checkbox(task.checked, task.name, isBullet)
        const look = task && isBullet ? LOOKS.bulletlessItem : undefined
        return element(
          'li',
          {
            children: ownLine ? (
              <>
                {ownLine}
                {inner}
              </>
            ) : (
              inner
            ),
          },
          { components, key: itemPlace.key, look },
        )
      })
    })
    const props = ordered && start !== 1 ? { start, children } : { children }
    return this.#recall(place, ['list', ordered, props], () =>
      element(ordered ? 'ol' : 'ul', props, { components, key: place.key }),
    )
  }

  #table({ block: { align }, rows }: PartOf<'table'>, place: Place): ReactElement {
    const components = this.#components
    const children = place.inOrder(rows.length).map((rowPlace, row) => {
      const cells = rowPlace.inOrder(rows[row].length).map((cellPlace, column) => {
        const text = this.#texts.render(rows[row][column], cellPlace)
        const tag = row ? 'td' : 'th'
        return this.#recall(cellPlace, [text, tag, align?.[column]], () =>
          cellElement(tag, text, align?.[column], { components, key: cellPlace.key }),
        )
      })
      return this.#recall(rowPlace, ['row', cells], () =>
        element('tr', { children: cells }, { components, key: rowPlace.key }),
      )
    })
    return this.#recall(place, ['table', children], () =>
      tableElement(children, { components, key: place.key }),
    )
  }

  #notes({ items }: PartOf<'footnotes'>, place: Place): ReactElement {
    const components = this.#components
    const footnotes = this.#footnotes
    const places = place.inOrder(items.length)
    // All of them come first, since a later note may be what refers to an earlier one.
    const contents = items.map((parts, index) => this.#item(parts, places[index]))
    const children = places.map((notePlace, index) => {
      const number = index + 1
      const isReferenced = footnotes.isReferenced(number)
      return this.#recall(notePlace, ['note', contents[index], isReferenced], () => {
        const inner = (
          <>
            {contents[index]}
            {isReferenced && footnotes.linkBack(number)}
          </>
        )
        return element(
          'li',
          { id: footnotes.noteId(number), children: inner },
          { components, key: notePlace.key },
        )
      })
    })
    return this.#recall(place, ['footnotes', children], () => (
      <section key={place.key} data-footnotes="" style={components.ol ? undefined : LOOKS.footnotes}>
        {element('ol', { children }, { components })}
      </section>
    ))
  }
}

/** The words that name a task. */
function nameOf([first]: readonly Part[]): string {
  return readContent(firstText(first)?.block.text, 'text').text.replaceAll(OBJECT_CHARACTER, '')
}
