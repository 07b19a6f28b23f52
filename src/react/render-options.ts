import type { ElementType, MouseEvent } from 'react'
import type { Stretch } from '../style/text-style.js'

/** A link that was clicked. */
export interface LinkClick extends Stretch {
  /** Where the link leads. */
  readonly url: string
}

/** Your own components for inline elements. Each gets the props of the native element. */
export type InlineComponents = {
  readonly [Tag in 'a' | 'mark' | 'strong' | 'em' | 'code' | 'del' | 'img']?: ElementType
}

/** What changes the elements but not the runs. */
export interface RenderOptions {
  /** Runs before a link is followed. `event.preventDefault()` keeps the page where it is. */
  readonly onLinkClick?: (event: MouseEvent<HTMLAnchorElement>, link: LinkClick) => void
  /** Your own component for an element, such as a router's link. */
  readonly components?: InlineComponents
}
