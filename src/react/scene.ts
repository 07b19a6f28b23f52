import type { RenderOptions } from '../text/options.js'
import type { TagDefinitions } from '../text/read-tags.js'

/** The link from the references in one text to one footnote. */
export interface NoteLink {
  readonly props: object
  /** The reference that the note links back to, if it is in this text. */
  readonly first: { readonly start: number; readonly id: string } | undefined
}

/** What a text takes from the document that it is in. */
export interface DocumentContext {
  /** The `data-match` of its first match; 0 by default. */
  readonly firstMatch?: number
  /** The current match began in an earlier text. */
  readonly continuesCurrent?: boolean
  /** By the number of the note. */
  readonly noteLinks?: Readonly<Record<number, NoteLink>>
  /** The components of its inline tags. */
  readonly tags?: TagDefinitions
  /** Only the user's own styles may give an element a `style`. */
  readonly isUnstyled?: boolean
  readonly isRightToLeft?: boolean
}

/** What every element of a text may depend on. */
export interface Manner extends Pick<RenderOptions, 'components'> {
  /** The page may show text that is not in the string, so each of our leaves says where in the string it starts. */
  readonly hasOffsets: boolean
  /** The text is drawn in an SVG. */
  readonly isSvg: boolean
  readonly isUnstyled: boolean
}

/** What only some elements of a text depend on. */
export interface Particulars
  extends
    Pick<RenderOptions, 'onLinkClick'>,
    Pick<DocumentContext, 'firstMatch' | 'continuesCurrent' | 'noteLinks'> {
  /** Some of the text runs right to left, which would turn the brackets and signs at the ends of code. */
  readonly isBidirectional: boolean
}

/** What rendering one text needs besides its tree. */
export interface Scene {
  readonly text: string
  /** The offsets of the line feeds that are rendered as `<br>`. */
  readonly breaks: readonly number[] | undefined
  readonly manner: Manner
  readonly details: Particulars
}
