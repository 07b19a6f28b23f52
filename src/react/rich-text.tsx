import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
  useMemo,
} from 'react'
import type { Block } from '../blocks/block.js'
import { toLookProps } from '../style/look-props.js'
import { readStyle } from '../style/read-style.js'
import { asOneCall } from '../support/limits.js'
import { toLook } from '../style/look.js'
import { BlockMemos } from './block-memos.js'
import { type DocumentOptions, renderBlocks } from './render-blocks.js'

/** The props of `<RichText>`. Those that are not its own go to the root `<div>`. */
export interface RichTextProps extends DocumentOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The document. */
  readonly blocks: readonly Block[] | null | undefined
}

/** A document of paragraphs, headings, quotes, lists, code and rules, with one search through all of it. */
export const RichText: ForwardRefExoticComponent<RichTextProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function RichText(
    props: RichTextProps,
    ref: ForwardedRef<HTMLDivElement>,
  ): ReactElement {
    const {
      blocks,
      textStyle,
      highlight,
      highlightStyle,
      activeIndex,
      activeStyle,
      onLinkClick,
      linkSchemes,
      components,
      ...native
    } = props
    const memos = useMemo(() => new BlockMemos(), [])
    memos.startRender()

    // Headings and code have a size and face of their own, relative to the root's. So the font goes there.
    const { font, fontDesign } = readStyle(textStyle, 'textStyle')
    const options: DocumentOptions = {
      textStyle: font || fontDesign ? [textStyle, { font: null, fontDesign: null }] : textStyle,
      highlight,
      highlightStyle,
      activeIndex,
      activeStyle,
      onLinkClick,
      linkSchemes,
      components,
    }
    return (
      <div
        {...native}
        ref={ref}
        style={{ ...toLookProps(toLook({ font, fontDesign })).style, ...native.style }}
      >
        {asOneCall(() => renderBlocks(blocks ?? [], options, memos))}
      </div>
    )
  })
