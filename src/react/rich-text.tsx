import {
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
  useId,
  useMemo,
} from 'react'
import type { Block } from '../blocks/block.js'
import { checkBlockOptions } from '../blocks/per-block.js'
import { toLookProps } from '../style/look-props.js'
import { toLook } from '../style/look.js'
import { readStyle } from '../style/read-style.js'
import { asOneCall } from '../support/limits.js'
import { DocumentRenderer } from './document/document-renderer.js'
import type { DocumentOptions } from './document/options.js'
import { useLatest } from './use-latest.js'

/** The props of `<RichText>`. Those that are not its own go to the root `<div>`. */
export interface RichTextProps extends DocumentOptions, Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The document. */
  readonly blocks: readonly Block[] | null | undefined
}

/** A document of paragraphs, headings, quotes, lists, code, tables and notes, with one search through all of it. */
export const RichText: ForwardRefExoticComponent<RichTextProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function RichText(
    props: RichTextProps,
    ref: ForwardedRef<HTMLDivElement>,
  ): ReactElement {
    const {
      blocks,
      ranges,
      replacements,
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
    const renderer = useMemo(() => new DocumentRenderer(), [])
    const id = useId()
    checkBlockOptions(props)

    // Headings and code have a size and face of their own, relative to the root's. So the font goes there.
    const { font, fontDesign } = readStyle(textStyle, 'textStyle')
    const options: DocumentOptions = {
      textStyle: font || fontDesign ? [textStyle, { font: null, fontDesign: null }] : textStyle,
      highlight,
      highlightStyle,
      activeIndex,
      activeStyle,
      onLinkClick: useLatest(onLinkClick),
      linkSchemes,
      components,
      ranges,
      replacements,
    }
    const children = asOneCall(() => renderer.render(blocks ?? [], options, id))
    const fontStyle = toLookProps(toLook({ font, fontDesign })).style
    return (
      <div
        {...native}
        ref={ref}
        data-st-blocks={children.length}
        style={{ overflowWrap: 'break-word', ...fontStyle, ...native.style }}
      >
        {children}
      </div>
    )
  })
