import { render } from '@testing-library/react'
import { Markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { addCss, holderOf } from '../support/browser'
import { Typing } from './recipes/chat/a-caret'
import caretCss from './recipes/chat/a-caret.css?inline'
import { Fading } from './recipes/chat/words-that-fade-in'
import fadeCss from './recipes/chat/words-that-fade-in.css?inline'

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
    expect(String(rest).trim(), text).toBe('')
    // WebKit rounds the two edges apart.
    expect([2, 3], text).toContain(carets[0].offsetWidth)
    expect(container.offsetHeight, text).toBe(plain.container.offsetHeight)
  }
  rerender(<Typing text={ANSWER} done />)
  expect(container.querySelector('.caret')).toBe(null)
})

test('a word fades in once, and a finished answer does not fade', () => {
  addCss(fadeCss)
  const source =
    '# High tide\n\nSee **the new** [tide table](/tides) and `some code` today.\n\n- one two\n- 潮水\n\n```\nlet tide\n```'
  const { container, rerender } = render(<Fading text="" done={false} />)
  const words = () => [...container.querySelectorAll('.word')]
  for (let length = 1; length <= source.length; length++) {
    // The last word is still being written.
    const settled = words().slice(0, -1)
    rerender(<Fading text={source.slice(0, length)} done={false} />)
    const remounted = settled.filter((word) => !word.isConnected).map((word) => word.textContent)
    // A link is known as one only at its bracket.
    expect(remounted, source.slice(0, length)).toEqual(
      source.slice(0, length).endsWith('/tides)') ? ['tide'] : [],
    )
  }
  expect(
    words()
      .map((word) => word.textContent)
      .join('|'),
  ).toBe('High|tide|See|the|new|tide|table|and|some|code|today.|one|two|潮|水')
  expect(holderOf('水').closest('.word').getAnimations()).toHaveLength(1)
  rerender(<Fading text={source} done />)
  expect(container.getAnimations({ subtree: true })).toEqual([])
})
