import type { Style } from '../style/style.js'
import type { CustomValue, TextStyle } from '../style/text-style.js'
import type { Addition, Attribute, Host, Match, Settings } from '../text/ranged-text.js'
import type { Owner, Rendering, Role } from '../text/rendering.js'
import type { TextRange } from '../unicode/range.js'

/** A range throughout which nothing changes. */
export interface Run extends TextRange {
  readonly style: Style
  /** What surrounds it, from the outside in. */
  readonly wrappers: readonly Wrapper[]
  /** What stands in it. */
  readonly inset: Inset
  readonly settings: Settings
  readonly owners: Owners
}

/** Whose its link, button and custom styles are. That never keeps two runs apart, so it is no part of a wrapper. */
export type Owners = { readonly [role in Role]?: Owner | undefined }

/**
 * What stays one element while styles change inside it. Neighbouring runs share a wrapper while theirs are equal, so
 * a kind whose equal neighbours must stay two things holds its own range.
 */
export type Wrapper =
  | (Host & TextRange)
  | RenderedRange
  | { readonly kind: 'link'; readonly url: string }
  | ({ readonly kind: 'footnote'; readonly number: number } & TextRange)
  | ({
      readonly kind: 'button'
      readonly onClick: Exclude<TextStyle['onClick'], false | null | undefined>
    } & TextRange)
  | ({ readonly kind: 'custom'; readonly name: string } & CustomValue)
  | Match
  | Addition

/** A rendered range as a whole. */
export type RenderedRange = Rendering & TextRange

/** Text, a node, an image or a formula. The `src` of an image is empty if its scheme is not allowed. */
export type Inset = { readonly kind: 'text' } | Extract<Attribute, { kind: 'node' | 'image' | 'formula' }>
