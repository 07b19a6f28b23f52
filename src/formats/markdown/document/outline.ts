import type { Token } from 'markdown-exit/core'
import type { InlineSource, LinkDefinition } from '../context.js'
import type { OpenToken } from '../streaming/open-block.js'
import { unescape } from './block-parser.js'

type Alignment = 'left' | 'center' | 'right' | null

/** A block whose texts are still Markdown. It depends on its own lines alone, unlike what its texts become. */
export type Outline =
  | { readonly type: 'paragraph'; readonly text: InlineSource }
  | { readonly type: 'heading'; readonly level: number; readonly text: InlineSource }
  | { readonly type: 'code'; readonly code: string; readonly language: string; readonly isOpen: boolean }
  | { readonly type: 'rule' }
  | { readonly type: 'quote'; readonly blocks: readonly Outline[] }
  | { readonly type: 'list'; readonly start: number | undefined; readonly items: readonly Item[] }
  | { readonly type: 'table'; readonly align: readonly Alignment[]; readonly rows: readonly InlineSource[][] }

/** An item of a list. `checked` is null unless it is a task. */
export interface Item {
  readonly checked: boolean | null
  readonly blocks: readonly Outline[]
}

/** A footnote, as `[^label]: …` defines it. */
export interface Note {
  readonly label: string
  readonly blocks: readonly Outline[]
}

/** What some lines of a document hold. */
export interface Contents {
  readonly blocks: readonly Outline[]
  readonly links: readonly (LinkDefinition & { readonly label: string })[]
  readonly notes: readonly Note[]
}

const CHECKBOX: RegExp = /^\[([ xX])\](?:\s+|$)/

function toTask(blocks: readonly Outline[]): Item {
  const first: Outline | undefined = blocks[0]
  const box = first?.type === 'paragraph' && CHECKBOX.exec(first.text.source)
  if (!box) return { checked: null, blocks }
  const text = { ...first.text, source: first.text.source.slice(box[0].length) }
  return { checked: box[1] !== ' ', blocks: [{ type: 'paragraph', text }, ...blocks.slice(1)] }
}

/** The code of an open fence, less a last line that is turning into the closing fence. */
function withoutHalfAFence(code: string, fence: string): string {
  const lastLine = code.lastIndexOf('\n') + 1
  const marks = code.slice(lastLine).trimStart()
  return marks && fence.startsWith(marks) ? code.slice(0, Math.max(lastLine - 1, 0)) : code
}

function toCode(token: Token, open: OpenToken | undefined): Outline {
  const code = token.content.endsWith('\n') ? token.content.slice(0, -1) : token.content
  const [language] = unescape(token.info).trim().split(/\s/, 1)
  if (!open?.isMidLine) return { type: 'code', code, language, isOpen: !!open }
  const stopsInLanguage = !token.content && token.info.trimStart() === language
  return {
    type: 'code',
    code: withoutHalfAFence(code, token.markup),
    language: stopsInLanguage ? '' : language,
    isOpen: true,
  }
}

function alignmentOf(cell: Token): Alignment {
  const style = cell.attrGet('style')
  return (['left', 'center', 'right'] as const).find((side) => style?.endsWith(side)) ?? null
}

/** Turns the flat tokens of whole blocks into trees, and takes the definitions out of them. */
export function toContents(tokens: readonly Token[], gfm: boolean, open: OpenToken | undefined): Contents {
  const links: Contents['links'][number][] = []
  const notes: Note[] = []
  let next = 0

  /** Reads each child of the container that was just opened, and steps over the token that closes it. */
  function readChildren<Child>(read: (token: Token) => Child | undefined): Child[] {
    const children: Child[] = []
    while (next < tokens.length) {
      const token = tokens[next++]
      if (token.nesting < 0) break
      const child = read(token)
      if (child) children.push(child)
    }
    return children
  }

  function readText(isCell: boolean = false): InlineSource {
    const [token] = readChildren((inline) => inline)
    return { source: token.content, ending: token === open?.token ? open.ending : 'closed', isCell }
  }

  function readItem(): Item {
    const blocks = readChildren(readBlock)
    return gfm ? toTask(blocks) : { checked: null, blocks }
  }

  function readTable(): Outline {
    const align: Alignment[] = []
    const readCell = (cell: Token): InlineSource => {
      if (cell.tag === 'th') align.push(alignmentOf(cell))
      return readText(true)
    }
    const rowGroups = readChildren(() => readChildren(() => readChildren(readCell)))
    return { type: 'table', align, rows: rowGroups.flat() }
  }

  function readNote(label: string): void {
    // Its place in the list comes before that of any note inside it.
    const note = { label, blocks: [] as Outline[] }
    notes.push(note)
    note.blocks = readChildren(readBlock)
  }

  function readBlock(token: Token): Outline | undefined {
    switch (token.type) {
      case 'paragraph_open':
        return { type: 'paragraph', text: readText() }
      case 'heading_open':
        return { type: 'heading', level: Number(token.tag[1]), text: readText() }
      case 'fence':
      case 'code_block':
        return toCode(token, token === open?.token ? open : undefined)
      case 'hr':
        return { type: 'rule' }
      case 'blockquote_open':
        return { type: 'quote', blocks: readChildren(readBlock) }
      case 'bullet_list_open':
        return { type: 'list', start: undefined, items: readChildren(readItem) }
      case 'ordered_list_open':
        return { type: 'list', start: Number(token.attrGet('start') ?? 1), items: readChildren(readItem) }
      case 'table_open':
        return readTable()
      case 'note_open':
        readNote(token.info)
        break
      case 'reference_definition':
        links.push(token.meta)
    }
    return undefined
  }

  return { blocks: readChildren(readBlock), links, notes }
}
