import i18next from 'i18next'
import { createIntl } from 'react-intl'
import { attributed, markup, StyledText } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { bold, red, styles, takeMessages, where } from '../../support/helpers'

const tags = { b: bold, i: { italic: true } }

test.each([
  ['a <b>b <i>c</i></b>', 'a [b c]'],
  ['<b>a<b>b</b>c</b>', '[abc]'],
  ['<b>open', '<b>open'],
  ['shut</b> <u>x</u> a < b', 'shut</b> <u>x</u> a < b'],
  ['<b>a<i>b</b>c</i>', '[a<i>b]c</i>'],
  ['\\<b>a</b> \\{x} C:\\dir \\<u>', '<b>a</b> {x} C:\\dir \\<u>'],
  ['<b></b>&lt;', '&lt;'],
  [null, ''],
])('%j', (source, expected) => {
  expect(where('bold', markup(source, { tags }))).toBe(expected)
})

test.each([
  ['Keep ###this$$$ and ###that$$$ red', '###', '$$$', 'Keep [this] and [that] red'],
  ['*a* *b* *c', '*', '*', '[a] [b] *c'],
  ['{{a}} (b)', '{{', '}}', '[a] (b)'],
  ['x <em class="hlt1">a</em>', '<em class="hlt1">', '</em>', 'x [a]'],
])('delimiters in %s', (source, open, close, expected) => {
  expect(where('color', markup(source, { delimiters: [{ open, close, style: red }] }))).toBe(expected)
})

test('the longest mark wins, and an empty one is an error', () => {
  const delimiters = [
    { open: '*', close: '*', style: red },
    { open: '**', close: '**', style: bold },
  ]
  expect(styles(markup('**a***b*', { delimiters }))).toEqual([
    ['a', bold],
    ['b', red],
  ])
  expect(() => markup('a', { delimiters: [{ open: '', close: '*' }] })).toThrow(/`delimiters`/)
})

test('a search engine’s fragment is decoded once, after its tags are read', () => {
  const hit = '&lt;b&gt; <em>Tom&#x27;s</em> &amp;lt; &#128512; &#99999999; &copy;'
  expect(where('bold', markup(hit, { tags: { em: bold, b: bold }, decodeEntities: true }))).toBe(
    "<b> [Tom's] &lt; 😀 &#99999999; &copy;",
  )
})

test('a value is content whose own style wins', () => {
  const values = { name: attributed('A', { bold: false }), n: 0, none: null }
  expect(styles(markup('<b>{name}{n}{none}</b>', { tags, values }))).toEqual([
    ['A', { bold: false }],
    ['0', bold],
  ])
})

test('a missing value leaves its placeholder and a warning', () => {
  expect(markup('{who} {constructor} {a b}', { values: {} }).text).toBe('{who} {constructor} {a b}')
  expect(takeMessages('warn')).toEqual([
    expect.stringContaining('{who}'),
    expect.stringContaining('{constructor}'),
  ])
})

describe('localisation', () => {
  test.each([
    ['Your order is <b>ready</b>', 'Your order is [ready]'],
    ['<b>Fertig</b> ist Ihre Bestellung', '[Fertig] ist Ihre Bestellung'],
    ['ご注文の<b>準備</b>ができました', 'ご注文の[準備]ができました'],
    ['طلبك <b>جاهز</b> الآن', 'طلبك [جاهز] الآن'],
  ])('%s', (message, expected) => {
    expect(where('bold', markup(message, { tags }))).toBe(expected)
  })

  const name = '<b>{x}</b>'

  test('react-intl', () => {
    const intl = createIntl({
      locale: 'de',
      messages: { inbox: '{name} hat <b>{count, plural, one {# Brief} other {# Briefe}}</b>' },
    })
    const message = intl.formatMessage(
      { id: 'inbox' },
      { name, count: 2, b: (chunks) => <StyledText textStyle={bold}>{chunks}</StyledText> },
    )
    expect(where('bold', message)).toBe('<b>{x}</b> hat [2 Briefe]')
  })

  test('i18next', async () => {
    const translation = {
      inbox_one: '{name} hat <b>{{count}} Brief</b>',
      inbox_other: '{name} hat <b>{{count}} Briefe</b>',
    }
    const t = await i18next.createInstance().init({ lng: 'de', resources: { de: { translation } } })
    expect(where('bold', markup(t('inbox', { count: 2 }), { tags, values: { name } }))).toBe(
      '<b>{x}</b> hat [2 Briefe]',
    )
  })
})
