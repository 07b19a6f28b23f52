import { createElement, Fragment, type ReactElement, type ReactNode } from 'react'
import type { Searched } from '../runs/pipeline.js'
import { segment, type Segmented } from '../runs/segment.js'
import type { Styles } from '../style/text-style.js'
import { isEqual } from '../text/equal.js'
import { isSvgText, takesRawText } from '../text/html.js'
import { markMatches } from '../text/mark-matches.js'
import { recall, type Remembered } from '../text/memo.js'
import type { AttributeRange, RangedText } from '../text/ranged-text.js'
import { withTagElements } from './app-tags.js'
import { type Piece, plainPieces, renderPlain } from './render-plain.js'
import {
  type RenderedRuns,
  renderRuns,
  replacesElements,
  type RootProps,
  rootPropsOf,
  type TextRenderOptions,
} from './render-runs.js'
import { unstyle } from './unstyled.js'

/** A text's elements, and the stages that led to them. The next render reads this, and never changes it. */
export interface RenderedText {
  readonly props: RootProps
  readonly searched: Searched
  readonly plain?: {
    readonly pieces: Remembered<readonly Piece[]>
    readonly joined: Remembered<ReactElement>
  }
  readonly styled?: {
    readonly options: TextRenderOptions
    readonly segmented: Segmented
    readonly rendered: RenderedRuns
  }
}

/** Takes the place of the default look of the current match. */
const NO_ACTIVE_STYLE: Styles = {}

/** The children of an element that takes no elements of ours: its text, and any components that give more. */
function rawChildren(shown: RangedText): ReactNode {
  const { text, ranges } = shown
  if (!ranges.some(({ attribute: { kind } }) => kind === 'node' || kind === 'formula')) return text
  const parts = segment(shown).runs.map(({ inset, start, end }) =>
    inset.kind === 'node'
      ? inset.node
      : inset.kind === 'formula'
        ? inset.formula.tex
        : text.slice(start, end),
  )
  return createElement(Fragment, null, ...parts)
}

/** Whether the range only gives its runs an id, which is for other renderers. */
function showsNothing({ attribute }: AttributeRange): boolean {
  return attribute.kind === 'rendered' && !attribute.render
}

function renderStyled(
  searched: Searched,
  options: TextRenderOptions,
  last: RenderedText['styled'],
): RenderedText {
  const { matches } = searched
  const shown = withTagElements(searched.shown, options.tags)
  const unstyled = options.isUnstyled ? unstyle(shown) : undefined
  const { text, ranges } = unstyled?.content ?? shown
  const content = {
    text,
    ranges: ranges.some(showsNothing) ? ranges.filter((range) => !showsNothing(range)) : ranges,
  }
  const marking = unstyled && !options.activeStyle ? { ...options, activeStyle: NO_ACTIVE_STYLE } : options
  const segmented = segment(markMatches(content, matches, marking), last?.segmented)
  const rendered = renderRuns(segmented, options, unstyled?.breaks, last?.rendered)
  return { props: rootPropsOf(rendered, options.style), searched, styled: { options, segmented, rendered } }
}

/** Renders searched text. What is as in `last` keeps its elements, so React skips it. */
export function renderText(
  searched: Searched,
  options: TextRenderOptions,
  last?: RenderedText,
): RenderedText {
  const { shown, matches } = searched
  const { text, ranges } = shown
  // Each step of a stream comes by all the items of its last list.
  const isSameText = shown === last?.searched.shown && matches === last.searched.matches
  if (isSameText && isEqual(last.styled?.options, options)) return last
  const { as = 'span', firstMatch = 0, activeIndex, isUnstyled } = options
  const isPlain = !ranges.length && typeof as === 'string'
  // Even an empty string would be text, which a table must not hold.
  if (isPlain && !matches.length) return { props: { children: text || undefined }, searched }
  if (typeof as === 'string' && takesRawText(as))
    return { props: { children: rawChildren(withTagElements(shown, options.tags)) }, searched }
  const hasOwnMarks =
    options.highlightStyle ||
    options.activeStyle ||
    options.continuesCurrent ||
    replacesElements(options.components)
  if (!isPlain || hasOwnMarks || isSvgText(as)) return renderStyled(searched, options, last?.styled)

  const pieces = recall(last?.plain?.pieces, [matches, text, firstMatch], () =>
    plainPieces(text, matches, firstMatch),
  )
  const joined = recall(last?.plain?.joined, [pieces.result, activeIndex, isUnstyled], () =>
    renderPlain(pieces.result, activeIndex, isUnstyled),
  )
  return { props: { children: joined.result }, searched, plain: { pieces, joined } }
}
