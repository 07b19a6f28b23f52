import { renderToStaticMarkup } from 'react-dom/server'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test } from 'vitest'

test('NUL becomes U+FFFD', () => {
  expect(markdown('a\0b').text).toBe('a\ufffdb')
  expect(markdownBlocks('a\0b\n\n    \0')).toMatchObject([{ text: 'a\ufffdb' }, { text: '\ufffd' }])
})

test("a fence's language from a value is one class", () => {
  const page = renderToStaticMarkup(<Markdown values={{ l: 'js hidden' }}>{'```{l}\na\n```'}</Markdown>)
  expect(page).toContain('class="language-js"')
})
