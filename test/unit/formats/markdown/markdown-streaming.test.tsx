import { render } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode } from 'react'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { addressesOf, shownText, sketch } from '../../../support/blocks'
import { answer } from '../../../support/documents'
import { links, takeMessages, where } from '../../../support/helpers'

const streamed = (source, options) => markdownBlocks(source, { gfm: true, streaming: true, ...options })
const prefixes = (source, step = 1) =>
  Array.from({ length: Math.ceil(source.length / step) }, (_, index) => source.slice(0, (index + 1) * step))
const mention = (name) => `/${name}`

describe.each([
  ['markdown', (source, options) => markdown(source, { streaming: true, ...options })],
  ['a document', (source, options) => streamed(source, options)[0].text],
])('the end of a text in %s', (_, read) => {
  test.each([
    ['bold', 'This is **import', 'This is [import]'],
    ['bold', 'a **b*', 'a [b]'],
    ['bold', 'a __b_', 'a [b]'],
    ['bold', '**a *b* c\nd', '[a b c\nd]'],
    ['bold', '**a [b](/c', '[a b]'],
    ['bold', 'a [b **c', 'a b [c]'],
    ['bold', '他**好，', '他[好，]'],
    ['bold', 'un**believ', 'un[believ]'],
    ['bold', 'use **.env', 'use [.env]'],
    ['bold', '共**3', '共[3]'],
    ['italic', '这是*重', '这是[重]'],
    ['italic', 'a (*b', 'a ([b]'],
    ['italic', 'a (*[b](/c) d', 'a ([b d]'],
    ['italic', 'a (*`b', 'a ([b]'],
    ['italic', '***a** b', '[a b]'],
    ['strikethrough', '~~a~', '[a]'],
    ['code', 'run `a *b', 'run [a *b]'],
    ['code', 'run ``a`b`', 'run [a`b]'],
    ['code', '`a` and `', '[a] and '],
  ])('%s in %j', (key, source, expected) => expect(where(key, read(source))).toBe(expected))

  test.each([
    '2 * 3',
    'snake_',
    'a_b_c',
    '2*3 is',
    'O(n*m) time',
    '(a+b)*(c+d) is',
    'x**2 + y',
    'COUNT(*) counts',
    'all *.js files',
    'in src/**/a.ts and',
    'f(x)_(i) is',
    '(a+b)**2 is',
    'x**n is',
    'f(x)*g(x) is',
    '$\\hat{y+1}_i = x$ is',
    'a *= 2',
    'run */5 now',
    'press *️⃣ to',
    'takes *args and **kwargs too',
    'in [0, 1) and',
    'in [-1, 1',
    'in [0.5, 1',
    'in [a, b) and',
    'as in [1, 2',
    'Hello!',
    'list[0',
    'a[i][j',
    '[ a',
    'R&D',
    'Map<K',
    'a < b',
    'x^',
  ])('%s is as typed', (source) => expect(where('italic', read(source))).toBe(source))

  test.each([
    '*',
    '**',
    '_',
    '~',
    '~~',
    '`',
    '[',
    '![',
    '^',
    '[^1',
    '[1',
    '[12]',
    '[1,',
    '[!',
    '\\',
    '&am',
    '&#3',
    '<',
    '<ht',
    '\ud83c',
  ])('%j is held back until the next character says what it is', (mark) =>
    expect(where('bold', read(`This is ${mark}`)).trim()).toBe('This is'),
  )

  test.each([
    ['See [the guide](https://exa', 'See the guide'],
    ['See [the guide](https://example.com/a_(b) "ti)', 'See the guide'],
    ['See [the guide]', 'See the guide'],
    ['See [1](https://exa', 'See 1'],
    ['See [10,000 hours', 'See 10,000 hours'],
    ['See [the guide][re', 'See the guide'],
    ['See [example.com and', 'See example.com and'],
    ['See [example.com](', 'See example.com'],
    ['See ![a chart](https://example.com/a.p', 'See '],
    ['See ^[this](tone: "a)', 'See this'],
    ['See <https://example.com/a', 'See https://example.com/a'],
    ['See https://example.com/a', 'See https://example.com/a'],
    ['See **example.com.', 'See example.com.'],
    ['See https://example.com/a_(b', 'See https://example.com/a_(b'],
    ['Ask joe@example.co', 'Ask joe@example.co'],
    ['Ask @an', 'Ask @an'],
    ['Call +1 202 555 01 ', 'Call +1 202 555 01'],
  ])('%j has no link', (source, shown) => {
    const content = read(source, { autolink: { mention, phones: true } })
    expect([where('link', content).trim(), links(content)]).toEqual([shown.trim(), []])
  })

  test.each([
    ['See [a](/b)', 'a → /b'],
    ['See https://example.com ', 'https://example.com'],
    ['「https://example.com」を', 'https://example.com'],
    ['Ask @ana\n', '@ana → /ana'],
  ])('%j has a link', (source, link) =>
    expect(links(read(source, { autolink: { mention } }))).toEqual([link]),
  )

  test('half a placeholder is held back', () => {
    expect(where('bold', read('Hi, {na', { values: { name: 'Ana' } })).trim()).toBe('Hi,')
  })
})

test.each([
  ['Steps:\n-', 'p(Steps:)'],
  ['Steps:\n- ', 'p(Steps:)'],
  ['Steps:\n- a', 'p(Steps:) ul(p(a))'],
  ['Title\n==', 'p(Title)'],
  ['Title\n==\n', 'h1(Title)'],
  ['1. a\n2', 'ol(p(a))'],
  ['> - a\n>   -', 'quote(ul(p(a)))'],
  ['- [x', ''],
  ['- [x] **a', 'ul([x] p(a))'],
  ['##', ''],
  ['# *a', 'h1(a)'],
  ['# *a\n', 'h1(*a)'],
  ['*a\n\n', 'p(*a)'],
  ['| a | **b', 'table(a|b)'],
  ['text\n| a | b |\n', 'p(text) table(a|b)'],
  ['| a | b |\n|:-', 'table(a|b)'],
  ['> | a |\n> |-', 'quote(table(a))'],
  ['| a | b |\n|-|-|\n| 1 | `c', 'table(a|b; 1|c)'],
  ['| a | b |\n|-|-|\n| *c | d<br', 'table(a|b; *c|d)'],
  ['a | b\n--|-', 'p(a | b)'],
  ['| a\n| b', 'p(| a\n| b)'],
  ['```j', 'code(…'],
  ['```js\n**a\n-', 'js(**a\n-…'],
  ['````js\na\n```', 'js(a…'],
  ['```js\na\n```', 'js(a)'],
  ['- ```\n  a\n\nb', 'ul(code(a\n)) p(b)'],
  ['a[^1] [b][c] [1][2] d', 'p(a1 b [1][2] d)'],
  [
    '数组[i][j]的 [Source A][Source B] [资料1][资料2]\n\na',
    'p(数组[i][j]的 [Source A][Source B] [资料1][资料2]) p(a)',
  ],
  ['[^a-z] [^a-zA-Z0-9_-]+ b[^see-1]\n\nc', 'p([^a-z] [^a-zA-Z0-9_-]+ b1) p(c)'],
  ['![r]\n\n[^1]: [r]: https://exa', 'p(![r])'],
  ['a[^1] b[^2]\n\n[^2]: *c', 'p(a1 b2) notes(; p(c))'],
  ['a\n\n[docs-1', 'p(a)'],
  ['a\n\n[docs-1]', 'p(a)'],
  ['a\n\n[the docs', 'p(a) p(the docs)'],
  ['```ini\n[core]', 'ini([core]…'],
  ['[Note]: this is', 'p([Note]: this is)'],
])('streaming %j', (source, expected) => expect(sketch(streamed(source))).toBe(expected))

test.each(['[a]: /whole "title"\n', '[a]:\n  </whole>\n  "title"\n', '> [a]: /whole\n'])(
  'the definition %j links only once it is whole, and never shows',
  (definition) => {
    for (const part of prefixes(definition).filter((part) => part.includes(':'))) {
      const blocks = streamed(`[b][a] c\n\n${part}`)
      expect([shownText(blocks), addressesOf(blocks)]).toEqual([
        'b c',
        part.includes('whole') && /e>?\s*("title")?\n/.test(part) ? ['/whole'] : [],
      ])
    }
  },
)

test('front matter never shows', () => {
  for (const part of prefixes('---\ntitle: a\n---\n'))
    expect(streamed(part, { frontMatter: true })).toEqual([])
})

describe.each([1, 2, 3, 4, 5, 6])('every prefix of seeded document %i', (seed) => {
  test('shows the start of the finished text, with no marks', () => {
    const source = answer(seed, 900)
    const finished = shownText(markdownBlocks(source, { gfm: true }))
    for (const part of prefixes(source)) {
      const shown = shownText(streamed(part)).trimEnd()
      expect(shown, part).toBe(finished.slice(0, shown.length))
    }
    expect(shownText(streamed(source))).toBe(finished)
  })

  test('links to and loads only what the finished document does, and shows no mark or half character', () => {
    const source = answer(seed, 700, { definitions: true })
    const whole = new Set(addressesOf(markdownBlocks(source, { gfm: true })))
    for (const part of prefixes(source)) {
      const blocks = streamed(part)
      expect(
        addressesOf(blocks).filter((address) => !whole.has(address)),
        part,
      ).toEqual([])
      expect(shownText(blocks), part).not.toMatch(/[*~`[\]|#<>^\p{Cs}]/u)
    }
  })
})

/** The markup in `container`, less the part of each id that sets one instance apart. */
const markupOf = (container) => container.innerHTML.replace(/_r_\w+?_/g, '')

/** Renders each set of props in one instance, and checks it against a new instance. */
function expectAlwaysFresh(steps) {
  const view = render(null, { wrapper: StrictMode })
  for (const props of steps) {
    view.rerender(<Markdown {...props} />)
    const fresh = render(<Markdown {...props} />)
    expect(markupOf(view.container), props.children).toBe(markupOf(fresh.container))
    fresh.unmount()
  }
  view.unmount()
}

describe('an instance equals a fresh one', () => {
  test.each([1, 2])('at every prefix of seeded document %i, and when it ends', (seed) => {
    const source = answer(seed, 300, { definitions: true })
    const steps = prefixes(source).map((children) => ({ children, streaming: true }))
    expectAlwaysFresh([...steps, { children: source }, { children: answer(seed + 1, 300) }])
  })

  test('when its parts are each within the limits, and together are not', () => {
    const part = `${'[a] '.repeat(100)}\n\n`
    const start = `[a]: /${'b'.repeat(100_000)}\n\n${part}`
    const { container, rerender } = render(<Markdown>{start}</Markdown>)
    expect(container.querySelectorAll('a')).toHaveLength(100)
    rerender(<Markdown>{start + part}</Markdown>)
    expect(container.textContent === start + part).toBe(true)
    expect(takeMessages('error')).toEqual([expect.stringContaining('1 million ranges')])
  })

  test('through any edits of any marks, and changes of options', () => {
    const blockMarks = [
      '\n',
      '\n\n',
      '\n\n',
      '    ',
      '- ',
      '2. ',
      '> ',
      '# ',
      '```',
      '=',
      '---\n',
      '| a |',
      '|-|',
    ]
    const inlineMarks = [
      'a',
      ' ',
      '**',
      '`',
      '[',
      '](/b)',
      '[a]',
      '[a]: /c',
      '[^1]',
      '[^2]',
      ': ',
      '{v}',
      '@a ',
      '^[a](k: 1)',
    ]
    const step = fc.record({
      mark: fc.constantFrom(...blockMarks, ...inlineMarks),
      edit: fc.option(fc.tuple(fc.nat(), fc.nat(2)), { freq: 2 }),
      streaming: fc.boolean(),
      variant: fc.nat(7),
    })
    const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
      const marks = []
      const toProps = ({ mark, edit, streaming, variant }) => {
        marks.splice(edit ? edit[0] % (marks.length + 1) : marks.length, edit?.[1] ?? 0, mark)
        return {
          children: marks.join(''),
          streaming,
          gfm: variant !== 1,
          breaks: variant !== 2,
          frontMatter: variant === 3,
          values: { v: variant === 4 ? 'one' : 'other' },
          attributes: { k: () => ({ bold: variant === 5 }) },
          autolink: { mention: (name) => variant !== 6 && `/${name}` },
        }
      }
      expectAlwaysFresh(steps.map(toProps))
    })
    fc.assert(property, { seed: 12, numRuns: 30, endOnFailure: true })
  })
})

test('an instance equals a fresh one through any edits of formulas, tags and headings', () => {
  const MARKS = [
    '\n',
    '\n\n',
    '\n\n',
    'a',
    '- ',
    '> ',
    '# b',
    '[c](#b)',
    '$$',
    '\\[',
    '\\]',
    '<b>',
    '</b>',
    '<p a>',
    '</p>',
    '<div>',
    '</div>',
    '<!--',
    '-->',
    '<pre>',
    '</pre>',
    '[!TIP]',
    '[1]',
  ]
  const syntax = { '[1]': () => 'one' }
  const step = fc.tuple(
    fc.constantFrom(...MARKS),
    fc.option(fc.tuple(fc.nat(), fc.nat(2)), { freq: 2 }),
    fc.boolean(),
  )
  const property = fc.property(fc.array(step, { minLength: 25, maxLength: 25 }), (steps) => {
    const marks = []
    const toProps = ([mark, edit, streaming]) => {
      marks.splice(edit ? edit[0] % (marks.length + 1) : marks.length, edit?.[1] ?? 0, mark)
      return {
        children: marks.join(''),
        streaming,
        math: true,
        html: true,
        alerts: true,
        headingIds: 'd-',
        syntax,
      }
    }
    expectAlwaysFresh(steps.map(toProps))
  })
  fc.assert(property, { seed: 21, numRuns: 30, endOnFailure: true })
})

describe('finished blocks', () => {
  /** An instance that counts what it parses, by an attribute in each text, and the paragraphs that it renders. */
  function counting(inlineProps = () => ({})) {
    const parsed = vi.fn(() => ({ bold: true }))
    const rendered = vi.fn()
    const Paragraph = (props) => (rendered(), (<p {...props} />))
    const view = render(null)
    const update = (source) => {
      parsed.mockClear()
      rendered.mockClear()
      view.rerender(
        <Markdown streaming attributes={{ n: parsed }} components={{ p: Paragraph }} {...inlineProps()}>
          {source}
        </Markdown>,
      )
      return { parsed: parsed.mock.calls.flat(), rendered: rendered.mock.calls.length }
    }
    return { update, container: view.container }
  }
  const text = (number) => `^[text](n: ${number})`
  const start = `${text(1)} @ana {v}\n\n${text(2)} [a][b]\n# h\n${text(3)}[^c]\n\n`

  test('are neither parsed nor rendered for one more piece, with inline options too', () => {
    const { update } = counting(() => ({ values: { v: ['x'] }, autolink: { mention: (name) => `/${name}` } }))
    expect(update(`${start}${text(4)}`)).toEqual({ parsed: [1, 2, 3, 4], rendered: 4 })
    expect(update(`${start}${text(4)} more`)).toEqual({ parsed: [4], rendered: 1 })
  })

  test('are parsed again only for a definition of their own', () => {
    const { update } = counting()
    update(start)
    expect(update(`${start}[other]: /a\n`)).toEqual({ parsed: [], rendered: 0 })
    expect(update(`${start}[other]: /a\n[b]: /b\n`)).toEqual({ parsed: [2], rendered: 1 })
    expect(update(`${start}[other]: /a\n[b]: /b\n[^c]: d\n`).parsed).toEqual([3])
  })

  test('are kept on both sides of an edit', () => {
    const { update } = counting()
    update(start)
    expect(update(start.replace(text(2), `${text(5)}!`))).toEqual({ parsed: [5], rendered: 1 })
  })

  test.each([
    ['list', `- ${text(1)}\n- ${text(2)}\n- a `],
    ['table', `| ${text(1)} |\n|-|\n| ${text(2)} |\n| `],
  ])('include the finished texts of a growing %s', (_, source) => {
    const { update } = counting()
    update(source)
    expect(update(source + text(3)).parsed).toEqual([3])
  })

  test('follow an inline function that gives another answer, and only those that asked it', () => {
    let folder = 'old'
    const { update, container } = counting(() => ({ autolink: { mention: (name) => `/${folder}/${name}` } }))
    update(start)
    folder = 'new'
    expect(update(start)).toEqual({ parsed: [1], rendered: 1 })
    expect(container.querySelector('a').getAttribute('href')).toBe('/new/ana')
  })

  test('keep their DOM nodes to the end', () => {
    const source = answer(7, 1500)
    const { container, rerender } = render(null)
    const seen = new Set()
    for (const part of [...prefixes(source, 7), source]) {
      rerender(<Markdown streaming={seen.size === 0 || part !== source}>{part}</Markdown>)
      const finished = [...container.firstChild.children].slice(0, -1)
      for (const block of finished) for (const node of [block, ...block.querySelectorAll('*')]) seen.add(node)
    }
    expect(seen.size).toBeGreaterThan(30)
    expect([...seen].filter((node) => !node.isConnected)).toEqual([])
  })
})
