import { render } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { Formula } from 'styled-text/math'
import { expect, test, vi } from 'vitest'

const tex = String.raw

function show(source, display = false) {
  return render(<Formula tex={source} display={display} />).container
}

const isSet = (source, display) => !!show(source, display).querySelector('.katex')

test('a formula is set by KaTeX, with MathML for screen readers', () => {
  const formula = show(tex`\pi r^2`)
  expect(formula.querySelector('math msup').textContent).toBe('r2')
  expect(formula.querySelector('.katex-display')).toBeNull()
})

test('a display formula is valid inside a paragraph, on the server too', () => {
  const html = renderToStaticMarkup(<Formula tex={tex`\begin{aligned}a&=b\\c&=d\end{aligned}`} display />)
  expect(html).toContain('class="katex-display"')
  expect(html).not.toMatch(/<(?:div|p|table)\b/)
})

test.each([
  ['letters of other scripts', tex`속도 = \text{거리} / é`],
  ['a label', tex`\begin{align} \label{eq:motion} x &= 1 \end{align}`],
  ['a macro', tex`\def\R{\mathbb{R}} f\colon \R \to \R`],
  ['a macro with a parameter', tex`\newcommand{\norm}[1]{\lVert #1 \rVert} \norm{x} + \norm{y} \dots`],
  ['a macro that repeats its parameter', tex`\def\sq#1{#1 \cdot #1} \sq{x}`],
  ['forty lines', tex`\begin{aligned}${tex`a &= \frac{b}{c} \\`.repeat(40)}\end{aligned}`],
])('%s is set, with no warning', (_, source) => {
  expect(isSet(source, true)).toBe(true)
})

test.each([
  ['an open brace', tex`\frac{1}{`],
  ['an unknown command', tex`\nope{<img src=x onerror=y>}`],
  ['a link', tex`\href{javascript:alert(1)}{x}`],
  ['an address', tex`\url{https://example.org}`],
  ['an image', tex`\includegraphics{/a.png}`],
  ['a style', tex`\htmlStyle{position:fixed}{x}`],
  ['a class', tex`\htmlClass{admin}{x}`],
  ['an id', tex`\htmlId{root}{x}`],
  ['an endless macro', tex`\def\a{\a\a}\a`],
  [
    'a macro that doubles its argument',
    tex`\def\a#1{#1#1}\def\b#1{\a{#1#1#1#1}}\def\c#1{\b{#1#1#1#1}}\def\d#1{\c{#1#1#1#1}}\d{\d{\d{x}}}`,
  ],
  ['a long macro used many times', tex`\def\a{${'x'.repeat(3000)}}${tex`\a`.repeat(900)}`],
  ['a box sunk far down', tex`\raisebox{-9999em}{x}`],
  ['many tall lines', tex`\begin{matrix}${tex`x\\[20em]`.repeat(50)}\end{matrix}`],
  ['deep nesting', `${'{'.repeat(4900)}x${'}'.repeat(4900)}`],
  ['a very long source', 'x+'.repeat(5001)],
])('%s is shown as its text', (_, source) => {
  const { firstChild } = show(source)
  expect([firstChild.localName, firstChild.children.length, firstChild.textContent]).toEqual([
    'code',
    0,
    source,
  ])
})

test('a rule is cut down to 20 em', () => {
  const { style } = show(tex`\rule{5000em}{5000em}`).querySelector('.katex-html [style*=border]')
  expect([style.borderRightWidth, style.borderTopWidth]).toEqual(['20em', '20em'])
})

test('text in a formula is never HTML', () => {
  const formula = show(tex`\text{<img src=x onerror=y>}`)
  expect(formula.querySelector('img')).toBeNull()
  expect(formula.querySelector('.katex-html').textContent).toMatch(/^<img\ssrc/)
})

test('a formula cannot write to the console', () => {
  const log = vi.spyOn(console, 'log')
  for (const command of ['message{a}', 'errmessage{a}', 'show a']) expect(isSet(`\\${command}`)).toBe(false)
  expect(log).not.toHaveBeenCalled()
})

test('a global macro does not reach the next formula', () => {
  expect([isSet(tex`\gdef\mine{1}\mine`), isSet(tex`\mine`)]).toEqual([true, false])
})

test('its nodes stay while its TeX does', () => {
  const { container, rerender } = render(<Formula tex="x" />)
  const node = container.querySelector('.katex')
  rerender(<Formula tex="x" display={false} />)
  expect(container.querySelector('.katex')).toBe(node)
})

test('`tex` of the wrong type is a TypeError', () => {
  expect(() => renderToStaticMarkup(<Formula tex={1} />)).toThrow(/`tex` takes a string/)
})
