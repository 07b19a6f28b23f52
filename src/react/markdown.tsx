import {
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
} from 'react'
import type { MarkdownBlocksOptions } from '../formats/markdown/options.js'
import { type MarkdownDocument, readDocument } from '../formats/markdown/read-document.js'
import { toSource } from '../formats/source.js'
import type { RichTextProps } from './document/options.js'
import { useDocument } from './document/use-document.js'
import { useCommitted } from './use-committed.js'

/** The props of `<Markdown>`: the options of `markdownBlocks`, and the props of `<RichText>`. */
export interface MarkdownProps extends MarkdownBlocksOptions, Omit<RichTextProps, 'blocks'> {
  /** The source. */
  readonly children?: string | null | undefined
}

/** A Markdown document. When its source grows or changes, only the blocks that changed are parsed and rendered. */
export const Markdown: ForwardRefExoticComponent<MarkdownProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function Markdown(
    props: MarkdownProps,
    ref: ForwardedRef<HTMLDivElement>,
  ): ReactElement {
    const {
      children,
      values,
      attributes,
      autolink,
      images,
      breaks,
      streaming,
      gfm = true,
      frontMatter,
      math = !!props.components?.Formula,
      html,
      alerts,
      headingIds,
      syntax,
      ...rest
    } = props
    const source = toSource('Markdown', children)
    const options = {
      values,
      attributes,
      autolink,
      images,
      breaks,
      streaming,
      gfm,
      frontMatter,
      math,
      html,
      alerts,
      headingIds,
      syntax,
    }
    const { blocks, sourceMap } = useCommitted<MarkdownDocument>((last) =>
      readDocument(source, options, last),
    )
    return useDocument(Object.assign(rest, { blocks }), ref, sourceMap)
  })
