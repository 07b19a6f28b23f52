import { createElement, type CSSProperties, type ElementType, type ReactElement, type ReactNode } from 'react'
import { type Block, type BlockVisitor, type TextBlock, visitBlocks } from '../blocks/block.js'
import type { HighlightOptions, InlineComponents, RenderOptions, TextOptions } from '../text/options.js'
import { searchStages } from '../runs/pipeline.js'
import { reject } from '../support/diagnostics.js'
import type { BlockMemos } from './block-memos.js'
import { type RenderedText, renderText } from './render-text.js'

type BlockTag = 'p' | `h${1 | 2 | 3 | 4 | 5 | 6}` | 'blockquote' | 'ul' | 'ol' | 'li' | 'pre' | 'hr'

/** Your own components for inline and block elements. Each gets the props of the native element. */
export type BlockComponents = InlineComponents & { readonly [Tag in BlockTag]?: ElementType }

/** What applies to every block of a document. */
export interface DocumentOptions
  extends
    HighlightOptions,
    Pick<TextOptions, 'textStyle' | 'linkSchemes'>,
    Pick<RenderOptions, 'onLinkClick'> {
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

/** A block that waits for its key. A `bare` paragraph has no `<p>`, as in a list item that has no other. */
interface Pending {
  readonly type: Block['type']
  readonly render: (key: number, bare?: boolean) => ReactElement
}

function renderAll(blocks: readonly Pending[], bareFirst?: boolean): ReactElement[] {
  return blocks.map(({ render }, index) => render(index, bareFirst && !index))
}

function isTight([first, ...rest]: readonly Pending[]): boolean {
  return first?.type === 'paragraph' && rest.every(({ type }) => type === 'list')
}

/** The element that holds the text of `block`. */
function textTag(block: TextBlock): BlockTag | 'code' {
  if (block.type !== 'heading') return block.type === 'code' ? 'code' : 'p'
  if (!Number.isFinite(block.level)) reject('blocks', 'headings with a `level` from 1 to 6', block.level)
  return `h${Math.min(Math.max(Math.round(block.level), 1), 6)}` as BlockTag
}

/** The elements of a document, with its matches counted through all of it. */
export function renderBlocks(
  blocks: readonly Block[],
  options: DocumentOptions,
  memos: BlockMemos,
): ReactElement[] {
  const { components, activeIndex } = options
  let matchCount = 0

  const element = (tag: BlockTag | 'code', props: object, children?: ReactNode): ReactElement => {
    const component = components?.[tag]
    const style = !component && tag !== 'code' && DEFAULT_STYLES[tag]
    return createElement(component ?? tag, style ? { style, ...props } : props, children)
  }

  const textOf = (block: TextBlock): RenderedText => {
    const memo = memos.take(block.text)
    const searched = searchStages(memo, { ...options, text: block.text })
    const firstMatch = matchCount
    matchCount += searched.matches.length
    // A block sees only the numbers that concern it, so it is left alone when the others change.
    const isActive = activeIndex != null && activeIndex >= firstMatch && activeIndex < matchCount
    const own = {
      ...options,
      activeIndex: isActive ? activeIndex - firstMatch : null,
      as: components?.[textTag(block)],
    }
    return renderText(memo, searched, { ...own, firstMatch: searched.matches.length && firstMatch })
  }

  const visitor: BlockVisitor<Pending> = {
    text: (block) => {
      const { children, style } = textOf(block)
      const render = (key: number, bare?: boolean): ReactElement => {
        if (block.type === 'code') {
          const className = block.language ? `language-${block.language}` : undefined
          return element('pre', { key }, element('code', { className, ...(style && { style }) }, children))
        }
        const props = style ? { key, style } : { key }
        return bare ? createElement('span', props, children) : element(textTag(block), props, children)
      }
      return { type: block.type, render }
    },
    rule: () => ({ type: 'rule', render: (key): ReactElement => element('hr', { key }) }),
    quote: (inner) => ({
      type: 'quote',
      render: (key): ReactElement => element('blockquote', { key }, renderAll(inner)),
    }),
    list: ({ ordered, start }, items) => ({
      type: 'list',
      render: (key): ReactElement =>
        element(
          ordered ? 'ol' : 'ul',
          ordered && start !== 1 ? { key, start } : { key },
          items.map((item, index) => element('li', { key: index }, renderAll(item, isTight(item)))),
        ),
    }),
  }
  return renderAll(visitBlocks(blocks, visitor))
}
