// What the block stage hands to the inline stage. A draft is a block whose texts are still Markdown. It depends on
// its own lines alone, unlike what its texts become.

import type { AlertKind, Align } from '../../blocks/block.js'
import type { WrittenTag } from './html/tags.js'
import type { Mark } from './inlines/mark.js'
import type { Target } from './targets.js'
import { type Traced, trimTraced } from './traced.js'

/**
 * How a text ends. Nothing can be added to a `closed` one. An `open` one has stopped after white space, and a
 * `cut` one perhaps in the middle of a word, a mark or an address.
 */
export type Ending = 'closed' | 'open' | 'cut'

/** How a source ends that is still arriving. */
export function endingOf(source: string): Ending {
  return /\s/.test(source.slice(-1)) ? 'open' : 'cut'
}

/** How a text is read. */
export type TextKind =
  /** Inline Markdown. */
  | 'prose'
  /** The same on one line, where tags are the only way to start another. */
  | 'heading'
  | 'cell'
  /** The same between tags, where a newline is white space. */
  | 'html'
  /** Tags and entities alone. */
  | 'pre'
  /** No marks at all. */
  | 'code'
  /** The TeX of one display formula. */
  | 'formula'

/** The source of one text, without the marks of the blocks that it is in. Values are slots in it. */
export interface DraftText extends Traced {
  readonly kind: TextKind
  readonly ending: Ending
  /** The marks of the HTML elements around it, the outermost first. They are empty, and stand at its start. */
  readonly around?: readonly Mark[]
  /** The texts that it is made of, if it shows several blocks. Its own source is theirs, with a newline between each two. */
  readonly lines?: readonly TextLine[]
}

/** A text on a line of its own, after the bullet of the item that it starts. */
export interface TextLine {
  readonly lead: string
  readonly text: DraftText
}

/** `traced` as a text to read. */
export function toDraftText({ text, origins }: Traced, kind: TextKind, ending: Ending = 'closed'): DraftText {
  return { text, origins, kind, ending }
}

/** `text` without its first `length` characters and the white space after them. */
export function dropStart(text: DraftText, length: number): DraftText {
  return toDraftText(trimTraced(text, length), text.kind, text.ending)
}

/** The text of a cell that a row lacks. */
export const NO_TEXT: DraftText = { text: '', origins: [], kind: 'cell', ending: 'closed' }

/** An item of a list. `checked` is null unless it is a task. */
export interface DraftItem {
  readonly checked: boolean | null
  readonly blocks: readonly Draft[]
}

/** A block whose texts are still Markdown. */
export type Draft =
  | { readonly type: 'paragraph'; readonly text: DraftText; readonly align?: Align }
  | { readonly type: 'heading'; readonly level: number; readonly text: DraftText; readonly align?: Align }
  | { readonly type: 'code'; readonly text: DraftText; readonly language: string; readonly meta?: string }
  | { readonly type: 'rule' }
  | { readonly type: 'anchor'; readonly name: string }
  /** The two edges of a `block` tag of the app's. They always come in pairs, around the drafts that it holds. */
  | { readonly type: 'tagStart'; readonly tag: WrittenTag }
  | { readonly type: 'tagEnd'; readonly complete: boolean }
  | { readonly type: 'raw'; readonly tag: WrittenTag; readonly content: string; readonly complete: boolean }
  | { readonly type: 'quote'; readonly blocks: readonly Draft[]; readonly alert?: AlertKind }
  | { readonly type: 'list'; readonly start: number | undefined; readonly items: readonly DraftItem[] }
  | {
      readonly type: 'table'
      readonly align: readonly (Align | null)[]
      readonly head: readonly DraftText[]
      readonly rows: readonly (readonly DraftText[])[]
    }
  | {
      readonly type: 'details'
      readonly summary: DraftText
      readonly open: boolean
      readonly blocks: readonly Draft[]
    }

/** What `[label]: url "title"` says. */
export interface LinkDefinition {
  /** As `normalizeLabel` gives it. */
  readonly label: string
  readonly target: Target
}

/** What `[^label]: …` says. */
export interface NoteDefinition {
  /** As `normalizeLabel` gives it. */
  readonly label: string
  readonly blocks: readonly Draft[]
}
