import type { Wrapper } from '../runs/run.js'
import type { Look } from '../style/declaration.js'
import type { SemanticTag } from '../style/style.js'
import type { InlineNode, Settings } from '../text/ranged-text.js'
import type { InlineFormula, InlineImage } from '../text/styled-run.js'
import type { TextRange } from '../unicode/range.js'

/** One thing to render. A `look` is what its own element declares. */
export type TreeNode =
  | ({ readonly kind: 'text'; readonly look: Look } & TextRange)
  | {
      readonly kind: 'image'
      readonly look: Look
      readonly start: number
      readonly image: InlineImage
      readonly settings: Settings
    }
  | {
      readonly kind: 'formula'
      readonly look: Look
      readonly start: number
      readonly formula: InlineFormula
      readonly settings: Settings
    }
  /** A node of the user's, in a span that it keeps for life. */
  | { readonly kind: 'wrapped'; readonly look: Look; readonly start: number; readonly inset: InlineNode }
  /** A node of the user's, or white space, with nothing of ours around it. */
  | { readonly kind: 'bare'; readonly content: InlineNode | string }
  /** An element of ours that declares what its children share. */
  | ({ readonly kind: 'span'; readonly tag: SemanticTag | 'span' } & Parent)
  | ({ readonly kind: 'wrapper'; readonly wrapper: Wrapper; readonly isPinned: boolean } & Parent)

/** What a node with children has. */
interface Parent extends TextRange {
  readonly look: Look
  readonly settings: Settings
  readonly children: readonly TreeNode[]
}

/** What goes in the root element, and what that declares. */
export interface Tree {
  readonly look: Look
  readonly nodes: readonly TreeNode[]
}

/** The element that a text goes in. */
export interface Root {
  /** Its HTML tag, unless it is a component. */
  readonly tag: string | undefined
  /** The user chose or styled it, so it may lay out its children as it likes. */
  readonly mayBeBox: boolean
  /** It is or holds the text of an SVG. */
  readonly isSvg: boolean
  /** No CSS of ours may stand in for a semantic element. */
  readonly isUnstyled: boolean
}
