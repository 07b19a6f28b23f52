import { markup } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { bold, where } from '../../support/helpers'

// A warning would fail any of these tests.
const marked = (fragment, options) => where('bold', markup(fragment, { marksOnly: true, ...options }))

describe("Elasticsearch's fragments", () => {
  test.each([
    [String.raw`Open C:\Users\<em>ana</em>\{profile}`, String.raw`Open C:\Users\[ana]\{profile}`],
    ['GET &#x2F;users&#x2F;{id}&#x2F;<em>orders</em>', 'GET /users/{id}/[orders]'],
    ['`Hello, ${<em>name</em>}` isn&#x27;t ${greeting}', "`Hello, ${[name]}` isn't ${greeting}"],
    [String.raw`\<em>frac</em>{a}{b} \\ \{x\}`, String.raw`\[frac]{a}{b} \\ \{x\}`],
    ['&lt;em&gt;<em>Tom</em> &amp;amp; Jerry&lt;&#x2F;em&gt;', '<em>[Tom] &amp; Jerry</em>'],
  ])('with the html encoder: %s', (fragment, expected) => {
    expect(marked(fragment, { tags: { em: bold }, decodeEntities: true })).toBe(expected)
  })

  test('with the default encoder and tags of its own', () => {
    const delimiters = [{ open: '<em class="hlt1">', close: '</em>', style: bold }]
    expect(marked(String.raw`Map<K> &amp; {key}\<em class="hlt1">value</em>`, { delimiters })).toBe(
      String.raw`Map<K> &amp; {key}\[value]`,
    )
  })
})

describe("Algolia's fragments", () => {
  test('as InstantSearch escapes them', () => {
    const fragment = String.raw`… &lt;Route path={home}&gt; in App\<mark>Mod</mark>els&#39; &quot;{0}&quot; …`
    expect(marked(fragment, { tags: { mark: bold }, decodeEntities: true })).toBe(
      String.raw`… <Route path={home}> in App\[Mod]els' "{0}" …`,
    )
  })

  test("with InstantSearch's own marks", () => {
    const delimiters = [{ open: '__ais-highlight__', close: '__/ais-highlight__', style: bold }]
    expect(marked(String.raw`\__ais-highlight__begin__/ais-highlight__{align}`, { delimiters })).toBe(
      String.raw`\[begin]{align}`,
    )
  })
})

test('marks may be made of braces and backslashes', () => {
  expect(marked(String.raw`\{{a}} {b}`, { delimiters: [{ open: '{{', close: '}}', style: bold }] })).toBe(
    String.raw`\[a] {b}`,
  )
})

test('without marks, all is text', () => {
  expect(marked(String.raw`\{a} {b} <em>c</em>`)).toBe(String.raw`\{a} {b} <em>c</em>`)
})

test('values are refused', () => {
  expect(() => markup('{a}', { marksOnly: true, values: { a: 'b' } })).toThrow(/`marksOnly`.*`values`/)
})
