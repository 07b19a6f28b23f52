import type { ElementType, MouseEvent } from 'react'
import type { Selector } from '../select/selector.js'
import type { SemanticTag } from '../style/style.js'
import type { Stretch, Styles } from '../style/text-style.js'
import type { Content, Replacements } from './content.js'
import type { RangeId, RenderRange } from './rendering.js'
import type { InlineFormula } from './styled-run.js'

/** An entry of `ranges`: some parts of the text, and a style or an element for them. */
export interface StyleRange {
  /** The ranges to style or render. */
  readonly at: Selector
  /** Laid over whatever is there. */
  readonly style?: Styles
  /** Your own element around each range, or a function that makes it. The text inside is still styled and searched. */
  readonly render?: RenderRange | false | 0 | '' | null | undefined
  /** Keeps the state and focus of the range's element while entries and text change, as `key` does in a list. */
  readonly id?: RangeId | null | undefined
}

/** The text, and the styles and replacements that make it what is shown. */
export interface TextOptions {
  /** The content. It takes the place of `children`. */
  readonly text?: Content
  /** The content, when there is no `text`. */
  readonly children?: Content
  /** The base style, under everything else. */
  readonly textStyle?: Styles
  /** Styles and elements for parts of the text, the later over the earlier. Falsy entries are skipped. */
  readonly ranges?: readonly (StyleRange | false | 0 | '' | null | undefined)[] | false | null
  /** Parts of the text to swap for other content, after `ranges`. */
  readonly replacements?: Replacements | false | null
  /** Schemes to allow in links and images, besides `http`, `https`, `mailto`, `tel` and `sms`. */
  readonly linkSchemes?: readonly string[]
}

/** What to mark, and how. */
export interface HighlightOptions {
  /** What to mark in the text as shown. A bare string is a forgiving search. */
  readonly highlight?: Selector
  /** The look of every match, over the colours of the page's `<mark>`. */
  readonly highlightStyle?: Styles
  /** The index of the current match. */
  readonly activeIndex?: number | null
  /** The look of the current match, over `highlightStyle`; black on orange by default. */
  readonly activeStyle?: Styles
}

/** Everything that decides the runs. */
export interface RunOptions extends TextOptions, HighlightOptions {}

/** A link that was clicked. */
export interface LinkClick extends Stretch {
  /** Where the link leads. */
  readonly url: string
}

/** The inline elements that a component can stand in for. */
export type InlineTag = 'a' | 'mark' | 'img' | SemanticTag

/** Your own components for inline elements. Each gets the props of the native element. */
export type InlineComponents = { readonly [Tag in InlineTag]?: ElementType } & {
  /** Draws each formula. Without it, the TeX is shown in a `<code>`. */
  readonly Formula?: ElementType<InlineFormula>
}

/** What changes the elements but not the runs. */
export interface RenderOptions {
  /** Runs before a link is followed. `event.preventDefault()` keeps the page where it is. */
  readonly onLinkClick?: (event: MouseEvent<HTMLAnchorElement>, link: LinkClick) => void
  /** Your own component for an element, such as a router's link. */
  readonly components?: InlineComponents
}
