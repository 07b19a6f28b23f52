import { act, render } from '@testing-library/react'
import { useRef } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { StyledText } from 'styled-text'
import { anchorTo, rangeAt, useHighlight } from 'styled-text/dom'
import { StyledTextField } from 'styled-text/field'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { takeMessages } from '../../support/helpers'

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

describe('rangeAt and anchorTo', () => {
  const ORIGIN = { clientX: 0, clientY: 0 }
  const text = () => render(<StyledText text="one two" />).container.firstChild

  test('give null for no element', () => {
    expect([rangeAt(null, ORIGIN), rangeAt({ current: null }, ORIGIN), anchorTo(undefined, 'a')]).toEqual([
      null,
      null,
      null,
    ])
  })

  test('work in a DOM with no layout, where nothing has a box', () => {
    for (const root of [text(), render(<StyledTextField defaultValue="one two" />).container.firstChild]) {
      expect([rangeAt(root, ORIGIN), anchorTo(root, 'three')]).toEqual([null, null])
      expect(anchorTo(root, 'two').getBoundingClientRect().width).toBe(0)
    }
  })

  test.each([
    [() => rangeAt('#id', ORIGIN), /`rangeAt` takes an element/],
    [() => rangeAt(text()), /`point` takes \{ clientX, clientY \}/],
    [() => rangeAt(text(), { x: 1, y: 1 }), /`clientX`/],
    [() => rangeAt(text(), { clientX: 1, clientY: '1' }), /`clientY`/],
    [() => rangeAt(text(), ORIGIN, { unit: 'word' }), /`unit`/],
    [() => anchorTo('#id', 'one'), /`anchorTo` takes an element/],
    [() => anchorTo(text(), 3), /`selector` takes a selector/],
    [() => anchorTo(text(), { start: '1', end: '1' }), /`selector` takes numeric offsets/],
    [() => anchorTo(text(), { source: { start: 0, end: 1 } }), /no \{ source \}/],
    [() => anchorTo(render(<Markdown>a</Markdown>).container.firstChild, { start: 0, path: '0' }), /`path`/],
  ])('a wrong argument is a TypeError that names it (%#)', (call, message) => {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })

  test('a reversed range picks nothing, with the warning of `ranges`', () => {
    expect(anchorTo(text(), { start: 3, end: 1 })).toBe(null)
    expect(takeMessages('warn')).toEqual([expect.stringContaining('reversed')])
  })
})
