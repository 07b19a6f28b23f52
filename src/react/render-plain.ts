import { Fragment, type ReactElement, type ReactNode } from 'react'
import { jsx, jsxs } from 'react/jsx-runtime'
import { ACTIVE_STYLE } from '../style/active-style.js'
import type { TextRange } from '../unicode/range.js'

/**
 * The renderer's shortcut for text that has matches and nothing else. Matches never overlap, so they are the runs
 * already, and there is nothing to segment or nest. A test holds this to the markup of the long way.
 */
export function renderPlain(
  text: string,
  matches: readonly TextRange[],
  firstMatch: number,
  activeIndex: number | null | undefined,
): ReactNode {
  // Gaps and marks take turns, even where a gap is empty. So a child's place says what it is, and it needs no key.
  const children: (ReactElement | null)[] = []
  let done = 0
  matches.forEach(({ start, end }, index) => {
    const props = { 'data-match': firstMatch + index, children: text.slice(start, end) }
    children.push(
      gap(text.slice(done, start)),
      jsx('mark', index === activeIndex ? activeProps(props) : props),
    )
    done = end
  })
  children.push(gap(text.slice(done)))
  return jsxs(Fragment, { children })
}

function gap(text: string): ReactElement | null {
  return text ? jsx('span', { children: text }) : null
}

function activeProps(props: object): object {
  const { css, ...colors } = ACTIVE_STYLE
  return { style: { ...css, ...colors }, ...props, 'aria-current': true }
}
