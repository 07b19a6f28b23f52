import { render } from '@testing-library/react'
import fc from 'fast-check'
import { useEffect } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { findMatches, RichText, StyledText } from 'styled-text'
import { findInSource, Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { hasData, readAnswers } from '../../../support/data'
import { takeMessages } from '../../../support/helpers'
import { prefixesOf, written } from '../../../support/written'

const Think = ({ children, complete }) => <section data-complete={complete}>{children}</section>
const Mention = ({ children, attributes, complete }) => (
  <cite title={attributes.id} data-complete={complete}>
    {children}
  </cite>
)
const Artifact = ({ children, attributes }) => <output title={attributes.title}>{children}</output>
const tags = {
  think: { block: Think },
  'app:tool_call-1': { block: Think },
  mention: { inline: Mention },
  artifact: { raw: Artifact },
}

const blocksOf = (source, options) => markdownBlocks(source, { gfm: true, tags, ...options })
const read = (source, options) => written(blocksOf(source, options))
const page = (source, props) => (
  <Markdown unstyled tags={tags} {...props}>
    {source}
  </Markdown>
)
const show = (source, props) => render(page(source, props)).container
/** `markup` without what the way back from a selection needs. */
const bare = (markup) => markup.replace(/ data-st-\w+=".*?"|<span.*?>|<\/span>/g, '')

const BLOCKS = [
  [
    '<think>\nA **plan**.\n\n1. Check\n2. Answer\n</think>Done.',
    '<think>(p(A strong(plan).) ol(p(Check); p(Answer))) p(Done.)',
  ],
  ['<think>Short.</think>\n\nYes', '<think>(p(Short.)) p(Yes)'],
  ['a <THINK x="1">b</Think > c', 'p(a) <think>(p(b)) p(c)'],
  ['# a <think># b</think>    c', 'h1(a) <think>(h1(b)) p(c)'],
  ['<think>> - a</think>- b', '<think>(quote(ul(p(a)))) ul(p(b))'],
  ['<think>a\n    </think>b', '<think>(p(a)) p(b)'],
  ['<think>```js\na\n```</think>b', '<think>(js(a)) p(b)'],
  ['<think>a\n\n---</think>b', '<think>(p(a) hr) p(b)'],
  ['<think>| a |\n|-|\n| b |</think>c | d', '<think>(table(a / b)) p(c | d)'],
  ['<think>| a |\n|-|\n| b |\n</think>c', '<think>(table(a / b)) p(c)'],
  ['- a <think>\nb\n\nc\n</think>\n- d', 'ul(p(a) <think>(p(b) p(c)); p(d))'],
  ['> <think>\n> a\n> </think>\n\nb', 'quote(<think>(p(a))) p(b)'],
  ['<think>a<think>b</think>c</think>', '<think>(p(a) <think>(p(b)) p(c))'],
  ['<app:tool_call-1\n  name="a > b"\n>c</app:tool_call-1>', '<app:tool_call-1>(p(c))'],
  ['<think/>a<artifact />', '<think>() p(a) <artifact>«»'],
  ['<think>a\n\nb', '<think…>(p(a) p(b))'],
  ['<think>[a][b] c[^1]</think>\n\n[b]: /b\n[^1]: d', '<think>(p(a(a → /b) c1)) notes(p(d))'],
  [
    '<artifact title="a &amp; b">\n```js\n**a**\n\n</artifact>\nNext',
    '<artifact>«\n```js\n**a**\n\n» p(Next)',
  ],
  ['> a <artifact>b\n\n- c</ARTIFACT>d', 'quote(p(a) <artifact>«b\n\n- c» p(d))'],
  ['<artifact>a\n', '<artifact…>«a\n»'],
]

const WITH_SIGNS = [
  ['Use `<think>` here', 'p(Use code(<think>) here)'],
  ['# `<think>` \\<think>', 'h1(code(<think>) <think>)'],
  ['<other>x</other> a</think>', 'p(<other>x</other> a</think>)'],
  ['```\n<think>\n```\n\n    <think>', 'pre(<think>) pre(<think>)'],
  ['<think>\n```\n</think>\n```\n</think>a', '<think>(pre(</think>)) p(a)'],
  ['<think>\n```\na\n</think>\n\nb', '<think>(pre(a)) p(b)'],
  ['| <think> |\n|-|\n| <think>a</think> |', 'table(<think> / <think>a</think>)'],
  ['<think>\n\n| a |\n|-|\n| b </think> |', '<think…>(table(a / b </think>))'],
  ['<think>|x| = 1</think>a', '<think>(p(|x| = 1)) p(a)'],
  [
    '<think><app:tool_call-1>a</think></app:tool_call-1>',
    '<think>(<app:tool_call-1…>(p(a))) p(</app:tool_call-1>)',
  ],
  ['<think><artifact></think><artifact></artifact>', '<think…>(<artifact>«</think><artifact>»)'],
  ['a <mention>b\n\nc</mention>', 'p(a <mention>b) p(c</mention>)'],
]

describe.each([{}, { html: true, math: true }])('with %j', (options) => {
  test.each([...BLOCKS, ...WITH_SIGNS])('%j', (source, expected) =>
    expect(read(source, options)).toBe(expected),
  )

  test.each(BLOCKS)('while %j streams, no half of a tag shows, and each is mounted once', (source) => {
    const [mounted, unmounted] = [vi.fn(), vi.fn()]
    function Counted({ children }) {
      useEffect(() => (mounted(), unmounted), [])
      return <div>{children}</div>
    }
    const counted = {
      think: { block: Counted },
      'app:tool_call-1': { block: Counted },
      artifact: { raw: Counted },
    }
    const view = render(null)
    for (const prefix of [...prefixesOf(source), source]) {
      view.rerender(page(prefix, { ...options, tags: counted, streaming: prefix !== source }))
      expect(view.container.textContent, prefix).not.toContain('<')
    }
    expect(mounted).toHaveBeenCalledTimes(source.match(/<\w/g).length)
    expect(unmounted).not.toHaveBeenCalled()
  })
})

test('a block has no paragraph around it, and knows when it is complete', () => {
  const section = (source) => show(source).querySelector('div > section')
  expect(bare(section('<think>Short.</think>\n\nYes').outerHTML)).toBe(
    '<section data-complete="true"><p>Short.</p></section>',
  )
  expect(section('<think>Short.').dataset.complete).toBe('false')
})

test.each([
  [
    '<details><summary>a</summary><think>b</details></think></details>',
    'details(a: <think>(p(b</details>)))',
  ],
  ['<table><td><think>a</think></table>', 'table( / <think>a</think>)'],
  ['<div align=center><think>\n\na\n\n</think></div>', '<think>(p:center(a))'],
])('among the tags of html, %j', (source, expected) => expect(read(source, { html: true })).toBe(expected))

test('a tag of the app’s wins over that of html', () => {
  const own = { details: { block: Think }, b: { inline: Mention } }
  const shown = show('<details>a <b>b</b></details>', { html: true, tags: own })
  expect(bare(shown.querySelector('section').innerHTML)).toBe('<p>a <cite data-complete="true">b</cite></p>')
})

describe('an inline tag', () => {
  const source = 'Ask <mention id="7">*Ana*</mention> now'

  test('holds Markdown, which is searched and traced', () => {
    expect(bare(show(source).querySelector('p').innerHTML)).toBe(
      'Ask <cite title="7" data-complete="true"><em>Ana</em></cite> now',
    )
    expect(findMatches(blocksOf(source), 'Ana now')).toHaveLength(1)
    expect(findInSource(source, 'Ana', { tags })).toEqual([{ start: 21, end: 24 }])
  })

  test('never shows a sign while streaming, and keeps its element', () => {
    const view = render(null)
    const seen = new Set()
    for (const prefix of [...prefixesOf(source), source]) {
      view.rerender(page(prefix, { streaming: true }))
      expect(view.container.textContent, prefix).not.toMatch(/[<>*]/)
      const cite = view.container.querySelector('cite')
      if (cite) seen.add(cite)
      if (cite) expect(cite.dataset.complete).toBe(String(prefix.includes('</mention>')))
    }
    expect(seen.size).toBe(1)
  })

  test.each(['a<mention id="1"/>b', 'a<mention id="1"></mention>b'])('is one character in %j', (empty) => {
    expect(markdown(empty, { tags }).text).toBe('a\ufffcb')
    expect(bare(show(empty).querySelector('p').innerHTML)).toBe(
      'a<cite title="1" data-complete="true"></cite>b',
    )
  })

  test('is read by `markdown`, which leaves the other kinds as text', () => {
    const { container } = render(<StyledText text={markdown(`<think>${source}</think>`, { tags })} />)
    expect([container.textContent, container.querySelector('cite').title]).toEqual([
      '<think>Ask Ana now</think>',
      '7',
    ])
  })

  test('is read in headings and cells', () => {
    expect(show(`# ${source}\n\n| ${source} |\n|-|`).querySelectorAll('h1 cite, th cite')).toHaveLength(2)
  })
})

test('attributes are strings for the component, and reach no element of ours', () => {
  const Spy = vi.fn(({ children }) => children)
  const shown = show('<mention __proto__="x" onclick="y" style="z">a</mention>', {
    tags: { mention: { inline: Spy } },
  })
  const [{ attributes }] = Spy.mock.calls[0]
  expect(Object.entries(attributes)).toEqual([
    ['__proto__', 'x'],
    ['onclick', 'y'],
    ['style', 'z'],
  ])
  expect(bare(shown.querySelector('p').innerHTML)).toBe('a')
})

test('an attribute keeps its case, has its entities and values, and may stand alone', () => {
  const [{ attributes, content }] = blocksOf(`<artifact filePath='a &lt; {v}' n=1 n=2 open>{v}</artifact>`, {
    values: { v: '"' },
  })
  expect([attributes, content]).toEqual([{ filePath: 'a < "', n: '1', open: '' }, '{v}'])
})

test('a search and source offsets go through a block, and not through raw content', () => {
  const source = '<think>a cat</think><artifact>cat</artifact>cat'
  expect(findInSource(source, 'cat', { tags }).map(({ start }) => start)).toEqual([9, 44])
})

test('tags are data that survives JSON', () => {
  const source =
    '<think a="1">b <mention id="2">c</mention><mention __proto__="3"/></think><artifact title="d">e'
  const blocks = blocksOf(source)
  const stored = JSON.parse(JSON.stringify(blocks))
  expect(stored).toEqual(blocks)
  expect(renderToStaticMarkup(<RichText unstyled blocks={stored} tags={tags} />)).toBe(
    renderToStaticMarkup(page(source)),
  )
  expect(render(<RichText blocks={stored} />).container.textContent).toBe('b ce')
})

test('tags past the limit of nesting are text', () => {
  const shown = show(`${'<think>'.repeat(102)}a`)
  expect(shown.textContent).toBe('<think><think>a')
  expect(takeMessages('error')).not.toEqual([])
})

test('the finished blocks of an open tag are neither parsed nor rendered again', () => {
  const parsed = vi.fn(() => ({ bold: true }))
  const Paragraph = vi.fn((props) => <p {...props} />)
  const props = { streaming: true, attributes: { n: parsed }, components: { p: Paragraph } }
  const source = '<think>^[a](n: 1)\n\n<think>^[b](n: 2)</think>\n\n^[c](n: 3)\n\n^[d](n: 4)'
  const view = render(page(source, props))
  for (const spy of [parsed, Paragraph]) spy.mockClear()
  view.rerender(page(`${source} more`, { ...props, tags: { ...tags } }))
  expect([parsed.mock.calls, Paragraph.mock.calls.length]).toEqual([[[4]], 1])
})

test('an instance equals a fresh one through any edits of tags', () => {
  const marks = [
    ...[
      '\n',
      '\n\n',
      '\n\n',
      '\n\n',
      'a',
      '- ',
      '> ',
      '# ',
      '```',
      '`',
      '|',
      '|-|',
      '$$\n',
      '<',
      '[^1]',
      '[^1]: ',
    ],
    ...['<think>', '<think>', '</think>', '<artifact>', '</artifact>', '<mention>', '</mention>', '</thi'],
    ...['<div id=a>', '</div>', '<h1>', '</h1>', '<a name=b>', '[c](#b)', '<table><td>', '</table>'],
  ]
  const step = fc.tuple(
    fc.constantFrom(...marks),
    fc.option(fc.tuple(fc.nat(), fc.nat(2)), { freq: 2 }),
    fc.boolean(),
  )
  const markupOf = ({ container }) => container.innerHTML.replace(/_r_\w+?_/g, '')
  const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
    const parts = []
    const view = render(null)
    for (const [mark, edit, streaming] of steps) {
      parts.splice(edit ? edit[0] % (parts.length + 1) : parts.length, edit?.[1] ?? 0, mark)
      const element = page(parts.join(''), { streaming, html: true, math: true, headingIds: 'd-' })
      view.rerender(element)
      const fresh = render(element)
      expect(markupOf(view), parts.join('')).toBe(markupOf(fresh))
      fresh.unmount()
    }
    view.unmount()
  })
  fc.assert(property, { seed: 30, numRuns: 30, endOnFailure: true })
})

describe.skipIf(!hasData)('a real answer reads the same inside a block tag', () => {
  const options = { tags: { reasoning: { block: true } }, math: true }
  /** The blocks in the tag, and then the footnotes, which always stand last in a document. */
  const inside = (source, more) => {
    const [{ blocks }, ...rest] = blocksOf(source, { ...options, ...more })
    return [...blocks, ...rest]
  }
  // The end tag closes a fence that the answer left open, whose last line end is then no part of the code.
  const answers = () => readAnswers().map(({ id, text }) => [id, text.trimEnd()])

  test('whole', () => {
    for (const [id, text] of answers()) {
      const alone = blocksOf(text, options)
      expect(inside(`<reasoning>\n${text}\n</reasoning>`), id).toEqual(alone)
      // In the last cell of a row with no pipe at its end, the end tag would be text.
      if (!/\|.*[^|]$/.test(text)) expect(inside(`<reasoning>${text}</reasoning>`), id).toEqual(alone)
    }
  }, 60_000)

  test('streamed', () => {
    for (const [id, text] of answers())
      for (let step = 1; step <= 8; step++) {
        const part = text.slice(0, (text.length * step) / 8)
        const alone = blocksOf(part, { ...options, streaming: true })
        expect(inside(`<reasoning>${part}`, { streaming: true }), `${id} ${step}`).toEqual(alone)
      }
  }, 60_000)
})
