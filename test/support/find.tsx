import { render } from '@testing-library/react'
import { useRef } from 'react'
import { useHighlight } from 'styled-text/dom'

/** The texts of the ranges in each registered highlight. */
export function painted(view = window) {
  return [...view.CSS.highlights.values()].map((highlight) => [...highlight].map(String))
}

/** Renders `children` under `useHighlight`. `update` renders again with some props changed. */
export function find(children, query, options, renderOptions) {
  const seen = { found: undefined, renders: 0 }
  function Page({ children, query, style, ...options }) {
    const target = useRef(null)
    seen.found = useHighlight(target, query, options)
    seen.renders++
    return (
      <div ref={target} style={style}>
        {children}
      </div>
    )
  }
  let props = { children, query, ...options }
  const { container, rerender, unmount } = render(<Page {...props} />, renderOptions)
  return {
    seen,
    unmount,
    target: container.firstChild,
    texts: () => seen.found.domRanges.map(String),
    update: (change) => rerender(<Page {...(props = { ...props, ...change })} />),
  }
}
