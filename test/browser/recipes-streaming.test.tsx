import { render } from '@testing-library/react'
import { Markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { addCss } from '../support/browser'
import { Typing } from './recipes/chat/a-caret'
import caretCss from './recipes/chat/a-caret.css?inline'

const ANSWER = [
  '# Tides',
  'See **the [guide](/guide)** and `code` 🐋.',
  '- one\n  - two\n\n> three',
  '| a | b |\n| - | - |\n| c | d |',
  '```js\nlet tide\n```',
  'שלום לכולם',
].join('\n\n')

test('a caret follows all the text that has arrived, and goes at the end', () => {
  addCss(caretCss)
  const { container, rerender } = render(<Typing text="" done={false} />)
  const plain = render(null)
  for (let length = 3; length <= ANSWER.length; length++) {
    const text = ANSWER.slice(0, length)
    rerender(<Typing text={text} done={false} />)
    plain.rerender(<Markdown streaming>{text}</Markdown>)
    const carets = container.querySelectorAll('.caret')
    expect(carets, text).toHaveLength(1)
    const rest = document.createRange()
    rest.selectNodeContents(container)
    rest.setStartAfter(carets[0])
    expect([String(rest).trim(), carets[0].offsetWidth], text).toEqual(['', 2])
    expect(container.offsetHeight, text).toBe(plain.container.offsetHeight)
  }
  rerender(<Typing text={ANSWER} done />)
  expect(container.querySelector('.caret')).toBe(null)
})
