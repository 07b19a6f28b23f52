import { createElement } from 'react'
import { markdown, markdownBlocks, md } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { links, takeMessages, where } from '../../../support/helpers'
import { showLinks } from '../../../support/links'

const names = { mention: (name) => `/u/${name}`, hashtag: (tag) => `/t/${tag}` }

// Source, links, the key of a mark, and where that is on.
test.each([
  [
    '**https://example.com/a**(draft)',
    '⟦https://example.com/a⟧(draft)',
    'strong',
    '[https://example.com/a](draft)',
  ],
  ['https://example.com/a**new**', '⟦https://example.com/a⟧new', 'strong', 'https://example.com/a[new]'],
  ['_joe@example.com wrote_', '⟦joe@example.com⟧ wrote', 'em', '[joe@example.com wrote]'],
  ['~~example.com~~example.org', '⟦example.com⟧⟦example.org⟧', 'del', '[example.com]example.org'],
  ['*https://a.com/b*(draft) *c*', '⟦https://a.com/b⟧(draft) c', 'em', '[https://a.com/b](draft) [c]'],
  ['_https://a.com/b_(draft)', '⟦https://a.com/b⟧(draft)', 'em', '[https://a.com/b](draft)'],
  ['_https://a.com/b_(c) is it_', '⟦https://a.com/b_(c)⟧ is it', 'em', '[https://a.com/b_(c) is it]'],
  ['_https://a.com/_b_/c_.', '⟦https://a.com/_b_/c⟧.', 'em', '[https://a.com/_b_/c].'],
  ['*see https://a.com/*/b now*', 'see ⟦https://a.com/*/b⟧ now', 'em', '[see https://a.com/*/b now]'],
  ['*see https://a.com/*', 'see ⟦https://a.com/⟧', 'em', '[see https://a.com/]'],
  ['「*https://a.com/b*」', '「⟦https://a.com/b⟧」', 'em', '「[https://a.com/b]」'],
  ['https://a.com/b**c,_d_**', '⟦https://a.com/b⟧c,d', 'em', 'https://a.com/bc,[d]'],
  ['https://a.com/b~~c~~', '⟦https://a.com/b⟧c', 'del', 'https://a.com/b[c]'],
  ['**Link**https://a.com', 'Link⟦https://a.com⟧', 'strong', '[Link]https://a.com'],
  ['see**a.com**now', 'see⟦a.com⟧now', 'strong', 'see[a.com]now'],
  ['**@ana**s _#tag_ #**b**', '⟦@ana⟧s ⟦#tag⟧ #b', 'strong', '[@ana]s #tag #[b]'],
  ['**ex**ample.com joe@**a.com**', 'example.com joe@a.com', 'strong', '[ex]ample.com joe@[a.com]'],
])('%s', (source, linked, key, marked) => {
  const text = markdown(source, { autolink: names })
  expect(showLinks(text)).toBe(linked)
  expect(where(key, text)).toBe(marked)
})

test.each([
  '⟦https://example.org/web/*/example.com/*⟧',
  '⟦https://a.com/*⟧, ⟦https://b.com/*⟧ ⟦https://a.com/a*b*c⟧',
  '⟦https://a.com/_b⟧ ⟦https://a.com/c_d_⟧ ⟦https://a.com/__init__⟧',
  '⟦https://a.com/**/b⟧ ⟦https://a.com/~b/~c⟧ ⟦a._b_.c@example.com⟧',
  'https://a.com/_b_/lo…',
])('the marks belong to the address: %s', (expected) => {
  expect(showLinks(markdown(expected.replace(/[⟦⟧]/g, '')))).toBe(expected)
})

test('emphasis that opened long before a link closes after it', () => {
  const words = 'word '.repeat(100)
  for (const mark of ['*', '_', '**']) {
    expect(showLinks(markdown(`${mark}${words}https://a.com/${mark}`))).toBe(`${words}⟦https://a.com/⟧`)
  }
})

describe('values', () => {
  const linksOf = (source, values) =>
    links(markdown(source, { values, autolink: { ...names, phones: true } }))

  test('can be part of an address', () => {
    const values = { host: 'a.com', port: 80, id: 'b c', name: 'joe' }
    expect(linksOf('https://{host} http://localhost:{port}/{id} {name}.a.com {name}@a.com', values)).toEqual([
      'https://a.com',
      'http://localhost:80/b c',
      'joe.a.com → https://joe.a.com',
      'joe@a.com → mailto:joe@a.com',
    ])
  })

  test('can be a name, or part of one', () => {
    expect(linksOf('{a}, @{a} @x{a} #{a}2 @bo +1 202 555 0100 {a}', { a: 'ana' })).toEqual([
      '@ana → /u/ana',
      '@xana → /u/xana',
      '#ana2 → /t/ana2',
      '@bo → /u/bo',
      '+1 202 555 0100 → tel:+12025550100',
    ])
  })

  test('cannot make or end a link', () => {
    const values = { all: '@ana #tag +1 202 555 0100 a.com', two: 'a b', n: 12345678, query: 'a?bcc=b' }
    expect(linksOf('{all} @{two} #{n} +{n} {two}.com {query}@a.com {n}@ana', values)).toEqual([])
    expect(links(md`${'joe'}@${'a.com'}`)).toEqual([])
  })

  test.each([
    ['https://a.com{v}', '@other.example'],
    ['https://a.com{v}/b', '\\@other.example'],
    ['https://{v}/b', 'a.com@other.example'],
    ['https://a.com:{v}/b', '80@other.example'],
    ['https://a.com:{v}/b', 99_999],
    ['https://a.com{v}', ' and more'],
    ['https://{v}.com/b', 'p\u0430ypal'],
    ['https://{v}/b', ''],
    ['{v}.com/b', 'a.com@other'],
    ['www.a.com{v}', '@other.example'],
    ['joe@{v}.com', 'a.com@other'],
    ['https://a.com/b{v}', createElement('img')],
  ])('cannot get %s past the rules for hosts: %j', (source, v) => expect(linksOf(source, { v })).toEqual([]))

  test('may bring a path after a scheme', () => {
    expect(linksOf('https://a.com{path} https://{all}', { path: '/b?c=d@e', all: 'a.com/b' })).toEqual([
      'https://a.com/b?c=d@e',
      'https://a.com/b',
    ])
  })

  test('that are missing leave a host as text', () => {
    expect(linksOf('https://{tenant}.example.com/a', {})).toEqual([])
    expect(takeMessages('warn')).toEqual([expect.stringContaining('{tenant}')])
  })
})

test('a document takes the options too, and leaves code and links alone', () => {
  const [heading, paragraph] = markdownBlocks('# By @ana\n\n`@bo` [@al](/al) #tag', { autolink: names })
  expect(links(heading.text)).toEqual(['@ana → /u/ana'])
  expect(links(paragraph.text)).toEqual(['@al → /al', '#tag → /t/tag'])
})

test('autolink of another type is refused', () => {
  expect(() => markdown('a', { autolink: 'no' })).toThrow(
    '`autolink` takes true, false or the options of linkify',
  )
})
