import type { CSSProperties, ReactNode } from 'react'
import type { RunOptions } from '../text/content.js'
import { nest } from '../tree/nest.js'
import { withBase } from '../text/ranged-text.js'
import { type Memo, recall, type Searched, segmentStage } from '../runs/pipeline.js'
import { placeLooks, rootLook } from '../tree/place-looks.js'
import { toAttributes } from '../style/style.js'
import { NO_LOOK, toLook } from '../style/look.js'
import type { Budget } from '../support/limits.js'
import type { RenderOptions } from './render-options.js'
import { renderPlain } from './render-plain.js'
import { renderBranches } from './render-tree.js'

/** The options of a text, and what it needs to know of the element that it goes in. */
export interface TextRenderOptions extends RunOptions, RenderOptions {
  readonly as?: unknown
  readonly style?: CSSProperties
}

/** The props that put a text in its root element. */
export interface RenderedText {
  readonly children: ReactNode
  readonly style: CSSProperties | undefined
}

/** Renders searched text. While nothing changes it returns the same elements, so React skips them. */
export function renderText(
  memo: Memo,
  { piece, matches }: Searched,
  options: TextRenderOptions,
  firstMatch: number,
  budget: Budget,
): RenderedText {
  const { text } = piece
  const { textStyle, highlightStyle, activeIndex, activeStyle, onLinkClick, components, style, as } = options
  // A component may ignore `style`, and may put other children beside the text.
  const isComponent = typeof (as ?? '') !== 'string'
  if (!piece.spans.length && !isComponent) {
    if (!matches.length) return { children: text, style }
    if (!highlightStyle && !activeStyle && !components?.mark) {
      const plain = (): ReactNode => renderPlain(text, matches, firstMatch, activeIndex)
      return { children: recall(memo, 'plain', [text, matches, firstMatch, activeIndex], plain), style }
    }
  }
  const placed = as === 'a' ? withBase(piece, { $insideAnchor: true }) : piece
  const segments = segmentStage(memo, { piece: placed, matches }, options, budget)

  return recall(
    memo,
    'output',
    [text, segments, textStyle, onLinkClick, components, style, as, firstMatch],
    () => {
      const branches = nest(segments)

      // What the root's own `style` sets is the page's value, so the base style has to go inside it.
      const base =
        textStyle && !isComponent
          ? rootLook(branches, toLook(toAttributes(textStyle, 'textStyle')), style)
          : NO_LOOK
      return {
        children: renderBranches(
          placeLooks(branches, base),
          { text, onLinkClick, components, firstMatch },
          isComponent,
        ),
        style: base === NO_LOOK ? style : { ...base, ...style },
      }
    },
  )
}
