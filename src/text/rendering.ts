// A range that is an element of the app's, and the names by which a range's elements keep their state.
import type { ReactElement, ReactNode } from 'react'
import type { Style } from '../style/style.js'
import type { Stretch } from '../style/text-style.js'

/** What a `render` function is told. `text`, `start` and `end` are of the whole range, also when it is in pieces. */
export interface RenderInfo extends Stretch {
  /** This is the range's first piece, or its only one. */
  readonly isFirst: boolean
  /** This is the range's last piece, or its only one. */
  readonly isLast: boolean
}

/** An element that gets a range's content as its children, or a function of them. That is no component: it takes no hooks. */
export type RenderRange = ReactElement | ((children: ReactNode, info: RenderInfo) => ReactNode)

/** What an entry of `ranges` is known by, as a child is by its `key`. */
export type RangeId = string | number

/** How much of a passage lies in the texts of a document before this one, and after it. */
export interface Overhang {
  readonly before: number
  readonly after: number
}

/** A range that is an element of its own. With no `render`, it only gives its runs an id. */
export interface Rendering {
  readonly kind: 'rendered'
  readonly render: RenderRange | undefined
  readonly id?: RangeId | undefined
  /** Tells it from the other rendered ranges of its text. */
  readonly path: string
  /** The `style` of its entry, which stays inside it. */
  readonly ownStyle: Style
  /** It was written as a tag, so the emphasis written around it stays outside, even with no other text in it. */
  readonly isWritten?: boolean
  readonly overhang?: Overhang | undefined
}

/** An element that an entry can give a range. Each custom key gives its own. */
export type Role = 'rendered' | 'link' | 'button' | `custom ${string}`

/** What an entry is called in each of its roles: its id, or else its count among the entries with that role and no id. */
export type Names = { readonly [role in Role]?: string }

/** Whose element a link, a button or a custom style is. */
export interface Owner {
  readonly path: string
  /** The path holds an id, so the element's state must never go to another. */
  readonly hasId: boolean
}
