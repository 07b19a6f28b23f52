import { attributed, concat, defineStyle } from 'styled-text'
import { describe, expect, test, vi } from 'vitest'
import { bold, html, red, runsOf, styles, takeMessages, where } from '../../support/helpers'

const blue = { color: 'blue' }

describe('composition', () => {
  test('on a range, the later wins', () => {
    expect(styles(attributed('ab', red).style(blue, 'b').style(bold))).toEqual([
      ['a', { ...red, ...bold }],
      ['b', { ...blue, ...bold }],
    ])
  })

  test('across concatenation, the inner wins and nothing leaks', () => {
    const text = attributed(
      concat(attributed('Brave', bold), attributed('ly', { italic: true }), ' ', attributed('on', red)),
      blue,
    )
    expect(styles(text)).toEqual([
      ['Brave', { ...blue, ...bold }],
      ['ly', { ...blue, italic: true }],
      [' ', blue],
      ['on', red],
    ])
  })

  test('false is off, null is unset, undefined says nothing', () => {
    const parts = [false, null, undefined].map((italic) => attributed('x', { italic }))
    expect(styles(attributed(parts, { italic: true })).map(([, style]) => style)).toEqual([
      { italic: false },
      {},
      { italic: true },
    ])
  })

  test('bold and fontWeight are one key, and font is only a base', () => {
    expect(styles(attributed('a', [bold, { fontWeight: 'light' }]))).toEqual([['a', { fontWeight: 'light' }]])
    expect(styles(attributed('a', [{ fontWeight: 'light' }, bold]))).toEqual([['a', bold]])
    expect(html({ text: attributed('a', [bold, { font: 'headline' }]) })).toContain('font-weight:700')
    expect(html({ text: attributed('a', { font: 'headline' }) })).toContain('font-weight:600')
  })

  test('classes add up, CSS merges by property, and null clears either', () => {
    const base = attributed('a', { className: 'x y', css: { opacity: 0.5, padding: 1 } })
    expect(styles(base.style({ className: 'y z', css: { padding: 2 } }))).toEqual([
      ['a', { className: 'x y z', css: { opacity: 0.5, padding: 2 } }],
    ])
    expect(
      styles(
        base
          .style({ css: { padding: null } })
          .style({ className: null })
          .style({ className: 'z' }),
      ),
    ).toEqual([['a', { className: 'z', css: { opacity: 0.5 } }]])
  })

  test('equal neighbours are one run', () => {
    const dashed = () => ({ underline: { pattern: 'dashed' } })
    expect(
      runsOf({ text: [attributed('a', dashed()), attributed('b', [dashed(), { color: null }])] }),
    ).toHaveLength(1)
  })

  test('a grapheme that concatenation creates stays whole', () => {
    expect(where('color', concat(attributed('e', red), '\u0301x'))).toBe('[e\u0301]x')
  })
})

test.each([
  [{ backgroundColor: 'gold' }, 'background-color:gold'],
  [{ font: 'largeTitle' }, `font-size:2rem;line-height:${41 / 34}`],
  [{ font: { size: 20, family: 'Menlo' } }, 'font-size:20px;font-family:Menlo'],
  [{ font: { family: 'Menlo' }, fontDesign: 'serif' }, 'font-family:ui-serif'],
  [{ fontWeight: 'ultraLight' }, 'font-weight:100'],
  [{ fontWeight: 'heavy' }, 'font-weight:800'],
  [{ fontWeight: 450 }, 'font-weight:450'],
  [{ bold: false }, 'font-weight:400'],
  [{ italic: false }, 'font-style:normal'],
  [{ fontWidth: 'condensed' }, 'font-stretch:condensed'],
  [{ monospacedDigit: true }, 'font-variant-numeric:tabular-nums'],
  [{ tracking: 2 }, 'letter-spacing:2px'],
  [{ baselineOffset: '0.5em' }, 'vertical-align:0.5em'],
  [{ lang: 'de' }, 'lang="de"'],
  [{ className: 'a b' }, 'class="a b"'],
  [{ css: { '--x': 1 } }, '--x:1'],
  [{ strong: true }, '<strong>a</strong>'],
])('%j renders as %s', (style, expected) => {
  expect(html({ text: attributed('a', style) })).toContain(expected)
})

test('an unknown key or name draws a warning, and the text is shown', () => {
  expect(html({ text: attributed('a', { fontSize: 3, font: 'huge' }) })).toBe('a')
  expect(takeMessages('warn')).toEqual([
    expect.stringContaining('`fontSize`'),
    expect.stringContaining('"huge"'),
  ])
})

describe('a style of one’s own', () => {
  const tone = defineStyle('color', (children, { value }) => <i data-tone={value}>{children}</i>)
  const shape = (text) => html({ text }).replace(/<\/?span[^>]*>/g, '')

  test('merges and is overridden like a built-in key, and never collides with one', () => {
    const text = attributed('abcd', [tone('warm'), red])
      .style(tone('cold'), 'b')
      .style(tone(false), 'c')
      .style(tone(undefined))
    expect(shape(text)).toBe('<i data-tone="warm">a</i><i data-tone="cold">b</i>c<i data-tone="warm">d</i>')
    expect(where('color', text)).toBe('[abcd]')
  })

  test('as a plain style', () => {
    const highlight = () => ({ backgroundColor: 'yellow' })
    expect(
      where('backgroundColor', attributed('ab', highlight()).style({ backgroundColor: null }, 'b')),
    ).toBe('[a]b')
  })

  test('is applied once for each unbroken stretch of an equal value', () => {
    const apply = vi.fn((children) => children)
    const note = defineStyle('note', apply)
    html({
      text: attributed('abcde')
        .style(note({ id: 1 }), 'ab')
        .style(note({ id: 1 }), 'c')
        .style(bold, 'b')
        .style(note(), 'e'),
    })
    expect(apply.mock.calls.map(([, stretch]) => stretch)).toEqual([
      { value: { id: 1 }, text: 'abc', start: 0, end: 3 },
      { value: true, text: 'e', start: 4, end: 5 },
    ])
  })

  test('one inside another splits neither, whichever came first', () => {
    const box = defineStyle('box', (children) => <u>{children}</u>)
    expect(shape(attributed('abc').style(tone('x'), 'a').style(box()))).toBe(
      '<u><i data-tone="x">a</i>bc</u>',
    )
    expect(shape(attributed('abc').style(box(), 'c').style(tone('x')))).toBe(
      '<i data-tone="x">ab<u>c</u></i>',
    )
  })
})
