import type { ReactElement, ReactNode } from 'react'
import type { Style } from '../style/style.js'
import type { TextRange } from '../unicode/range.js'
import type { RenderOptions, TextOptions } from './options.js'
import type { Names, Owner, Rendering } from './rendering.js'
import type { InlineFormula, InlineImage } from './styled-run.js'
import type { AppTag, TagComponent } from './tags.js'

/** A plain string and the attributes on its ranges, the later over the earlier. All content ends up as one. */
export interface RangedText {
  readonly text: string
  readonly ranges: readonly AttributeRange[]
}

/** An attribute and where it lies. It is never empty. */
export interface AttributeRange extends TextRange {
  readonly attribute: Attribute
}

/** All that a range can carry. A `node`, an `image`, a `formula` or an `emptyTag` covers one `OBJECT_CHARACTER`. */
export type Attribute =
  | Styling
  | Rendering
  | { readonly kind: 'settings'; readonly settings: Settings }
  | Host
  | InlineNode
  | { readonly kind: 'image'; readonly image: InlineImage }
  | { readonly kind: 'formula'; readonly formula: InlineFormula }
  | ({ readonly kind: 'tag' } & Tagged)
  | ({ readonly kind: 'emptyTag' } & Tagged)
  /** A target for `#links`, at the start of its range. */
  | { readonly kind: 'anchor'; readonly id: string }
  | Addition
  | Match

/** A style. If it gives the range an element that has state, it says whose that is. */
export type Styling =
  | { readonly kind: 'style'; readonly style: Style }
  | ({ readonly kind: 'style'; readonly style: Style; readonly names: Names | undefined } & Owner)

/** An inline tag of the app's. */
export interface Tagged {
  readonly tag: AppTag
  /** What `markdown` was given for it. A document looks in its own `tags` first. */
  readonly component?: TagComponent
}

/** The props that hold for a part of the text, because a nested `<StyledText>` can have its own. */
export interface Settings extends RenderOptions, Pick<TextOptions, 'linkSchemes'> {}

/** What we know of any element of the user's. */
interface Given {
  /** Its HTML tag, unless it is a component. */
  readonly tag: string | undefined
  /** Its place among its parent's children, by index and key, as React tells children apart. */
  readonly path: string
}

/** An element of the user's around its text. */
export interface Host extends Given {
  readonly kind: 'host'
  readonly element: ReactElement
}

/** Something of the user's that stands in the text as one character. */
export interface InlineNode extends Given {
  readonly kind: 'node'
  readonly node: ReactNode
  /**
   * An `icon` takes its look from the text, as a component or an `<svg>` may. An `embed`, such as an `<input>`, has
   * its own. An `empty` one is a host with no text for now, so it stands where a host would.
   */
  readonly role: 'icon' | 'embed' | 'empty'
  /** It may put text on the page that is not in the string. */
  readonly isOpaque: boolean
}

/** What an `after` added. A search or a quote passes over it. */
export interface Addition extends Pick<Given, 'path'> {
  readonly kind: 'addition'
}

/**
 * How a mark keeps the page's colours for other elements off its text. With `recolor`, each semantic element in it
 * takes the mark's colours. With `split`, the mark splits to go inside each semantic element and class. With
 * neither, only code is recoloured.
 */
export type MarkGuard = 'recolor' | 'split'

/** A match of `highlight`. */
export interface Match {
  readonly kind: 'match'
  readonly index: number
  readonly isActive: boolean
  readonly guard: MarkGuard | undefined
  /** Goes on the `<mark>` itself, on top of the text's own colours, so a mark never splits a background. */
  readonly paint: Style
  /** The rest of its style, which merges as any other does. */
  readonly style: Style
}

/** The character that stands for a node, an image or a formula. */
export const OBJECT_CHARACTER: string = '\ufffc'

/** The key under which an `AttributedText` holds its `RangedText`. Every copy of the library shares it. */
export const RANGED_TEXT: unique symbol = /* @__PURE__ */ Symbol.for('styled-text.ranged-text')

/** Whether `value` is an `AttributedText`. */
export function holdsRangedText(value: object): value is { readonly [RANGED_TEXT]: RangedText } {
  return RANGED_TEXT in value
}

/** Text with no attributes. */
export function fromString(text: string): RangedText {
  return { text, ranges: [] }
}

/** Whether the attribute stands in the text as one `OBJECT_CHARACTER`. */
export function isObject({ kind }: Attribute): boolean {
  return kind === 'node' || kind === 'image' || kind === 'formula' || kind === 'emptyTag'
}

/** Whether the range is an element of the content, which keeps its exact place, rather than a style. */
export function isElement({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'host' || isObject(attribute)
}

/** `content` with `attribute` under all of it. */
export function withBase(content: RangedText, attribute: Attribute): RangedText {
  const { text, ranges } = content
  return text ? { text, ranges: [{ start: 0, end: text.length, attribute }, ...ranges] } : content
}
