import type { Content } from '../text/content.js'
import type { AppTag } from '../text/tags.js'

/** Where the lines of a text stand. */
export type Align = 'left' | 'center' | 'right'

/** What an alert tells the reader. */
export type AlertKind = 'note' | 'tip' | 'important' | 'warning' | 'caution'

/** One block of a document. */
export type Block =
  | { readonly type: 'paragraph'; readonly text: Content; readonly align?: Align }
  | {
      readonly type: 'heading'
      readonly level: number
      readonly text: Content
      readonly align?: Align
      /** The `id` of its element, for links to it. */
      readonly id?: string
    }
  | {
      readonly type: 'quote'
      readonly blocks: readonly Block[]
      /** Makes it an alert, with a title that says this. */
      readonly alert?: AlertKind
    }
  | {
      readonly type: 'details'
      /** What shows while it is closed. If it is empty, `labels.details` does. */
      readonly summary: Content
      /** It starts open. */
      readonly open?: boolean
      readonly blocks: readonly Block[]
    }
  | {
      readonly type: 'list'
      readonly ordered?: boolean
      readonly start?: number
      readonly items: readonly (readonly Block[])[]
      /** For each item, whether its task is done, or null if it is not a task. */
      readonly checked?: readonly (boolean | null)[]
    }
  | {
      readonly type: 'code'
      readonly text: Content
      readonly language?: string
      /** The rest of the fence's first line, such as `title="a.ts"`. */
      readonly meta?: string
      /** False while more of the code is on its way. */
      readonly complete?: boolean
    }
  | { readonly type: 'rule' }
  | {
      readonly type: 'table'
      /** For each column. */
      readonly align?: readonly (Align | null)[]
      /** Empty if the table has no head. */
      readonly head: readonly Content[]
      readonly rows: readonly (readonly Content[])[]
    }
  /** The notes that the style `{ footnote: n }` refers to, counted from 1. */
  | { readonly type: 'footnotes'; readonly items: readonly (readonly Block[])[] }
  /** A `block` tag of the app's. */
  | (AppTag & { readonly type: 'tag'; readonly blocks: readonly Block[] })
  /** A `raw` tag of the app's. Its `content` is no text of the document, so it is not searched. */
  | (AppTag & { readonly type: 'raw'; readonly content: string })
  /** A target for `#links` between blocks. */
  | { readonly type: 'anchor'; readonly id: string }

/** The blocks of one type. */
export type BlockOf<Type extends Block['type']> = Extract<Block, { type: Type }>

/**
 * What each type of block holds: a `text`, `blocks`, `items` that are each some blocks, a table's `rows`, or nothing
 * that is text of the document. The outline reads this, and every other walk reads the outline.
 */
export const HOLDS = {
  paragraph: 'text',
  heading: 'text',
  quote: 'blocks',
  details: 'blocks',
  list: 'items',
  code: 'text',
  rule: 'nothing',
  table: 'rows',
  footnotes: 'items',
  tag: 'blocks',
  raw: 'nothing',
  anchor: 'nothing',
} as const satisfies Record<Block['type'], string>

/** What a block can hold. */
export type Held = (typeof HOLDS)[Block['type']]

/** The blocks that hold `Kind`. */
export type BlockHolding<Kind extends Held> = BlockOf<
  { [Type in Block['type']]: (typeof HOLDS)[Type] extends Kind ? Type : never }[Block['type']]
>

/** Whether `block`, which may come from stored data, holds `kind`. */
export function holds<Kind extends Held>(block: Block, kind: Kind): block is BlockHolding<Kind> {
  return HOLDS[block?.type] === kind
}

/** A block that holds text, a cell of a table, or the summary of a `details`. */
export type TextBlock =
  | BlockOf<'paragraph' | 'heading' | 'code'>
  | { readonly type: 'cell'; readonly text: Content }
  | { readonly type: 'summary'; readonly text: Content }

/**
 * A block's index, then for each block around it: its index in a quote, its item and index there, or its row and
 * column. In a `details`, the summary is 0 and the blocks start at 1.
 */
export type BlockPath = readonly number[]

/** Gives each text of a document its own value. */
export type ForBlock<Value> = (block: TextBlock, path: BlockPath) => Value

/** One value for every text of a document, or a function that gives each its own. */
export type PerBlock<Value> = Value | ForBlock<Value>
