import {
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
  useMemo,
} from 'react'
import { type ParsedDocument, readDocument } from '../formats/markdown/document/read-document.js'
import type { MarkdownBlocksOptions } from '../formats/markdown/options.js'
import { toSource } from '../formats/source.js'
import { RichText, type RichTextProps } from './rich-text.js'

/** The props of `<Markdown>`: the options of `markdownBlocks`, and the props of `<RichText>`. */
export interface MarkdownProps extends MarkdownBlocksOptions, Omit<RichTextProps, 'blocks'> {
  /** The source. */
  readonly children?: string | null | undefined
}

/**
 * A `readDocument` that passes on its last result. That only saves work and never changes the outcome, so a
 * render that React throws away does no harm.
 */
function createReader(): (source: string, options: MarkdownBlocksOptions) => ParsedDocument {
  let last: ParsedDocument | undefined
  return (source, options) => (last = readDocument(source, options, last))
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
      ...rest
    } = props
    // Server components have no refs, so the reader lives in a memo.
    const read = useMemo(() => createReader(), [])
    const options = { values, attributes, autolink, images, breaks, streaming, gfm, frontMatter }
    return <RichText {...rest} ref={ref} blocks={read(toSource('Markdown', children), options).blocks} />
  })
