import { act, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { StyledText } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { Markdown } from 'styled-text/markdown'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { takeMessages } from '../support/helpers'
import { screenshot } from '../support/pixels'

test('where two translucent notes overlap, the page is darker', async () => {
  const note = <span style={{ background: 'rgb(0 0 0 / 30%)' }} />
  const ranges = ['aaa bbb', 'bbb ccc'].map((at) => ({ at, render: note }))
  const style = { color: 'transparent', background: 'white', fontSize: 40 }
  render(<StyledText text="aaa bbb ccc" ranges={ranges} style={style} />)
  const shades = []
  for (const word of ['aaa', 'bbb', 'ccc']) {
    const { pixels } = await screenshot(screen.getByText(word))
    shades.push(pixels.map(([red]) => red).sort((a, b) => a - b)[pixels.length >> 1])
  }
  // 70% of white is left under one note, and 49% under two.
  expect(shades.map((shade) => Math.round(shade / 25.5))).toEqual([7, 5, 7])
})

test('a focused word keeps the focus under a colour that grows, and Enter reports it', async () => {
  const report = vi.fn()
  const words = { at: /\w+/, style: { onClick: (_, { text }) => report(text) } }
  const view = (end) => (
    <StyledText text="one two three" ranges={[words, { at: { start: 0, end }, style: { color: 'grey' } }]} />
  )
  const { rerender } = render(view(0))
  screen.getByRole('button', { name: 'two' }).focus()
  rerender(view(4))
  rerender(view(8))
  await userEvent.keyboard('{Enter}')
  expect(report.mock.calls).toEqual([['two']])
})

function Counter({ children }) {
  const [count, setCount] = useState(0)
  return (
    <button onClick={() => setCount(count + 1)}>
      {children} {count}
    </button>
  )
}

test('a range with an id keeps the focus as the text is edited, and as it passes another', async () => {
  const view = (text, ...words) => (
    <StyledText text={text} ranges={words.map((id) => ({ id, at: id, render: <Counter /> }))} />
  )
  const { rerender } = render(view('one two', 'two'))
  screen.getByRole('button').focus()
  for (const text of ['one two', 'so one two', 'two one']) {
    await userEvent.keyboard('{Enter}')
    rerender(view(text, 'one', 'two'))
  }
  expect(document.activeElement.textContent).toBe('two 3')
})

test('ranges that cross each other, a link and a block hydrate', async () => {
  const ranges = ['one two three', 'two three four'].map((quote) => ({ at: { quote }, render: <Counter /> }))
  ranges[1].render = (children) => <a href="#own">{children}</a>
  const page = <Markdown ranges={ranges}>{'one [two](#two)\n\n- three four'}</Markdown>
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page)
  const [before, onRecoverableError] = [container.innerHTML, vi.fn()]
  const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }))
  expect([container.innerHTML, onRecoverableError.mock.calls]).toEqual([before, []])
  expect(Array.from(container.querySelectorAll('a'), ({ hash }) => hash)).toEqual(['#own', '#own', '#own'])
  act(() => root.unmount())
  container.remove()
})

test('a field paints the style of a range, and warns once that it ignores `render`', async () => {
  const ranges = [{ at: /\w+/, style: { color: 'red' }, render: <u /> }]
  const { container } = render(<StyledTextField defaultValue="one two" ranges={ranges} />)
  await vi.waitFor(() => expect(container.querySelectorAll('[style*="color: red"]')).toHaveLength(2))
  expect([container.querySelector('u'), takeMessages('warn')]).toEqual([
    null,
    [expect.stringContaining('`render`')],
  ])
})
