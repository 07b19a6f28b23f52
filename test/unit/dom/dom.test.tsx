import { act, render } from '@testing-library/react'
import { useRef } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { useHighlight } from 'styled-text/dom'
import { expect, test } from 'vitest'

function Page() {
  const target = useRef(null)
  const { count } = useHighlight(target, ['cat', 'carpet'], { activeIndex: 0 })
  return (
    <>
      <output>{count}</output>
      <div ref={target}>
        <p>
          c<b>at</b> car
        </p>
        <p>pet</p>
      </div>
    </>
  )
}

test('on the server, useHighlight finds nothing', () => {
  expect(renderToStaticMarkup(<Page />)).toContain('<output>0</output>')
})

test('in a DOM with no layout, as in the tests of an app, it counts and follows changes', async () => {
  const [output, target] = render(<Page />).container.children
  expect(output.textContent).toBe('1')
  await act(async () => {
    target.append('cat')
    // The observer asks for its frame in a microtask, and ours has to come after that one.
    await Promise.resolve()
    await new Promise(requestAnimationFrame)
  })
  expect(output.textContent).toBe('2')
})
