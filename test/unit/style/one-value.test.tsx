import { markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { html, takeMessages } from '../../support/helpers'

test.each([
  { color: 'red;font-size:90px' },
  { color: 'linear-gradient(red,blue),url(/a.png)' },
  { backgroundColor: 'URL(/a.png)' },
  { tint: 'red;top:0' },
  { tracking: '1px;top:0' },
  { baselineOffset: '1px;top:0' },
  { font: { size: '1px;top:0' } },
  { underline: { color: 'red;top:0' } },
  { strikethrough: { color: String.raw`u\72l(/a.png)` } },
])('%j is ignored, with a warning', (style) => {
  expect(html({ text: 'a', ranges: [{ at: 'a', style }] })).toBe('a')
  expect(takeMessages('warn').join()).toContain('one value')
})

test('a colour from a list of attributes loads nothing', () => {
  const source = `^[a](color: 'linear-gradient(red,blue),image-set("/a.png" 1x)')`
  const attributes = { color: (color) => ({ color }) }
  expect(html({ text: markdown(source, { attributes, images: false }) })).toBe('a')
  takeMessages('warn')
})

test('`css` stays as written', () => {
  const style = { css: { backgroundImage: 'url(/a.png)' } }
  expect(html({ text: 'a', ranges: [{ at: 'a', style }] })).toContain('url(/a.png)')
})
