import { createElement, type CSSProperties, type ElementType, Fragment, type ReactNode } from 'react'
import { recall, type Remembered } from '../text/memo.js'
import { type PipelineMemo, type Searched, segmentStage } from '../runs/pipeline.js'
import type { Run } from '../runs/run.js'
import { segment } from '../runs/segment.js'
import { type Look, NO_LOOK } from '../style/declaration.js'
import { toLookProps } from '../style/look-props.js'
import { toLook } from '../style/look.js'
import { readStyle } from '../style/read-style.js'
import type { Styles } from '../style/text-style.js'
import { isSvgText, takesRawText } from '../text/html.js'
import type { MarkOptions } from '../text/mark-matches.js'
import type { InlineComponents, RenderOptions, RunOptions } from '../text/options.js'
import type { RangedText } from '../text/ranged-text.js'
import { buildTree } from '../tree/build-tree.js'
import { type Piece, plainPieces, renderPlain } from './render-plain.js'
import { type DocumentContext, TreeRenderer } from './render-tree.js'
import { unstyle } from './unstyled.js'

/** The options of a text, and the props of the element that it goes in. */
export interface TextRenderOptions extends RunOptions, MarkOptions, RenderOptions, DocumentContext {
  readonly as?: ElementType
  readonly className?: string
  readonly style?: CSSProperties
}

/** The props that put a text in its root element. */
export interface RenderedText {
  readonly children: ReactNode
  readonly style?: CSSProperties
  /** Says that the leaves have `data-st-start` or `data-st-node`, and that any other text is not part of the string. */
  readonly 'data-st-offsets'?: ''
}

/** The memo of a text that is rendered. */
export interface TextMemo extends PipelineMemo {
  pieces?: Remembered<readonly Piece[]>
  rendered?: Remembered<RenderedText>
}

/** A memo that starts as `committed`, and that a render may write to without changing that. */
export function copyMemo(committed: TextMemo | undefined): TextMemo {
  return {
    shown: committed?.shown,
    matches: committed?.matches,
    runs: committed?.runs,
    pieces: committed?.pieces,
    rendered: committed?.rendered,
  }
}

/** Takes the place of the default look of the current match. */
const NO_ACTIVE_STYLE: Styles = {}

/** Whether a component stands in for any element of ours. `Formula` concerns only the texts that have one. */
function replacesElements(components: InlineComponents | undefined): boolean {
  for (const name in components) if (name !== 'Formula') return true
  return false
}

/** Whether the user's code has a hand in `run`, so that the page may show other text than the string has. */
function isOpaque({ inset, wrappers, settings }: Run): boolean {
  return (
    (inset.kind === 'node' && inset.isOpaque) ||
    (inset.kind === 'image' && !inset.image.src) ||
    inset.kind === 'formula' ||
    replacesElements(settings.components) ||
    wrappers.some(
      (wrapper) =>
        wrapper.kind === 'custom' || (wrapper.kind === 'host' && (!wrapper.tag || takesRawText(wrapper.tag))),
    )
  )
}

function isInSvgText({ wrappers }: Run): boolean {
  return wrappers.some((wrapper) => wrapper.kind === 'host' && isSvgText(wrapper.tag))
}

/** What the root's own `style` sets is the page's value, so that part of the base style has to go inside it. */
function baseLook(textStyle: Styles, style: CSSProperties | undefined): Look {
  const own: Record<string, unknown> = { ...style }
  return toLook(readStyle(textStyle, 'textStyle')).filter(({ name }) => own[name] === undefined)
}

function renderRuns(
  text: string,
  runs: readonly Run[],
  options: TextRenderOptions,
  breaks: readonly number[] | undefined,
): RenderedText {
  const { as = 'span', style, textStyle, components, onLinkClick, isUnstyled = false } = options
  const tag = typeof as === 'string' ? as : undefined
  // A component may ignore `style`.
  const base = tag && textStyle ? baseLook(textStyle, style) : NO_LOOK
  const mayBeBox = !!(options.as ?? options.className ?? style)
  const isSvg = isSvgText(tag) || runs.some(isInSvgText)
  const { look, nodes } = buildTree(text, runs, { tag, mayBeBox, isSvg, isUnstyled }, base)

  const hasOffsets = !tag || replacesElements(components) || runs.some(isOpaque)
  const renderer = new TreeRenderer({
    text,
    context: options,
    hasOffsets,
    isSvg,
    components,
    onLinkClick,
    breaks: breaks && new Set(breaks),
  })
  const rendered: { -readonly [Prop in keyof RenderedText]: RenderedText[Prop] } = {
    children: renderer.render(nodes),
  }
  if (look.length) rendered.style = { ...toLookProps(look).style, ...style }
  if (hasOffsets) rendered['data-st-offsets'] = ''
  return rendered
}

/** The children of an element that takes no elements of ours: its text, and any components that give more. */
function rawChildren(shown: RangedText): ReactNode {
  const { text, ranges } = shown
  if (!ranges.some(({ attribute: { kind } }) => kind === 'node' || kind === 'formula')) return text
  const parts = segment(shown).map(({ inset, start, end }) =>
    inset.kind === 'node'
      ? inset.node
      : inset.kind === 'formula'
        ? inset.formula.tex
        : text.slice(start, end),
  )
  return createElement(Fragment, null, ...parts)
}

/** Renders searched text. While nothing changes it returns the same elements, so React skips them. */
export function renderText(memo: TextMemo, searched: Searched, options: TextRenderOptions): RenderedText {
  const { shown, matches } = searched
  const { text, ranges } = shown
  const { as = 'span', highlightStyle, activeIndex, activeStyle, components } = options
  const isPlain = !ranges.length && typeof as === 'string'
  // Even an empty string would be text, which a table must not hold.
  if (isPlain && !matches.length) return { children: text || undefined }
  if (typeof as === 'string' && takesRawText(as)) return { children: rawChildren(shown) }

  const { firstMatch = 0, continuesCurrent, noteLinks, isUnstyled, isRightToLeft } = options
  if (
    isPlain &&
    !highlightStyle &&
    !activeStyle &&
    !continuesCurrent &&
    !replacesElements(components) &&
    !isSvgText(as)
  ) {
    memo.pieces = recall(memo.pieces, [matches, text, firstMatch], () =>
      plainPieces(text, matches, firstMatch),
    )
    const pieces = memo.pieces.result
    memo.rendered = recall(memo.rendered, [matches, text, firstMatch, activeIndex, isUnstyled], () => ({
      children: renderPlain(pieces, activeIndex, isUnstyled),
    }))
    return memo.rendered.result
  }

  const unstyled = isUnstyled ? unstyle(shown) : undefined
  const runs = unstyled
    ? segmentStage(
        memo,
        { shown: unstyled.content, matches },
        { ...options, activeStyle: activeStyle || NO_ACTIVE_STYLE },
      )
    : segmentStage(memo, searched, options)
  const { textStyle, onLinkClick, className, style } = options
  const context = { firstMatch, continuesCurrent, noteLinks, isUnstyled, isRightToLeft }
  const inputs = [
    runs,
    text,
    unstyled?.breaks,
    context,
    textStyle,
    onLinkClick,
    components,
    options.as,
    className,
    style,
  ]
  memo.rendered = recall(memo.rendered, inputs, () => renderRuns(text, runs, options, unstyled?.breaks))
  return memo.rendered.result
}
