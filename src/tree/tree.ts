import type { Wrapper } from '../runs/run.js'
import type { Look } from '../style/declaration.js'
import type { SemanticTag } from '../style/style.js'
import type { InlineNode, Settings } from '../text/ranged-text.js'
import type { Owner } from '../text/rendering.js'
import type { InlineFormula, InlineImage } from '../text/styled-run.js'
import type { TextRange } from '../unicode/range.js'

/** One thing to render, and the range that it shows. */
export type TreeNode = TextNode | InsetNode | BareNode

/** A node that holds text. */
export type TextNode =
  | ({ readonly kind: 'text' } & Styled)
  /** An element of ours that declares what its children share. */
  | ({ readonly kind: 'span'; readonly tag: SemanticTag | 'span' } & Parent)
  | ({
      readonly kind: 'wrapper'
      readonly wrapper: Wrapper
      readonly owner: Owner | undefined
      readonly isPinned: boolean
    } & Parent)

/** What stands in the text as one character, in a span that it keeps for life. */
export type InsetNode =
  | ({ readonly kind: 'image'; readonly image: InlineImage; readonly settings: Settings } & Styled)
  | ({ readonly kind: 'formula'; readonly formula: InlineFormula; readonly settings: Settings } & Styled)
  | ({ readonly kind: 'wrapped'; readonly inset: InlineNode } & Styled)

/** A node of the user's, or white space, with nothing of ours around it. */
interface BareNode extends TextRange {
  readonly kind: 'bare'
  readonly content: InlineNode | string
}

/** A node with an element of its own. */
interface Styled extends TextRange {
  /** What that element declares. */
  readonly look: Look
}

/** What a node with children has. */
interface Parent extends Styled {
  readonly settings: Settings
  readonly children: readonly TreeNode[]
}

/** What goes in the root element, and what that declares. */
export interface Tree {
  readonly look: Look
  readonly nodes: readonly TreeNode[]
  /** No run has had an effect beyond the seams around it, so the parts between seams can be built apart. */
  readonly isRegular: boolean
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
