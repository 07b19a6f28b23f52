import { Fragment, type ReactElement } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { ACTIVE_STYLE } from '../style/active-style.js'
import type { TextRange } from '../unicode/range.js'

/** A mark, or the text between two, which is null if it is empty. */
export type Piece = ReactElement | null

/**
 * The renderer's shortcut for text that has matches and nothing else. Matches never overlap, so they are the runs
 * already, and there is nothing to segment or nest. A test holds this to the markup of the long way.
 */
export function plainPieces(text: string, matches: readonly TextRange[], firstMatch: number): Piece[] {
  // Gaps and marks take turns, even where a gap is empty. So a piece's place says what it is, and it needs no key.
  const pieces: Piece[] = []
  let done = 0
  matches.forEach(({ start, end }, index) => {
    const mark = jsx('mark', { 'data-match': firstMatch + index, children: text.slice(start, end) })
    pieces.push(gap(text.slice(done, start)), mark)
    done = end
  })
  pieces.push(gap(text.slice(done)))
  return pieces
}

/** Joins `pieces`. All but the active mark stay the elements that they were, so React skips them when it moves. */
export function renderPlain(
  pieces: readonly Piece[],
  activeIndex: number | null | undefined,
  isUnstyled?: boolean,
): ReactElement {
  const active = activeIndex != null && Number.isInteger(activeIndex) && pieces[2 * activeIndex + 1]
  const children = active
    ? pieces.map((piece) => (piece === active ? activated(active, isUnstyled) : piece))
    : pieces
  return jsxs(Fragment, { children })
}

function gap(text: string): Piece {
  return text ? jsx('span', { children: text }) : null
}

function activated(mark: ReactElement, isUnstyled: boolean | undefined): ReactElement {
  const { css, ...colors } = ACTIVE_STYLE
  // The style comes first, as it does on the long way.
  return jsx(
    'mark',
    Object.assign(isUnstyled ? {} : { style: { ...css, ...colors } }, mark.props, { 'aria-current': true }),
  )
}
