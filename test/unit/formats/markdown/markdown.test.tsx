import { attributed } from 'styled-text'
import { markdown, markdownBlocks, md } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { bold, html, links, red, runsOf, styles, takeMessages, where } from '../../../support/helpers'

test.each([
  ['**H**yper**T**ext **M**arkup **L**anguage', '[H]yper[T]ext [M]arkup [L]anguage'],
  ['**好，**他', '[好，]他'],
  ['snake_case_name', 'snake_case_name'],
  ['# <b>a</b>\n- **b', '# <b>a</b>\n- **b'],
  [' **a** ', ' [a] '],
  ['**https://a.com/x** __a.com/y__', '[https://a.com/x] [a.com/y]'],
])('%j', (source, expected) => {
  expect(where('bold', markdown(source))).toBe(expected)
})

test('a byte order mark, CRLF and blank lines at the end change nothing', () => {
  const source = '# **a**\nb  \nc\n\n```\nd\n```\n'
  const saved = `\ufeff${source.replaceAll('\n', '\r\n')} \t\r\n`
  expect(markdown(saved).toJSON()).toEqual(markdown(source).toJSON())
  expect(markdownBlocks(saved)).toEqual(markdownBlocks(source))
})

test('a scheme that is not allowed leaves the text', () => {
  expect(html({ text: markdown('[x](javascript:alert(1))') })).toBe('x')
  expect(html({ text: markdown('![alt](data:image/png,x)') })).toBe('<span>alt</span>')
  expect(runsOf({ text: markdown('![alt](javascript:x)') })[0].image).toEqual({ src: '', alt: 'alt' })
})

test('autolink and images can be turned off', () => {
  expect(styles(markdown('a.com ![b *c*](/b)', { autolink: false, images: false }))).toEqual([
    ['a.com b c', {}],
  ])
})

test('a restyled element gives way to the new style', () => {
  expect(html({ text: markdown('**a**').style({ bold: false }) })).toBe(
    '<span style="font-weight:400">a</span>',
  )
  expect(html({ text: markdown('**a**'), textStyle: { fontWeight: 'light' } })).toBe('<strong>a</strong>')
})

describe('values', () => {
  test('are literal', () => {
    const name = '_x_** [a](b) <b>'
    expect(where('bold', markdown('**{name}**', { values: { name } }))).toBe(`[${name}]`)
    expect(where('bold', md`**${'H'}**yper`)).toBe('[H]yper')
    expect(links(md`${'https://a.com'}`)).toEqual([])
    expect(markdown('\\{a} \\\\{a}', { values: { a: 1 } }).text).toBe('{a} \\1')
  })

  test('keep their styles and elements', () => {
    expect(html({ text: md`*${attributed('a', red)}${<b>b</b>}*` })).toMatch(
      /<em><span style="color:red">a.*<b><em>b/,
    )
  })

  test('fill destinations, which are still checked', () => {
    expect(links(md`[a](${'https://a.com/x y)'}) https://a.com/${'b'}`)).toEqual([
      'a → https://a.com/x y)',
      'https://a.com/b',
    ])
    expect(links(md`[a](${'javascript:x'})`)).toEqual([])
    expect(runsOf({ text: md`![${'*'}](${'/a b'})` })[0].image).toEqual({ src: '/a b', alt: '*' })
  })

  test('that are missing stay, with a warning outside code', () => {
    expect(markdown('**{who}** `{code}`').text).toBe('{who} {code}')
    expect(takeMessages('warn')).toEqual([expect.stringContaining('{who}')])
  })
})

describe('attributes', () => {
  const attributes = {
    tone: (tone) => tone === 'warm' && red,
    size: (size) => ({ font: { size } }),
    on: () => bold,
  }

  test('are styled by the app, from a server’s JSON', () => {
    const { message } = JSON.parse('{"message":"^[Sale](tone: \'warm\', size: 2) now"}')
    expect(styles(markdown(message, { attributes }))).toEqual([
      ['Sale', { ...red, font: { size: 2 } }],
      [' now', {}],
    ])
  })

  test('nest, hold links and sit in links', () => {
    expect(where('bold', markdown('^[a ^[b](size: -0x1,) [c](/c)](on: true) d', { attributes }))).toBe(
      '[a b c] d',
    )
    expect(links(markdown('[a ^[b](on: true)](/a)', { attributes }))).toEqual(['a b → /a'])
  })

  test('have no effect unless listed', () => {
    expect(styles(markdown('^[a](color: "red", constructor: 1, __proto__: 2)', { attributes }))).toEqual([
      ['a', {}],
    ])
  })

  test.each(['^[a](tone: warm)', '^[a](tone:warm)', '^[a](tone: "warm"', '^[a]', '^[a'])(
    '%s is text',
    (source) => {
      expect(styles(markdown(source, { attributes }))).toEqual([[source, {}]])
    },
  )

  test('a caret before a link is just a caret', () => {
    expect(links(markdown('^[a](https://a.com)'))).toEqual(['a → https://a.com'])
  })
})
