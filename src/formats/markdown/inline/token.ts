import type { Target } from '../context.js'
import type { AttributeList } from './attribute-list.js'

/** One piece of inline Markdown. A `link` and `attributes` last until their `close`. */
export type Token =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'break'; readonly isHard: boolean }
  | Marks
  | { readonly kind: 'link'; readonly target: Target }
  | { readonly kind: 'attributes'; readonly list: AttributeList }
  | { readonly kind: 'close' }
  | { readonly kind: 'image'; readonly target: Target; readonly description: string }
  | { readonly kind: 'note'; readonly label: string }
  /** An edge of the label of a link that has not all arrived. Without an end, it runs to that of the text. */
  | { readonly kind: 'labelStart' | 'labelEnd' }

/** What a pair of marks means. */
export type Emphasis = 'em' | 'strong' | 'del'

/** Which ends of emphasis the characters around some marks let them be. */
export interface Flanking {
  readonly canOpen: boolean
  readonly canClose: boolean
}

/** An unbroken row of one mark. Pairing uses it up: it closes with its first marks, and opens with its last. */
export interface Marks extends Flanking {
  readonly kind: 'marks'
  readonly character: '*' | '_' | '~'
  readonly start: number
  readonly length: number
  /** How many are in no pair, and so are text. */
  unused: number
  /** How many styles it ends. */
  closes: number
  /** The styles that it starts, from the inside out. */
  readonly opens: Emphasis[]
  /** What ends the outermost of those. */
  closedBy: Marks | undefined
}

/** Ends the innermost open style. */
export const CLOSE: Token = { kind: 'close' }
