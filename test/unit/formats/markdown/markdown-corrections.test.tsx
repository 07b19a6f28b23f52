import { renderToStaticMarkup } from 'react-dom/server'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { prefixesOf, written } from '../../../support/written'

test('NUL becomes U+FFFD', () => {
  expect(markdown('a\0b').text).toBe('a\ufffdb')
  expect(markdownBlocks('a\0b\n\n    \0')).toMatchObject([{ text: 'a\ufffdb' }, { text: '\ufffd' }])
})

test("a fence's language from a value is one class", () => {
  const page = renderToStaticMarkup(<Markdown values={{ l: 'js hidden' }}>{'```{l}\na\n```'}</Markdown>)
  expect(page).toContain('class="language-js"')
})

test.each([
  ['| `a | b` | either |', 'code(a | b)|either'],
  ['| ``a | `b` | c`` | d \\| e |', 'code(a | `b` | c)|d | e'],
  ['| `a | b` |', '`a|b`'],
  ['| `a | b` | c | d |', '`a|b`'],
])('under two head cells, the row %j', (row, expected) => {
  expect(written(markdownBlocks(`| x | y |\n|-|-|\n${row}`, { gfm: true }))).toBe(`table(x|y / ${expected})`)
})

test.each(['the angle μ°_fiber is small', 'so x′_i and ∑_n are', 'read $_GET first'])(
  'streaming %j is as typed',
  (source) => expect(written(markdownBlocks(source, { streaming: true }))).toBe(`p(${source})`),
)

const read = (source, options) => written(markdownBlocks(source, { gfm: true, ...options }))
const tex = String.raw
const Cite = () => null

test.each([
  ['$$\n\nk^3\n\n$$', 'p(⟪k^3⟫)'],
  ['a\n\\[\nk^3\n\n- 1\n\\]\n\nb', 'p(a\n⟪k^3\n\n- 1⟫) p(b)'],
  [
    '$$\n\\begin{aligned}\na\\\\\n\nb\n\\end{aligned}\n$$',
    'p(⟪\\begin{aligned}\na\\\\\n\nb\n\\end{aligned}⟫)',
  ],
  ['1. a\n   $$\n\n   k\n\n   $$\n2. b', 'ol(p(a\n⟪k⟫); p(b))'],
  ['> $$\n>\n> k\n>\n> $$', 'quote(p(⟪k⟫))'],
  ['so $`x^2`$ and $`a_1 * b_1`$.', 'p(so ⟨x^2⟩ and ⟨a_1 * b_1⟩.)'],
])('%j is a formula, and no half of it ever shows', (source, expected) => {
  expect(read(source, { math: true })).toBe(expected)
  for (const prefix of prefixesOf(source))
    expect(read(prefix, { math: true, streaming: true }).replace(/⟪[^]*⟫|⟨.*?⟩/g, ''), prefix).not.toMatch(
      /[k^`]/,
    )
})

test.each([
  ['$$\n\nThis is some prose.\n\n$$', 'p($$) p(This is some prose.) p($$)'],
  ['$$\n\n# a\n\n$$', 'p($$) h1(a) p($$)'],
  ['a $$\n\nk\n\n$$', 'p(a $$) p(k) p($$)'],
  ['$$\n\nk\n\n$$ a', 'p($$) p(k) p($$ a)'],
  [`$$\n\n${'k'.repeat(2000)}\n\n$$`, `p($$) p(${'k'.repeat(2000)}) p($$)`],
  ['$`HOME` is set', 'p($code(HOME) is set)'],
])('case %# with blank lines or backticks is no formula', (source, expected) => {
  for (const streaming of [false, true])
    expect(read(`${source}\n\nThat was all of it`, { math: true, streaming })).toBe(
      `${expected} p(That was all of it)`,
    )
})

test.each([
  tex`It costs $5 and the file is in C:\Users, as before`,
  tex`Open $HOME\Documents and look`,
  tex`Open $env:TEMP\logs and look`,
  tex`价格是$5，文件在\Users里面`,
  '**Joe** ($$) has the best pizza',
  'Price: $$\n- a\n# Next',
  '$$ holds the process number',
  tex`Write \( to get a bracket there`,
  'The _id field is the key',
  'The _rev field and _user_id and __dirname and _config.yml are',
])('streaming %j shows what the final render does', (source) => {
  expect(read(source, { math: true, streaming: true })).toBe(read(source, { math: true }))
})

test.each([tex`It costs $5 and the file is in C:\Users, as before`, tex`Open $HOME\Documents and look`])(
  'nothing of %j vanishes on the way',
  (source) => {
    for (const prefix of prefixesOf(source).filter((part) => /\w$/.test(part)))
      expect(read(prefix, { math: true, streaming: true })).toBe(`p(${prefix})`)
  },
)

test.each(['<h1> is a heading.', '<p> is one.', '<pre> is code.', '<p align="center">a'])(
  'after %j and a blank line, streaming shows what the final render does',
  (start) => {
    const source = `${start}\n\nSecond.\n\nThird`
    expect(read(source, { html: true, streaming: true })).toBe(read(source, { html: true }))
  },
)

test('an open fence in an item never loses a line', () => {
  const heights = prefixesOf('1. a\n   ```\n   x\n   y\n   ```\n')
    .map((prefix) => markdownBlocks(prefix, { streaming: true })[0]?.items?.[0][1]?.text.split('\n').length)
    .filter(Boolean)
  expect(heights).toEqual(heights.toSorted((a, b) => a - b))
})

test.each([
  [
    '- <h1> makes a heading\n\nEnd it with `</h1>`.',
    'ul(p(<h1> makes a heading)) p(End it with code(</h1>).)',
  ],
  ['<h1> starts it\n\n```html\n\n</h1>\n```', 'p(<h1> starts it) html(\n</h1>)'],
  ['<h1>`</h1>` ends it</h1>', 'h1(code(</h1>) ends it)'],
  ['<table><tr><th>a<th>b<tr><th>c<td>d</table>', 'table(a|b / strong(c)|d)'],
  ['<table><tr><th>a<td>b</table>', 'table( / strong(a)|b)'],
  ['<table><td><p>*a</p><p>b*</p></table>', 'table( / *a\nb*)'],
  ['| a |\n|-|\n| <ol start=5><li>b<li>c</ol> |', 'table(a / 5. b\n6. c)'],
  ['| a |\n|---|\u00a0\n| b |', 'table(a / b)'],
])('with html, %j', (source, expected) => expect(read(source, { html: true })).toBe(expected))

test.each([
  ['5', 5],
  ['0', 0],
  ['x', 1],
])('<ol start="%s"> counts from %i', (start, first) => {
  expect(markdownBlocks(`<ol start="${start}"><li>a</ol>`, { html: true })).toMatchObject([{ start: first }])
})

test.each([
  ['Great![1] Next', 'p(Great!@([1]) Next)'],
  ['x^[1] Next', 'p(x^@([1]) Next)'],
  ['Great![1](/a.png)', 'p(Greatimg(1 /a.png))'],
  ['Great![1] a\n\n[1]: /a.png', 'p(Greatimg(1 /a.png) a)'],
])('with a mark for citations, %j', (source, expected) => {
  expect(read(source, { syntax: [{ at: /\[\d+\]/, build: (mark) => <Cite>{mark}</Cite> }] })).toBe(expected)
})
