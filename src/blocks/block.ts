import type { Content } from '../text/content.js'

/** One block of a document. */
export type Block =
  | { readonly type: 'paragraph'; readonly text: Content }
  | { readonly type: 'heading'; readonly level: number; readonly text: Content }
  | { readonly type: 'quote'; readonly blocks: readonly Block[] }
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
      /** False while more of the code is on its way. */
      readonly complete?: boolean
    }
  | { readonly type: 'rule' }
  | {
      readonly type: 'table'
      /** For each column. */
      readonly align?: readonly ('left' | 'center' | 'right' | null)[]
      readonly head: readonly Content[]
      readonly rows: readonly (readonly Content[])[]
    }
  /** The notes that the style `{ footnote: n }` refers to, counted from 1. */
  | { readonly type: 'footnotes'; readonly items: readonly (readonly Block[])[] }

/** The blocks of one type. */
export type BlockOf<Type extends Block['type']> = Extract<Block, { type: Type }>

/** A block that holds text, or a cell of a table. */
export type TextBlock =
  | BlockOf<'paragraph' | 'heading' | 'code'>
  | { readonly type: 'cell'; readonly text: Content }

/** A block's index, then for each block around it: its index in a quote, its item and index there, or its row and column. */
export type BlockPath = readonly number[]

/** One value for every text of a document, or a function that gives each its own. */
export type PerBlock<Value> = Value | ((block: TextBlock, path: BlockPath) => Value)
