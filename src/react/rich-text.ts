import {
  type ComponentPropsWithoutRef,
  createElement,
  type CSSProperties,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react'
import { type Block, type TextBlock, visitBlocks } from '../runs/blocks.js'
import type { HighlightOptions, TextOptions } from '../runs/content.js'
import { type Memo, searchStages } from '../runs/pipeline.js'
import { toAttributes } from '../style/attributes.js'
import { toLook } from '../style/look.js'
import type { Styles } from '../style/text-style.js'
import { reject } from '../support/diagnostics.js'
import { BlockMemos } from './block-memos.js'
import type { InlineComponents, RenderOptions } from './render-options.js'
import { renderText } from './render-text.js'
import { useMemoCell } from './use-memo-cell.js'

type BlockTag = 'p' | `h${1 | 2 | 3 | 4 | 5 | 6}` | 'blockquote' | 'ul' | 'ol' | 'li' | 'pre' | 'hr'

/** Your own components for inline and block elements. Each gets the props of the native element. */
export type BlockComponents = InlineComponents & { readonly [Tag in BlockTag]?: ElementType }

/** The props of `<RichText>`. Those that are not its own go to the root `<div>`. */
export interface RichTextProps
  extends
    HighlightOptions,
    Pick<TextOptions, 'textStyle' | 'linkSchemes'>,
    Pick<RenderOptions, 'onLinkClick'>,
    Omit<ComponentPropsWithoutRef<'div'>, 'children'> {
  /** The document. */
  readonly blocks: readonly Block[] | null | undefined
  /** Your own component for an element. It replaces that element's default look. */
  readonly components?: BlockComponents
}

// Only what a browser's own stylesheet leaves hard to read. The greys are translucent, to suit any page.
const DEFAULT_STYLES: { readonly [Tag in BlockTag]?: CSSProperties } = {
  blockquote: { marginInline: 0, paddingInlineStart: '1em', borderInlineStart: '3px solid #8886' },
  pre: {
    padding: '0.75em 1em',
    borderRadius: 6,
    background: '#8882',
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  },
}

/** A rendered block. A paragraph also has a form without `<p>`, for a list item that has no other. */
interface Rendered {
  readonly type: Block['type']
  readonly render: (key: number, bare?: boolean) => ReactElement
}

function renderAll(blocks: readonly Rendered[], bareFirst?: boolean): ReactElement[] {
  return blocks.map(({ render }, index) => render(index, bareFirst && !index))
}

function isTight([first, ...rest]: readonly Rendered[]): boolean {
  return first?.type === 'paragraph' && rest.every(({ type }) => type === 'list')
}

function headingTag(level: unknown): BlockTag {
  if (typeof level !== 'number' || Number.isNaN(level))
    reject('blocks', 'headings with a `level` from 1 to 6', level)
  return `h${Math.min(Math.max(Math.round(level), 1), 6)}` as BlockTag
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
    const cell = useMemoCell<{ memos: BlockMemos }>()
    const memos = (cell.memos = new BlockMemos(cell.memos))
    const budget = { depth: 0 }
    let matchCount = 0

    const element = (tag: BlockTag, given: object, children?: ReactNode): ReactElement => {
      const component = components?.[tag]
      return createElement(
        component ?? tag,
        { ...(!component && { style: DEFAULT_STYLES[tag] }), ...given },
        children,
      )
    }

    // Headings and code have a size and face of their own, relative to the root's. So the font goes there.
    const { font, fontDesign } = toAttributes(textStyle, 'textStyle')
    const rootFont = toLook({ font, fontDesign })
    const blockStyle: Styles = font || fontDesign ? [textStyle, { font: null, fontDesign: null }] : textStyle

    const text = (block: TextBlock): Rendered => {
      const memo: Memo = memos.take(block.text)
      const tag = block.type === 'heading' ? headingTag(block.level) : block.type === 'code' ? 'code' : 'p'
      const options = { text: block.text, textStyle: blockStyle, highlight, linkSchemes }
      const searched = searchStages(memo, options, budget)
      const firstMatch = matchCount
      matchCount += searched.matches.length
      // Only the block that holds the current match sees the index, so the others are left alone when it moves.
      const isActive = activeIndex != null && activeIndex >= firstMatch && activeIndex < matchCount
      const { children, style } = renderText(
        memo,
        searched,
        {
          ...options,
          highlightStyle,
          activeStyle,
          activeIndex: isActive ? activeIndex - firstMatch : null,
          onLinkClick,
          components,
          as: components?.[tag],
        },
        searched.matches.length && firstMatch,
        budget,
      )
      return {
        type: block.type,
        render: (key, bare) => {
          if (block.type !== 'code') {
            const given = style ? { key, style } : { key }
            return bare ? createElement('span', given, children) : element(tag as BlockTag, given, children)
          }
          const className = block.language ? `language-${block.language}` : undefined
          return element(
            'pre',
            { key },
            createElement(components?.code ?? 'code', { className, style }, children),
          )
        },
      }
    }

    const rendered = visitBlocks<Rendered>(
      blocks ?? [],
      {
        text,
        rule: () => ({ type: 'rule', render: (key) => element('hr', { key }) }),
        quote: (inner) => ({
          type: 'quote',
          render: (key) => element('blockquote', { key }, renderAll(inner)),
        }),
        list: ({ ordered, start }, items) => ({
          type: 'list',
          render: (key) =>
            element(
              ordered ? 'ol' : 'ul',
              ordered && start !== 1 ? { key, start } : { key },
              items.map((item, index) => element('li', { key: index }, renderAll(item, isTight(item)))),
            ),
        }),
      },
      budget,
    )
    return createElement(
      'div',
      { ...native, ref, style: { ...rootFont, ...native.style } },
      renderAll(rendered),
    )
  })
