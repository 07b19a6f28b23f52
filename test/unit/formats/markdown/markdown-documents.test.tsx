import { render, screen } from '@testing-library/react'
import { readFileSync } from 'node:fs'
import { createRef } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { findMatches } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { codeColors } from '../../../../stories/support/code-colors'
import { addressesOf, sketch } from '../../../support/blocks'
import { codeSamples } from '../../../support/code-samples'
import { links, takeMessages, where } from '../../../support/helpers'

const gfm = (source, options) => markdownBlocks(source, { gfm: true, ...options })
const show = (source, props) => render(<Markdown {...props}>{source}</Markdown>).container
const texts = (container, selector) =>
  [...container.querySelectorAll(selector)].map((node) => node.textContent)

describe('tables', () => {
  const source =
    '| a | b | c | d |\n|:--|:-:|--:|---|\n| x \\| y | one<br>two | <b>z</b> | *q* | surplus |\n| short |'

  test('with alignment, an escaped pipe, a short row and <br> in a cell', () => {
    const blocks = gfm(source)
    expect(sketch(blocks)).toBe('table(a|b|c|d; x | y|one\ntwo|<b>z</b>|q; short|||)')
    expect(blocks[0].align).toEqual(['left', 'center', 'right', null])
    expect(JSON.parse(JSON.stringify(blocks))).toEqual(blocks)
  })

  test('are searched cell by cell', () => {
    expect(texts(show(source, { highlight: ['two', 'ab'] }), 'table mark')).toEqual(['two'])
    expect(findMatches(gfm(source), 'short').map(({ path }) => path)).toEqual([[0, 2, 0]])
  })

  test.each([
    ['a<br>b', 'p(a<br>b)'],
    ['a<BR/>b<br />c `<br>` <br x>|\n-|', 'table(a\nb\nc <br> <br x>)'],
    ['text\n| a |\n|---|\n\n> | b |\n> |---|', 'p(text) table(a) quote(table(b))'],
  ])('%j', (source, expected) => expect(sketch(gfm(source))).toBe(expected))
})

describe('tasks', () => {
  test('are checkboxes', () => {
    show('- [x] done\n- [ ] open')
    expect(screen.getAllByRole('checkbox').map(({ checked }) => checked)).toEqual([true, false])
  })

  test.each([
    ['1. [X] a\n2. b\n3. [ ]', 'ol([x] p(a); p(b); [ ] p())'],
    ['- [x](/a)\n- [x]b\n- \\[x] c\n- [y] d\n\n[x] e', 'ul(p(x); p([x]b); p([x] c); p([y] d)) p([x] e)'],
  ])('%j', (source, expected) => expect(sketch(gfm(source))).toBe(expected))

  test('a list without any has no `checked`', () => {
    expect(gfm('- a')).toEqual(markdownBlocks('- a'))
  })
})

describe('footnotes', () => {
  test('a reference is a number that links to its note', () => {
    const link = show('Text[^1]\n\n[^1]: Ibid.').querySelector('p a')
    expect(link.textContent).toBe('1')
    expect(document.getElementById(link.getAttribute('href').slice(1)).textContent).toContain('Ibid.')
  })

  test.each([
    ['by first reference', 'a[^y] b[^x] c[^Y]\n\n[^x]: X\n[^y]: Y', 'p(a1 b2 c1) notes(p(Y); p(X))'],
    ['unreferenced and repeated', 'a[^x]\n[^u]: U\n[^x]: X\n[^x]: Z', 'p(a1) notes(p(X); p(U); p(Z))'],
    ['from a note', 'a[^x]\n\n[^u]: U\n[^y]: Y[^x]\n[^x]: X[^y]', 'p(a1) notes(p(X2); p(Y1); p(U))'],
    ['of several blocks', '[^long]: a\nb\n\n    - c\n\nd', 'p(d) notes(p(a\nb) ul(p(c)))'],
    ['in containers', '> a[^1]\n>\n> [^1]: - b', 'quote(p(a1)) notes(ul(p(b)))'],
    ['after a table', '| a[^1] |\n|---|\n[^1]: b', 'table(a1) notes(p(b))'],
    ['without a note', 'a[^1] `[^2]`\n\n[^2]:', 'p(a[^1] [^2]) notes()'],
    ['after an exclamation mark', 'Wow![^1]\n\n[^1]: b', 'p(Wow!1) notes(p(b))'],
  ])('%s', (_, source, expected) => expect(sketch(gfm(source))).toBe(expected))

  test('a reference is no part of the address before it', () => {
    expect(addressesOf(gfm('https://example.com/a[^1]\n\n[^1]: b'))).toEqual(['https://example.com/a'])
  })
})

test('without `gfm`, tables, tasks and footnotes are text, and a footnote is no link', () => {
  const source = '| a |\n|---|\n\n- [x] b\n\nText[^1]\n\n[^1]: Ibid.'
  expect(sketch(markdownBlocks(source))).toBe('p(| a |\n|---|) ul(p([x] b)) p(Text[^1]) p([^1]: Ibid.)')
  expect(show(source, { gfm: false }).querySelector('table, input, a')).toBe(null)
})

test('no HTML and no script gets through a cell, a task or a footnote', () => {
  const hostile = '<img src=x onerror=a> [a](javascript:a) ![b](javascript:b) <javascript:c> [d]'
  const page = show(
    `| ${hostile} |\n|-|\n\n- [x] ${hostile}\n\n[^"><script>]: ${hostile}\n\n[d]: javascript:d`,
  )
  expect(page.querySelector('img, script, [href*="javascript"]')).toBe(null)
  expect(page.textContent.match(/<img src=x onerror=a>/g)).toHaveLength(3)
})

test('a fenced block keeps an empty first or last line', () => {
  expect(markdownBlocks('```\n\na\n\n```')).toEqual([{ type: 'code', text: '\na\n' }])
})

test('braces are text with no warning, unless there are values', () => {
  expect(show('GET /users/{id}').textContent).toBe('GET /users/{id}')
  expect(sketch(gfm('| {id} {who} |\n|-|', { values: { id: 'a | b' } }))).toBe('table(a | b {who})')
  expect(takeMessages('warn')).toEqual([expect.stringContaining('{who}')])
})

test('with `breaks` off, only a hard break breaks the line', () => {
  const source = 'a\nb  \nc\\\nd'
  expect(sketch(markdownBlocks(source, { breaks: false }))).toBe('p(a b\nc\nd)')
  expect(markdown(source, { breaks: false }).text).toBe('a b\nc\nd')
})

test.each([
  ['---\ntitle: a\n\n---\n# b', 'h1(b)'],
  ['\ufeff--- \r\ntitle: a\r\n...\r\nb', 'p(b)'],
  ['---\n---', ''],
  ['---\nnever closed', 'hr p(never closed)'],
  ['a\n\n---\nb\n\n---', 'p(a) hr p(b) hr'],
])('`frontMatter` in %j', (source, expected) => {
  expect(sketch(markdownBlocks(source, { frontMatter: true }))).toBe(expected)
})

test('`autolink` takes the options of linkify', () => {
  const [{ text }] = gfm('@ana **#tide** `@code`', {
    autolink: { mention: (name) => `/${name}`, hashtag: () => '/t' },
  })
  expect(links(text)).toEqual(['@ana → /ana', '#tide → /t'])
})

test.each([
  ['**「好」**他', '[「好」]他'],
  ['これは**`code`**です', 'これは[code]です'],
  ['**용어(term)**를', '[용어(term)]를'],
  ['𠮷**(a)**𠮷 葛\u{e0100}**(b)**', '𠮷[(a)]𠮷 葛\u{e0100}[(b)]'],
  ['好** a**他', '好** a**他'],
  ['a**(b)**c 好__，__他', 'a**(b)**c 好__，__他'],
])('emphasis beside CJK text in %s', (source, expected) => {
  expect(where('bold', markdown(source))).toBe(expected)
})

describe('<Markdown>', () => {
  test('passes its ref and other props to the root, and none of its options', () => {
    const ref = createRef()
    show('a', {
      ref,
      id: 'answer',
      gfm: true,
      breaks: false,
      streaming: true,
      images: false,
      frontMatter: true,
    })
    expect(ref.current.id).toBe('answer')
    expect(ref.current.getAttributeNames().filter((name) => !/^(style|data-)/.test(name))).toEqual(['id'])
  })

  test('takes a string or nothing', () => {
    expect(show(null).textContent).toBe('')
    expect(() => renderToStaticMarkup(<Markdown>a {'b'}</Markdown>)).toThrow(/`Markdown` takes a string/)
  })
})

describe('the recipe for coloured code', () => {
  test('colours tokens, and search crosses them', () => {
    const page = show('const\n\n```js\nconst a = "😀" // b\n```\n\n```unknown\nconst\n```', {
      ranges: codeColors,
      highlight: 'const a',
    })
    expect(texts(page, '.hljs-keyword, .hljs-string, .hljs-comment')).toEqual(['const', '"😀"', '// b'])
    expect(texts(page, 'mark').join('')).toBe('const a')
  })

  test('is the one in the manual', () => {
    const samples = codeSamples(readFileSync('docs/documents.md', 'utf8')).map((sample) => sample.trim())
    expect(samples).toContain(readFileSync('stories/support/code-colors.ts', 'utf8').trim())
  })
})
