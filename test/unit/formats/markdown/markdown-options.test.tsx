import { render } from '@testing-library/react'
import GithubSlugger from 'github-slugger'
import { attributed } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { hasData, readAnswers } from '../../../support/data'
import { prefixesOf, written, writtenText } from '../../../support/written'

const read = (source, options) => written(markdownBlocks(source, { gfm: true, ...options }))

describe('alerts', () => {
  test.each([
    ['> [!WARNING]\n> Hot', 'warning(p(Hot))'],
    ['> [!note]\n>\n> - a\n\n> [!Tip]\nb', 'note(ul(p(a))) tip(p(b))'],
    ['> [!IMPORTANT]  \n> a\n\n> [!CAUTION]', 'important(p(a)) caution()'],
    ['> [!OTHER]\n> a', 'quote(p([!OTHER]\na))'],
    ['> [!NOTE] a', 'quote(p([!NOTE] a))'],
    ['> a\n> [!NOTE]', 'quote(p(a\n[!NOTE]))'],
  ])('%j', (source, expected) => expect(read(source, { alerts: true })).toBe(expected))

  test('are off unless asked for', () => expect(read('> [!NOTE]\n> a')).toBe('quote(p([!NOTE]\na))'))

  test('never show their mark, or a plain quote, while streaming', () => {
    const shown = prefixesOf('> [!WARNING]\n> Hot.').map((part) =>
      read(part, { alerts: true, streaming: true }),
    )
    expect([...new Set(shown)]).toEqual([
      '',
      'warning()',
      'warning(p(H))',
      'warning(p(Ho))',
      'warning(p(Hot))',
    ])
  })
})

describe('headingIds', () => {
  const ids = (source, headingIds = true) =>
    markdownBlocks(source, { headingIds, html: true }).map(({ id }) => id)

  test.each([
    ['## Set-up & use\n## Set-up & use\n## 설치', ['set-up--use', 'set-up--use-1', '설치']],
    ['# a\n# a-1\n# a\n# A', ['a', 'a-1', 'a-2', 'a-3']],
    ['# `f(x)` **is** [here](/a)!\n\n🚀 Go\n---\n<h3>snake_case</h3>', ['fx-is-here', '-go', 'snake_case']],
    ['# ?', [undefined]],
  ])('%j', (source, expected) => expect(ids(source)).toEqual(expected))

  test('are off unless asked for', () =>
    expect(markdownBlocks('# a')).toEqual([{ type: 'heading', level: 1, text: 'a' }]))

  test.skipIf(!hasData)('are GitHub’s for the headings of real answers', () => {
    let count = 0
    for (const { text: source } of readAnswers()) {
      const slugger = new GithubSlugger()
      const blocks = markdownBlocks(source, { headingIds: true })
      const headingsOf = (block) =>
        block.type === 'heading' ? block : (block.blocks ?? block.items?.flat() ?? []).flatMap(headingsOf)
      for (const { id = '', text } of blocks.flatMap(headingsOf)) {
        expect(id).toBe(slugger.slug(attributed(text).text))
        count++
      }
    }
    expect(count).toBeGreaterThan(1000)
  })

  test.each([
    [
      'doc-',
      '[a](#one) [b](#설치) [c](#elsewhere) [d](/x#one)',
      'a(a → #doc-one) a(b → #doc-%EC%84%A4%EC%B9%98) a(c → #elsewhere) a(d → /x#one)',
    ],
    [true, '[a](#One) [b](#Other) [c](#)', 'a(a → #one) a(b → #Other) a(c → #)'],
  ])('with %j, links reach the headings below them', (headingIds, links, expected) => {
    const [first, ...rest] = markdownBlocks(`${links}\n\n# One\n> # 설치`, { headingIds })
    const prefix = headingIds === true ? '' : headingIds
    expect(writtenText(first.text)).toBe(expected)
    expect(written(rest)).toBe(`h1#${prefix}one(One) quote(h1#${prefix}설치(설치))`)
  })

  test('follow the edits of a mounted document', () => {
    const view = render(null)
    const shown = (source) => {
      view.rerender(<Markdown headingIds="p-">{source}</Markdown>)
      return [...view.container.querySelectorAll('a, h1')].map((node) => node.id || node.getAttribute('href'))
    }
    expect(shown('[x](#a-1)\n\n# a\n\n')).toEqual(['#a-1', 'p-a'])
    expect(shown('[x](#a-1)\n\n# a\n\n# a')).toEqual(['#p-a-1', 'p-a', 'p-a-1'])
    expect(shown('[x](#a-1)\n\n# b\n\n# a')).toEqual(['#a-1', 'p-b', 'p-a'])
  })
})

describe('syntax', () => {
  const Own = ({ children }) => <sup>{children}</sup>
  const own = (text) => <Own>{text}</Own>
  const syntax = [
    { at: /\[(\d+)\]/, build: (_, { groups }) => own(groups[0]) },
    { at: /\{\{(?<name>.+?)\}\}|@\w+/, build: (match, { groups }) => own(groups.name ?? match) },
    { at: [':)', '**!'], build: () => '☺' },
  ]

  test.each([
    ['see [1][2], `a[1]` and [3](/x)\n\n[2]: /two', 'p(see @(1)@(2), code(a[1]) and a(3 → /x))'],
    ['**a[1]** ![2](/b) \\[3]', 'p(strong(a)strong(@(1)) img(2 /b) [3])'],
    ['a **! b**', 'p(a ☺ b**)'],
    ['$a[1]$ and\n\n    b[1]', 'p(⟨a[1]⟩ and) pre(b[1])'],
    [
      '[a :)](/@b) <https://c.org/@d> https://e.org/@f ana@g.org @h',
      'p(a(a :) → /@b) a(https://c.org/@d → https://c.org/@d) a(https://e.org/@f → https://e.org/@f) a(ana@g.org → mailto:ana@g.org) @(@h))',
    ],
    ['{{embed https://a.org/*b* `c`}} {{d `e}}`', 'p(@(embed https://a.org/*b* `c`) {{d code(e}}))'],
    ['<code>[1]</code> <a href="/@b">c</a>', 'p(code([1]) a(c → /@b))'],
    ['# a[1]\n| [2] |\n|-|', 'h1(a@(1)) table(@(2) / )'],
  ])('%j', (source, expected) => expect(read(source, { syntax, math: true, html: true })).toBe(expected))

  test('takes builders by exact text, and sees no value', () => {
    const options = { syntax: { 0: () => 'zero', ':)': () => '☺' }, values: { v: ':)' } }
    expect(markdown('0 :) {v}', options).text).toBe('zero ☺ :)')
  })

  test('while streaming, makes no mark of what becomes a link', () => {
    const shown = prefixesOf('see [3](/x) and [1]. ').map((part) => read(part, { syntax, streaming: true }))
    expect(shown.filter((blocks) => blocks.includes('@(3)'))).toEqual([])
    expect(shown.at(-1)).toBe('p(see a(3 → /x) and @(1).)')
  })

  test('while streaming, shows no half of a citation', () => {
    for (const part of prefixesOf('see[1][2] it'))
      expect(read(part, { syntax, streaming: true })).not.toContain('[')
  })

  test('builds nothing again for the blocks that have settled', () => {
    const build = vi.fn(own)
    const rules = [{ at: /\[\d\]/, build }]
    const view = render(
      <Markdown streaming syntax={rules}>
        {'a[1]\n\nb[2] c'}
      </Markdown>,
    )
    build.mockClear()
    view.rerender(
      <Markdown streaming syntax={rules}>
        {'a[1]\n\nb[2] c d'}
      </Markdown>,
    )
    expect(build.mock.calls.map(([match]) => match)).toEqual(['[2]'])
  })
})

test.each([
  ['math', 'yes'],
  ['html', 1],
  ['alerts', {}],
  ['headingIds', 1],
  ['syntax', 'a'],
  ['syntax', [{ at: 'a' }]],
  ['syntax', [{ at: { start: 0 }, build: String }]],
])('`%s: %j` is a TypeError that names it', (name, value) => {
  const reading = () => markdownBlocks('a', { [name]: value })
  expect(reading).toThrow(TypeError)
  expect(reading).toThrow(`\`${name}\``)
})

describe('an option of the wrong type', () => {
  test.each([
    ['images', [() => false, 'false', 'none', 0, '', ['example.com'], { hosts: [] }]],
    ['breaks', [() => false, 'false', 0]],
    ['streaming', [() => false, 'false', '0']],
    ['gfm', [() => false, 'false']],
    ['frontMatter', [() => {}, 'false']],
    ['math', ['false', {}]],
    ['html', ['false', ['b']]],
    ['alerts', ['false']],
    ['headingIds', [() => 'id']],
    ['values', ['Ana', () => 'Ana', new Map([['name', 'Ana']])]],
    ['attributes', ['tone', () => ({}), new Map()]],
    ['autolink', ['false', () => false, ['myapp'], /a/]],
    ['syntax', ['[1]', /a/, new Map()]],
  ])('throws: %s', (name, values) => {
    for (const value of values)
      for (const parse of [markdown, markdownBlocks])
        expect(() => parse('a', { [name]: value })).toThrow(
          expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(`\`${name}\``) }),
        )
  })

  test('is taken where it can only mean one thing', () => {
    for (const streaming of [0, '', null]) expect(read('**a', { streaming })).toBe('p(**a)')
    for (const streaming of [1, 'true', 'yes', new AbortController()])
      expect(read('**a', { streaming })).toBe('p(strong(a))')
    for (const images of [1, 'true', null]) expect(read('![a](/b)', { images })).toBe('p(img(a /b))')
    expect(read('{0}', { values: ['a'], attributes: false })).toBe('p(a)')
    expect(read('{0}', { values: false })).toBe('p({0})')
  })
})
