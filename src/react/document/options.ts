import type { ElementType, ReactNode } from 'react'
import type { BlockOptions } from '../../blocks/per-block.js'
import type { HighlightOptions, InlineComponents, RenderOptions, TextOptions } from '../../text/options.js'

/** The elements of a document that a component can stand in for. */
export type BlockTag =
  | 'p'
  | `h${1 | 2 | 3 | 4 | 5 | 6}`
  | 'blockquote'
  | 'ul'
  | 'ol'
  | 'li'
  | 'pre'
  | 'hr'
  | 'table'
  | 'thead'
  | 'tbody'
  | 'tr'
  | 'th'
  | 'td'

/** What `components.CodeBlock` gets. */
export interface CodeBlockProps {
  /** The plain text of the block. */
  readonly code: string
  /** The language that the block names, if any. */
  readonly language: string | undefined
  /** False while a streaming fence is open. */
  readonly complete: boolean
  /** The usual block, with its styles and matches. */
  readonly children: ReactNode
}

/** Your own components for inline and block elements. Each gets the props of the native element. */
export type BlockComponents = InlineComponents & { readonly [Tag in BlockTag]?: ElementType } & {
  /** Stands around each block of code, for a copy button, or in its place, for a diagram. */
  readonly CodeBlock?: ElementType<CodeBlockProps>
}

/** What applies to every block of a document. */
export interface DocumentOptions
  extends
    HighlightOptions,
    BlockOptions,
    Pick<TextOptions, 'textStyle' | 'linkSchemes'>,
    Pick<RenderOptions, 'onLinkClick'> {
  /** Your own component for an element. It replaces that element's default look. */
  readonly components?: BlockComponents
}
