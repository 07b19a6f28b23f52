import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { markup, StyledText } from 'styled-text'
import { markdown } from 'styled-text/markdown'
import { transformWithOxc } from 'vite'
import { runInThisContext } from 'node:vm'
import { expect, test } from 'vitest'
import { draftRange, readContent, readRanges } from '../../../stories/playground/draft'
import { PRESETS } from '../../../stories/playground/presets'
import { toJsx } from '../../../stories/playground/to-jsx'

const awkward = {
  source: '"a" \\ {b} </c>\n`',
  format: 'plain',
  query: '"',
  ranges: [draftRange('regex', '/|\\\\', { css: { '--x': 1 } })],
}

test.each(Object.entries({ ...PRESETS, awkward }))('the playground’s JSX reproduces %s', async (_, draft) => {
  const { code } = await transformWithOxc(toJsx(draft, { as: 'p', dir: 'auto' }), 'example.jsx', {
    jsx: { runtime: 'classic', pragma: 'h' },
  })
  const body = code.replace(/^import.*/gm, '').replace('export const example =', 'return')
  const copied = runInThisContext(`(h, StyledText, markup, markdown) => { ${body} }`)(
    createElement,
    StyledText,
    markup,
    markdown,
  )
  expect(renderToStaticMarkup(copied)).toBe(
    renderToStaticMarkup(
      <StyledText
        as="p"
        dir="auto"
        text={readContent(draft)}
        ranges={readRanges(draft.ranges)}
        highlight={draft.query}
      />,
    ),
  )
})
