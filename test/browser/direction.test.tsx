import { render } from '@testing-library/react'
import { Markdown } from 'styled-text/markdown'
import stylesheet from 'styled-text/style.css?inline'
import { describe, expect, test } from 'vitest'
import { MIXED_ANSWER } from '../../stories/looks/samples'
import { addCss, styleOf, textNodes } from '../support/browser'

/** Where the first `character` in `element` is drawn. */
function leftOf(character, element) {
  const node = textNodes(element).find(({ data }) => data.includes(character))
  const range = new Range()
  range.setStart(node, node.data.indexOf(character))
  range.setEnd(node, node.data.indexOf(character) + 1)
  return range.getBoundingClientRect().left
}

describe.each([
  ['as it comes', 'ltr', {}],
  ['as it comes', 'rtl', { dir: 'auto' }],
  ['with our stylesheet', 'ltr', { unstyled: true, className: 'styled-text' }],
  ['with our stylesheet', 'rtl', { unstyled: true, className: 'styled-text', dir: 'auto' }],
])('a mixed answer %s, in a page that is %s', (_, page, props) => {
  const answer = (source, streaming) => (
    <div dir={page}>
      <Markdown {...props} streaming={streaming}>
        {source}
      </Markdown>
    </div>
  )

  test('each block runs its own way, and code from the left', () => {
    addCss(stylesheet)
    const { container } = render(answer(MIXED_ANSWER))
    const find = (selector) => container.querySelector(selector)
    const texts = ['إعادة', 'React', 'استدعِ', 'const answer', 'המתינו', 'בשניות', 'In English']
    expect(texts.map((text) => styleOf(text).direction).join(' ')).toBe('rtl rtl rtl ltr rtl rtl ltr')

    expect(leftOf('R', find('p'))).toBeGreaterThan(leftOf('ه', find('p')))
    const { borderLeftWidth, borderRightWidth } = getComputedStyle(find('blockquote'))
    expect([borderLeftWidth, borderRightWidth]).toEqual(['0px', '3px'])
    const places = ['r', '(', ')'].map((character) => leftOf(character, find('blockquote code')))
    expect(places).toEqual(places.toSorted((a, b) => a - b))
    expect(find('li').getBoundingClientRect().right).toBeLessThan(
      find('ul').getBoundingClientRect().right - 10,
    )
    expect(find('th').offsetLeft).toBeGreaterThan(find('th + th').offsetLeft)
  })

  test('while it streams, only the paragraph that opens with a Latin word turns, and only once', () => {
    const { container, rerender } = render(answer('', true))
    const seen = []
    for (let length = 1; length <= MIXED_ANSWER.length; length++) {
      rerender(answer(MIXED_ANSWER.slice(0, length), true))
      for (const [index, block] of [...container.firstChild.firstChild.children].entries()) {
        if (!/\p{L}/u.test(block.textContent)) continue
        const { direction } = getComputedStyle(block)
        if ((seen[index] ??= []).at(-1) !== direction) seen[index].push(direction)
      }
    }
    expect(seen.map((directions) => directions.join('>')).join(' ')).toBe('rtl ltr>rtl rtl ltr rtl rtl ltr')
  })
})
