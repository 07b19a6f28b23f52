import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { createPortal } from 'react-dom'
import { StyledText } from 'styled-text'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { html } from '../../support/helpers'

const Field = ({ id = 'kept' }) => <input id={id} />

/** Whether the element that `selector` finds stays the same one while `view` goes through `states`. */
function isKept(view, [first, ...states], selector = '#kept') {
  const { rerender } = render(view(first), { wrapper: StrictMode })
  const element = document.querySelector(selector)
  expect(element).not.toBeNull()
  return states.every((state) => {
    rerender(view(state))
    return document.querySelector(selector) === element
  })
}

describe('two lines', () => {
  const ranges = (strikethrough) => [{ at: { start: 0 }, style: { underline: true, strikethrough } }]

  test.each([
    ['a component', ['Buy ', <Field key="" />, ' eggs'], '#kept'],
    ['a component in a host', <label key="">Buy {<Field />}</label>, '#kept'],
    ['an image', markdown('Buy ![eggs](/eggs.png)'), 'img'],
  ])('%s is kept when a second line comes and goes', (_, text, selector) => {
    const view = (done) => <StyledText text={text} ranges={ranges(done)} />
    expect(isKept(view, [false, true, { color: 'red' }, false], selector)).toBe(true)
  })

  test('its one span draws both', () => {
    expect(html({ children: <Field />, ranges: ranges(true) })).toBe(
      '<span style="text-decoration-line:underline line-through" data-st-node="0"><input id="kept"/></span>',
    )
  })
})

test.each(['div', 'ul'])('a portal in a <%s> is known by its key', (as) => {
  const view = (ids) => (
    <StyledText as={as}>{ids.map((id) => createPortal(<Field id={id} />, document.body, id))}</StyledText>
  )
  expect(isKept(view, [['a', 'kept'], ['kept'], ['b', 'kept']])).toBe(true)
})

test.each([
  ['`as`', (className) => ({ as: 'span', ...(className && { className }) })],
  ['a prop that is undefined', (className) => ({ className })],
])('a nested text with %s keeps its elements when it gains a class', (_, props) => {
  const view = (className) => (
    <StyledText>
      <StyledText {...props(className)}>
        a <Field />
      </StyledText>
    </StyledText>
  )
  expect(isKept(view, [undefined, 'a', undefined])).toBe(true)
})
