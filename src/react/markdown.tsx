import {
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  memo,
  type ReactElement,
  type RefAttributes,
} from 'react'
import type { Block } from '../blocks/block.js'
import type { MarkdownBlocksOptions } from '../formats/markdown/options.js'
import { type MarkdownDocument, readDocument } from '../formats/markdown/read-document.js'
import { isOption } from '../formats/markdown/settings.js'
import { toSource } from '../formats/source.js'
import { isEqual } from '../text/equal.js'
import type { RichTextProps } from './document/options.js'
import { useDocument } from './document/use-document.js'
import { useCommitted } from './use-committed.js'

/** The props of `<Markdown>`: the options of `markdownBlocks`, and the props of `<RichText>`. */
export interface MarkdownProps extends MarkdownBlocksOptions, Omit<RichTextProps, 'blocks'> {
  /** The source. */
  readonly children?: string | null | undefined
}

/** The props that are not for the parser alone, with `blocks` in place of the source. */
function toRichTextProps(props: MarkdownProps, blocks: readonly Block[]): RichTextProps {
  const rest: Record<string, unknown> = {}
  for (const name in props) if (name !== 'children' && !isOption(name)) rest[name] = Reflect.get(props, name)
  return Object.assign(rest, { blocks, tags: props.tags })
}

function MarkdownRoot(props: MarkdownProps, ref: ForwardedRef<HTMLDivElement>): ReactElement {
  const source = toSource('Markdown', props.children)
  const { gfm = true, math = !!props.components?.Formula } = props
  const options = { ...props, gfm, math }
  const { blocks, sourceMap } = useCommitted<MarkdownDocument>((last) => readDocument(source, options, last))
  return useDocument(toRichTextProps(props, blocks), ref, sourceMap)
}

/** A Markdown document. When its source grows or changes, only the blocks that changed are parsed and rendered. */
export const Markdown: ForwardRefExoticComponent<MarkdownProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ Object.assign(
    // A chat renders all its messages at each step of the last one. React compares the refs itself.
    /* @__PURE__ */ memo(/* @__PURE__ */ forwardRef(MarkdownRoot), isEqual),
    { displayName: 'Markdown' },
  )
