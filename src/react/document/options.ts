import type { ComponentPropsWithoutRef, ElementType, ReactNode } from 'react'
import type { AlertKind, Block } from '../../blocks/block.js'
import type { BlockOptions } from '../../blocks/per-block.js'
import type { HighlightOptions, InlineComponents, RenderOptions, TextOptions } from '../../text/options.js'
import type { Tags } from '../../text/tags.js'
import type { Labels } from './labels.js'

/** The elements of a document that a component can stand in for. */
export type BlockTag =
  | 'p'
  | `h${1 | 2 | 3 | 4 | 5 | 6}`
  | 'blockquote'
  | 'details'
  | 'summary'
  | 'ul'
  | 'ol'
  | 'li'
  | 'input'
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
  /** The rest of the fence's first line, if there is any. */
  readonly meta?: string | undefined
  /** False while a streaming fence is open. */
  readonly complete: boolean
  /** The words for a copy button. */
  readonly labels?: Pick<Required<Labels>, 'copy' | 'copied'>
  /** The document is `unstyled`, so it should get no `style` attribute. */
  readonly unstyled?: boolean
  /** The usual block, with its styles and matches. */
  readonly children: ReactNode
}

/** What `components.Table` gets. */
export interface TableProps {
  /** The plain text of each cell of the head. It is empty if the table has no head. */
  readonly head: readonly string[]
  /** The plain text of each cell of the other rows. */
  readonly rows: readonly (readonly string[])[]
  /** The usual table in its scroller, with its styles and matches. */
  readonly children: ReactNode
}

/** What `components.Alert` gets. */
export interface AlertProps {
  /** What the alert tells the reader. */
  readonly kind: AlertKind
  /** The word for its kind, from `labels`. */
  readonly title: string
  /** The direction of its blocks, if they have a `dir`. Put it on your element, and the title follows it. */
  readonly dir?: 'ltr' | 'rtl'
  /** Its blocks. */
  readonly children: ReactNode
}

/** Your own components for inline and block elements. Each gets the props of the native element. */
export type BlockComponents = InlineComponents & { readonly [Tag in BlockTag]?: ElementType } & {
  /** Stands around each block of code, for a copy button, or in its place, for a diagram. */
  readonly CodeBlock?: ElementType<CodeBlockProps>
  /** Stands around each table, for a toolbar, or in its place, for a chart. */
  readonly Table?: ElementType<TableProps>
  /** Takes the place of each alert, with its title. */
  readonly Alert?: ElementType<AlertProps>
  /** Takes the place of `<code>` in a line of text, and not in a block of code. There it wins over `code`. */
  readonly InlineCode?: ElementType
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
  /** Your own tags, such as `<think>`, each with its component. */
  readonly tags?: Tags
  /** Your own words for those of ours that a reader meets. */
  readonly labels?: Labels
  /** Leaves the looks to a stylesheet: nothing that Markdown or a search makes gets a `style` attribute. */
  readonly unstyled?: boolean
}

/** The props of `<RichText>`. Those that are not its own go to the root `<div>`. */
export interface RichTextProps extends DocumentOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The document. */
  readonly blocks: readonly Block[] | null | undefined
}
