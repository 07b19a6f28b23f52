import type { ReactElement, ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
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
  const children: ReactElement[] = []
  let done = 0
  matches.forEach(({ start, end }, index) => {
    if (start > done) children.push(jsx('span', { children: text.slice(done, start) }, index * 2))
    const props = { 'data-match': firstMatch + index, children: text.slice(start, end) }
    children.push(jsx('mark', index === activeIndex ? activeProps(props) : props, index * 2 + 1))
    done = end
  })
  if (done < text.length) children.push(jsx('span', { children: text.slice(done) }, matches.length * 2))
  return children
}

function activeProps(props: object): object {
  const { css, ...colors } = ACTIVE_STYLE
  return { style: { ...css, ...colors }, ...props, 'aria-current': true }
}
