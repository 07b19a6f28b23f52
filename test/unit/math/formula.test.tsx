import { render } from '@testing-library/react'
import katex from 'katex'
import oldestKatex from 'katex-oldest'
import { renderToStaticMarkup } from 'react-dom/server'
import { Markdown } from 'styled-text/markdown'
import { Formula } from 'styled-text/math'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { hasData, readAnswers } from '../../support/data'
import { takeMessages } from '../../support/helpers'

const tex = String.raw

function show(source, display = false) {
  return render(<Formula tex={source} display={display} />).container
}

const isSet = (source, display) => !!show(source, display).querySelector('.katex')

describe.each([katex, oldestKatex])('with KaTeX $version', ({ renderToString }) => {
  beforeEach(() => {
    vi.spyOn(katex, 'renderToString').mockImplementation(renderToString)
  })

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
    [
      'a new command that KaTeX has too',
      tex`\newcommand{\R}{\mathbb{R}} \newcommand\red[1]{\color{red}#1} \red\R`,
    ],
    ['a large matrix', tex`\begin{matrix}${tex`${'1&'.repeat(40)}\\`.repeat(40)}\end{matrix}`],
    ['a macro with a parameter', tex`\newcommand{\norm}[1]{\lVert #1 \rVert} \norm{x} + \norm{y} \dots`],
    ['a macro that repeats its parameter', tex`\def\sq#1{#1 \cdot #1} \sq{x}`],
    [
      'a macro beside many of KaTeX’s own',
      tex`\newcommand{\ip}[2]{\langle #1, #2 \rangle} \ip{x}{y} = 0 \iff x \perp y`,
    ],
    [
      'a macro used forty times',
      tex`\newcommand\pd[2]{\frac{\partial #1}{\partial #2}}${tex`\pd fx\,+`.repeat(40)}1`,
    ],
    ['a macro inside its own argument', tex`\def\sq#1{#1 \cdot #1} \sq{\sq{\sq{\sq{x}}}}`],
    [
      'a macro around an environment',
      tex`\newcommand{\m}[2]{\begin{#1}#2\end{#1}} \m{pmatrix}{a&b} \m{cases}{c}`,
    ],
    ['a command that is wrapped with `\\let`', tex`\let\old\sqrt \def\sqrt#1{\old{#1\,}} \sqrt2`],
    ['a few columns', tex`\begin{alignat*}{ 2 } a&=b & c&=d \end{alignat*}`],
    ['a few columns, by a macro', tex`\def\n{2}\def\e{alignedat}\begin{\e}{\n} a&=b \end{\e}`],
    ['colours', tex`\def\c{teal} \color{\c} a \textcolor{#0a0b0c}{b} \blue{c}`],
    ['a raised digit before an environment or a colour', tex`A²\begin{pmatrix}a\end{pmatrix}²\color{red}x`],
    ['a power of nothing', '^2'],
    ['signs that are long macros', '≠'.repeat(60)],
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
    ['a macro that repeats a long argument', tex`\def\a#1{${'#1'.repeat(2400)}}\a{${'x'.repeat(5000)}}`],
    ['a macro that leaves ever more behind it', tex`\def\a#1{\a{#1}#1#1}\a{${'x'.repeat(5000)}}`],
    ['a short formula that grows a thousandfold', tex`\def\a#1{${'#1'.repeat(10)}}\a{\a{\a{xyz}}}`],
    ['a definition that doubles', tex`\def\a{xx}${tex`\edef\a{\a\a}`.repeat(40)}\a`],
    ['a long token used many times', tex`\def\a{\verb|${'x'.repeat(5000)}|}${tex`\a`.repeat(900)}`],
    ['a long number used many times', tex`\tag{${'x'.repeat(3000)}}${tex`\df@tag`.repeat(900)}`],
    [
      'a macro of KaTeX’s that repeats an argument',
      tex`\bra@ket{}{${'x'.repeat(5000)}}{}{}{${'|'.repeat(4000)}}`,
    ],
    ['a macro of KaTeX’s that is made to', tex`\let\TextOrMath\tmspace\tmspace{${'x'.repeat(5000)}}ab`],
    ['a macro with countless parameters', tex`\newcommand\a[999999999]{}\a x`],
    ['a long colour on many symbols', tex`\color{${'a'.repeat(5000)}}${'x+'.repeat(2400)}`],
    ['countless columns', tex`\begin{alignedat}{99999999}a\end{alignedat}`],
    ['a hundred columns', tex`\begin{alignedat}{100}a\end{alignedat}`],
    ['columns from a macro', tex`\def\n{9999}\begin{alignedat}{\n\n}a\end{alignedat}`],
    ['columns from a digit that is a macro', tex`\def2{99999999}\begin{alignedat}{2}a\end{alignedat}`],
    ['columns from an argument', tex`\newcommand\a[1]{\begin{alignedat}{#1}a\end{alignedat}}\a{99999999}`],
    ['columns with an exponent', tex`\begin{alignedat}{9\char101 9}a\end{alignedat}`],
    ['columns of a name from a macro', tex`\def\e{edat}\begin{align\e}{99999999}a\end{align\e}`],
    ['columns of a name with a comment in it', '\\begin{aligned%\nat}{99999999}a\\end{alignedat}'],
    ['columns of a name spelled by number', tex`\begin{aligned\char97t}{99999999}a\end{alignedat}`],
    ['columns after another name for `\\begin`', tex`\let\b\begin\b{alignedat}{99999999}a\end{alignedat}`],
    [
      'columns after a name that is dropped',
      tex`\@firstoftwo\begin{matrix}{alignedat}{99999999}a\end{alignedat}`,
    ],
    [
      'columns after a false end of their number',
      tex`\mathrm{\global\let\e}\begin{alignedat}{\newcommand\q[1\e{}99999999}a\end{alignedat}`,
    ],
    [
      'one long row above many empty ones',
      tex`\def\arraystretch{0.01}\begin{matrix}${'&'.repeat(4000)}${'\\\\'.repeat(2000)}\end{matrix}`,
    ],
    ['rows stretched by a number', tex`\def\arraystretch{1e99}\begin{pmatrix}a\\b\end{pmatrix}`],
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

  test('a new command takes the place of KaTeX’s own', () => {
    expect(show(tex`\newcommand{\R}{q} \R`).querySelector('.katex-html').textContent).toBe('q')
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

  test.each(['alignat', 'alignat*'])('countless columns of `%s` are shown as text', (name) => {
    const withColumns = (count) => `\\begin{${name}}{${count}}a\\end{${name}}`
    expect([isSet(withColumns(99), true), isSet(withColumns(99_999_999), true)]).toEqual([true, false])
  })

  test.each([' x ', tex`\alpha \tag{1}`, '% a comment\nx'])(
    'the MathML holds %j as it was written',
    (source) => {
      expect(show(source, true).querySelector('annotation').textContent).toBe(source)
    },
  )

  test.skipIf(!hasData)('each formula of the real answers is set', () => {
    const html = readAnswers()
      .map(({ text }) =>
        renderToStaticMarkup(
          <Markdown unstyled components={{ Formula }}>
            {text}
          </Markdown>,
        ),
      )
      .join('')
    const count = (pattern) => html.match(pattern).length
    expect(count(/class="st-formula/g)).toBeGreaterThan(2000)
    expect(count(/class="katex"/g)).toBe(count(/class="st-formula/g))
    // The oldest version says so when its fonts lack a character.
    expect(takeMessages('warn').filter((message) => !message.startsWith('No character metrics'))).toEqual([])
  })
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
