import { renderToStaticMarkup } from 'react-dom/server'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { written } from '../../../support/written'

test('NUL becomes U+FFFD', () => {
  expect(markdown('a\0b').text).toBe('a\ufffdb')
  expect(markdownBlocks('a\0b\n\n    \0')).toMatchObject([{ text: 'a\ufffdb' }, { text: '\ufffd' }])
})

test("a fence's language from a value is one class", () => {
  const page = renderToStaticMarkup(<Markdown values={{ l: 'js hidden' }}>{'```{l}\na\n```'}</Markdown>)
  expect(page).toContain('class="language-js"')
})

test.each([
  ['| `a | b` | either |', 'code(a | b)|either'],
  ['| ``a | `b` | c`` | d \\| e |', 'code(a | `b` | c)|d | e'],
  ['| `a | b` |', '`a|b`'],
  ['| `a | b` | c | d |', '`a|b`'],
])('under two head cells, the row %j', (row, expected) => {
  expect(written(markdownBlocks(`| x | y |\n|-|-|\n${row}`, { gfm: true }))).toBe(`table(x|y / ${expected})`)
})

test.each(['the angle μ°_fiber is small', 'so x′_i and ∑_n are', 'read $_GET first'])(
  'streaming %j is as typed',
  (source) => expect(written(markdownBlocks(source, { streaming: true }))).toBe(`p(${source})`),
)
