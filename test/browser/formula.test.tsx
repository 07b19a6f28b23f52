import { render } from '@testing-library/react'
import katex from 'katex'
import oldestKatex from 'katex-oldest'
import oldestCss from 'katex-oldest/dist/katex.min.css?inline'
import newestCss from 'katex/dist/katex.min.css?inline'
import { Markdown } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import stylesheet from 'styled-text/style.css?inline'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { addCss } from '../support/browser'

const tex = String.raw
const WIDE = `${'a + '.repeat(20)}z`
const boxOf = (element) => element.getBoundingClientRect()

describe.each([
  [katex.version, katex.renderToString, newestCss],
  [oldestKatex.version, oldestKatex.renderToString, oldestCss],
])('with KaTeX %s', (_version, renderToString, css) => {
  describe.each([
    ['as it comes', {}],
    ['with our stylesheet', { unstyled: true, className: 'styled-text' }],
  ])('%s', (_look, props) => {
    beforeEach(() => {
      vi.spyOn(katex, 'renderToString').mockImplementation(renderToString)
      addCss(css + stylesheet)
    })

    function show(source) {
      const { container } = render(
        <div style={{ width: 375 }}>
          <Markdown components={{ Formula }} {...props}>
            {source}
          </Markdown>
        </div>,
      )
      const page = container.firstChild
      const parts = [...page.querySelectorAll('.katex-html :is(.base, .katex-base)')]
      return { page, parts, number: page.querySelector('.tag, .katex-tag') }
    }

    test.each([
      ['a wide formula', tex`${WIDE} \tag{1}`],
      ['a formula that would fit alone', tex`${'a + '.repeat(7)}z \tag{Euler's law}`],
      ['a wide `align`', tex`\begin{align} x &= ${WIDE} \\ y &= 2 \end{align}`],
      ['a wide `equation`', tex`\begin{equation} ${WIDE} \end{equation}`],
      ['two lines', tex`${WIDE} \\ ${WIDE} \tag{1}`],
    ])('on a phone, the number of %s stands beside it, and can be scrolled to', (_, source) => {
      const { page, parts, number } = show(`$$\n${source}\n$$`)
      expect(boxOf(number).left).toBeGreaterThanOrEqual(
        Math.max(...parts.map((part) => boxOf(part).right)) - 1,
      )
      expect(boxOf(parts[0]).left).toBeGreaterThanOrEqual(boxOf(page).left)
      page.querySelector('[tabindex]').scrollLeft = 10_000
      expect(boxOf(number).right).toBeLessThanOrEqual(boxOf(page).right + 1)
      expect(page.scrollWidth).toBe(375)
    })

    test.each([tex`\frac{a}{b}`, tex`\begin{aligned} a &= 1 \\ b &= 2 \end{aligned}`])(
      'a short formula stays in the middle, with its number at the right on its baseline: %s',
      (source) => {
        const { page, parts, number } = show(tex`$$${source} \tag{1}$$`)
        const { left, right } = boxOf(parts[0])
        const baselineIn = (element) => {
          const probe = element.appendChild(document.createElement('span'))
          probe.style.display = 'inline-block'
          return boxOf(probe).bottom
        }
        expect(Math.abs((left + right) / 2 - (boxOf(page).left + 375 / 2))).toBeLessThan(1)
        expect(boxOf(page).right - boxOf(number).right).toBeLessThan(5)
        expect(Math.abs(baselineIn(number) - baselineIn(parts[0]))).toBeLessThan(1)
      },
    )

    test('a formula in the last column of a wide table scrolls with the table, and the page does not', () => {
      const cells = `| ${'unbreakable'.repeat(3)} `.repeat(12)
      const { parts } = show(`${cells}| f |\n${'|-'.repeat(13)}|\n${cells}| $x^2$ |`)
      const { scrollWidth, clientWidth } = document.documentElement
      expect([boxOf(parts[0]).left > clientWidth, scrollWidth]).toEqual([true, clientWidth])
    })
  })
})
