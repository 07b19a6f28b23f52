import { attributed, concat } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../../../support/data'
import { bold, html, links, runsOf, where } from '../../../support/helpers'

const names = { mention: (name) => `/u/${name}`, hashtag: (tag) => `/t/${tag}` }

describe.each([linkify, markdown])('$name', (format) => {
  test.each([
    'Try [www.example.com]. Or [https://example.org/a] today.',
    '「[https://example.com]」を見る',
    '詳しくは[https://example.com]を見て、[example.org/a]も。',
    '[https://ja.wikipedia.org/wiki/日本語]。',
    '请访问[example.com]，谢谢',
    '([https://example.com/a]), then',
    '[https://example.org/wiki/Mercury_(planet)]',
    'see notes.md, main.py, run.sh, lib.rs, a.zip, index.js and [example.dev]',
    '[www.example.md] [docs.rs/serde] [www.example.photography]',
    '[example.com:8080/a?b=c] [http://localhost:3000]',
    'write to [a.b+c@example.app]!',
    'the end.It was 3.14 or v1.2.3, e.g. //a.b',
    '“[example.com/a]” [example.com/b]😀 [example.com/c]: yes',
    '[https://en.wikipedia.org/wiki/Bose–Einstein_condensate] [ca.wikipedia.org/wiki/Col·legi]',
    '[https://ja.wikipedia.org/wiki/ハリー・ポッター]、[https://zh.wikipedia.org/wiki/哈利·波特]。',
    '[example.com]–and [example.com/a]—or [example.com/b]– [a.com]·[b.com]',
    '[https://a.com/日本]・[https://b.com/x]・詳細',
    '[https://example.com/__init__.py] [example.com/_a_/b]',
  ])('%s', (expected) => {
    expect(where('link', format(expected.replace(/[[\]]/g, '')))).toBe(expected)
  })

  test('gives each its scheme', () => {
    expect(links(format('example.com www.a.org a@b.org'))).toEqual([
      'example.com → https://example.com',
      'www.a.org → https://www.a.org',
      'a@b.org → mailto:a@b.org',
    ])
  })
})

test('mentions and hashtags are opt-in, in any script, and never inside a link', () => {
  const text = '@ana @Ünal @田中 #हिन्दी #1 a@b.org example.com/#top https://a.com/@b'
  expect(where('link', linkify(text))).toBe(
    '@ana @Ünal @田中 #हिन्दी #1 [a@b.org] [example.com/#top] [https://a.com/@b]',
  )
  expect(links(linkify(text, names)).slice(0, 5)).toEqual([
    '@ana → /u/ana',
    '@Ünal → /u/Ünal',
    '@田中 → /u/田中',
    '#हिन्दी → /t/हिन्दी',
    'a@b.org → mailto:a@b.org',
  ])
  expect(links(linkify(text, names))).toHaveLength(7)
  expect(links(linkify('@a @b', { mention: (name) => name === 'b' && 'javascript:x' }))).toEqual([])
})

test('a handle on another server is no mention, but mentions may follow each other', () => {
  expect(links(linkify('@ana@social.example @张三@李四', names))).toEqual([
    '@张三 → /u/张三',
    '@李四 → /u/李四',
  ])
})

test('styles are kept, and links and code are left alone', () => {
  const text = linkify(
    concat(attributed('exam', bold), 'ple.com ', markdown('[a.com](/own) `b.com` '), <code>c.com</code>),
  )
  expect(links(text)).toEqual(['example.com → https://example.com', 'a.com → /own'])
  expect(where('bold', text)).toMatch(/^\[exam\]ple/)
})

test('a link runs on through <wbr>, and ends at <br>', () => {
  const content = (
    <>
      see <wbr />
      https://example
      <wbr />
      .com/
      <wbr />a<wbr />
      <br />b
    </>
  )
  expect(html({ text: linkify(content) }).replace(/<\/?span>/g, '')).toBe(
    'see <wbr/><a href="https://example.com/a">https://example<wbr/>.com/<wbr/>a</a><wbr/><br/>b',
  )
})

test('a highlight lies inside the one link', () => {
  expect(
    html({ text: linkify('see https://example.com'), highlight: 'exam' }).replace(/<\/?span>/g, ''),
  ).toBe('see <a href="https://example.com">https://<mark data-match="0">exam</mark>ple.com</a>')
})

test.skipIf(!hasData).each([
  ['mentions', 11, '/u/'],
  ['hashtags', 33, '/t/'],
  ['urls', 42, 'http'],
])('twitter-text: %s agree in at least %d', (section, count, prefix) => {
  const cases = JSON.parse(readData('links/twitter-text-extract.json'))[section]
  const agreeing = cases.filter(({ text, expected }) => {
    const found = runsOf({ text: linkify(text, names) }).filter(({ style }) => style.link?.startsWith(prefix))
    return (
      found.map((run) => (section === 'urls' ? run.text : run.text.slice(1))).join(' ') === expected.join(' ')
    )
  })
  expect(agreeing.length).toBeGreaterThanOrEqual(count)
})
