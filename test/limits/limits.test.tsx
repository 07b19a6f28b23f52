import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, computeRuns, markup, RichText, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { bold, red, takeMessages } from '../support/helpers'
import { tagOptions } from '../support/hostile-sources'

/** Checks that `element` shows all of `text`, and that one message names `limit`. */
function expectWhole(element, text, limit) {
  const shown = renderToStaticMarkup(element)
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
  // Not toBe: a failure would print a diff of megabytes.
  expect(shown === text).toBe(true)
  expect(takeMessages('error')).toEqual([expect.stringContaining(limit)])
}

const nested = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core)

describe('16 million code units', () => {
  const text = 'whale '.repeat(2_666_667)

  test.each([
    [
      'props',
      () => (
        <StyledText
          text={text}
          ranges={[{ at: 'w', style: red }]}
          replacements={{ e: () => '' }}
          highlight="whale"
        />
      ),
    ],
    ['markup', () => <StyledText text={markup(text)} />],
    ['markdown', () => <StyledText text={markdown(text)} />],
    ['markdownBlocks', () => <RichText blocks={markdownBlocks(text)} />],
    ['linkify', () => <StyledText text={linkify(text)} />],
  ])('%s', (_, view) => expectWhole(view(), text, '16 million code units'))

  test('text at the limit is styled', () => {
    const full = `${'é'.repeat(15_999_999)}x`
    const runs = computeRuns({
      text: full,
      highlight: 'x',
      ranges: [{ at: { start: 2, unit: 'utf8' }, style: red }],
    })
    expect(runs.map(({ start }) => start)).toEqual([0, 1, 15_999_999])
  })
})

describe('1 million ranges', () => {
  const text = 'a '.repeat(4_000_000)
  const half = () => attributed('a '.repeat(500_001)).style(red, /a/)

  test.each([
    ['ranges', text, () => <StyledText text={text} ranges={[{ at: /a/, style: red }]} />],
    ['highlight', text, () => <StyledText text={text} highlight="a" />],
    ['replacements', text, () => <StyledText text={text} replacements={{ a: () => 'b' }} />],
    ['concatenation', 'a '.repeat(1_000_002), () => <StyledText text={[half(), half()]} />],
    [
      'markup',
      '<b>a</b>'.repeat(1_500_000),
      (source) => <StyledText text={markup(source, { tags: { b: bold } })} />,
    ],
    ['markdown', '*a* '.repeat(3_000_000), (source) => <StyledText text={markdown(source)} />],
    ...[
      ['block tags', '<t>a</t>'],
      ['crossed inline tags', '<m><n>a</m></n>'],
      ['raw tags', '<r/>'],
    ].map(([name, unit]) => [
      name,
      unit.repeat(400_000),
      (source) => <Markdown tags={tagOptions.tags}>{source}</Markdown>,
    ]),
    ['one run of marks', `${'*'.repeat(15_000_000)}a`, (source) => <StyledText text={markdown(source)} />],
    ['lines', 'a\n\n'.repeat(5_000_000), (source) => <RichText blocks={markdownBlocks(source)} />],
    [
      'linkify',
      '#a '.repeat(2_000_000),
      (source) => <StyledText text={linkify(source, { hashtag: () => '/' })} />,
    ],
  ])('%s', (_, source, view) => expectWhole(view(source), source, '1 million ranges'))

  test('a million are styled', () => {
    expect(computeRuns({ text: 'a '.repeat(1_000_000), ranges: [{ at: /a/, style: red }] }).length).toBe(
      2_000_000,
    )
  })
})

describe('100 levels of nesting', () => {
  const quote = (inner) => [{ type: 'quote', blocks: inner }]
  const core = [{ type: 'paragraph', text: 'x' }]

  test.each([
    [
      'hosts',
      () => (
        <StyledText>
          {nested(
            50_000,
            (inner) => (
              <b>{inner}</b>
            ),
            'x',
          )}
        </StyledText>
      ),
    ],
    ['nested texts', () => nested(50_000, (inner) => <StyledText textStyle={red}>{inner}</StyledText>, 'x')],
    ['selectors', () => <StyledText text="x" highlight={nested(50_000, (inner) => [inner], 'x')} />],
    [
      'markup',
      () => (
        <StyledText
          text={markup(`${'<b>'.repeat(50_000)}x${'</b>'.repeat(50_000)}`, { tags: { b: bold } })}
        />
      ),
    ],
    ['emphasis', () => <StyledText text={markdown(`${'**'.repeat(50_000)}x${'**'.repeat(50_000)}`)} />],
    ['blocks', () => <RichText blocks={nested(50_000, quote, core)} />],
  ])('%s', (_, view) => expectWhole(view(), 'x', '100 levels of nesting'))

  test('overlapping ranges count only where each brings a new key', () => {
    const text = 'x'.repeat(40_000)
    const view = (styleFor) => (
      <StyledText
        text={text}
        highlight={{ start: 0, end: 1 }}
        ranges={Array.from({ length: 20_000 }, (_, start) => ({
          at: { start, end: 40_000 - start },
          style: styleFor(start),
        }))}
      />
    )
    expectWhole(
      view((index) => ({ className: `c${index}` })),
      text,
      '100 levels of nesting',
    )
    expectWhole(
      view((index) => ({ css: { [`--v${index}`]: 1 } })),
      text,
      '100 levels of nesting',
    )
    expect(renderToStaticMarkup(view((index) => ({ className: `c${index % 100}` })))).toContain('c99')
  })

  test.each(['>', '- ', '1. '])('Markdown blocks under %j', (marker) => {
    const blocks = markdownBlocks(`${marker.repeat(5000)}deep\n\nafter`)
    expectWhole(<RichText blocks={blocks} />, `${marker.repeat(4900)}deepafter`, '100 levels of nesting')
  })

  test('100 levels are kept, and arrays are not levels', () => {
    expect(
      renderToStaticMarkup(<RichText blocks={markdownBlocks(`${'>'.repeat(100)}x`)} />).match(/<blockquote/g),
    ).toHaveLength(100)
    expect(computeRuns({ text: nested(100, (inner) => <b>{inner}</b>, 'x') })[0].hosts).toHaveLength(100)
    expect(attributed(nested(100_000, (inner) => [inner], 'x')).text).toBe('x')
  })
})

describe('one word of millions of characters', () => {
  const word = '日'.repeat(12_000_000)

  test.each([linkify, markdown])('leaves the links around it to %o', (format) => {
    const { runs } = format(`a.com ${word}.com https://b.com/${'x'.repeat(20_000)} c.com`)
    expect(runs.flatMap(({ style }) => style.link ?? [])).toEqual(['https://a.com', 'https://c.com'])
  })

  test.each([markup, markdown])('is no placeholder to %o', (format) => {
    expect(format(`{${word}} {a}`, { values: { a: 'b' } }).text.slice(-4)).toBe('日} b')
  })

  test.each([
    ['a selector', word, (text) => <StyledText text={text} highlight={/\p{L}+/u} />],
    ['a hashtag', `#${word}`, (text) => <StyledText text={linkify(text, { hashtag: String })} />],
  ])('is shown whole when it overflows the pattern of %s', (_, text, view) =>
    expectWhole(view(text), text, 'call stack'),
  )
})

describe('the work that a source may cause', () => {
  const tableOf = (columns, rows) =>
    `${'|a'.repeat(columns)}\n${'|-'.repeat(columns)}\n${'b\n'.repeat(rows)}\n`

  test.each([
    ['open brackets', '['.repeat(12e6)],
    ['brackets that are closed once', `${'['.repeat(1e6)}]`],
    ['one long attribute list', `^[a](${'k:1,'.repeat(2e6)})`],
    ['broken attribute lists', '^[a](k:"'.repeat(1e6) + ')'],
    ['an address to encode', `[a](${'é'.repeat(4e6)})`],
    ['empty quotes', '>\n\n'.repeat(150_000)],
    ['code spans', '`a` '.repeat(900_000)],
    ['line ends', 'a\r\n'.repeat(2e6)],
    ['placeholders', '{v}'.repeat(2e6)],
    ['a very wide table', tableOf(300_000, 0)],
    ['a line of pipes', `${'|'.repeat(12e6)}\n|-`],
    ['tables of missing cells', tableOf(250, 250).repeat(10)],
    ['one long address, used often', `[a]: /${'b'.repeat(10_000)}\n\n${'[a] '.repeat(10_000)}`],
    ['quotes that each look ahead to the end', '> # a\nb\n'.repeat(50_000)],
    ['lazy lines in a hundred quotes', `${'>'.repeat(100)}${'a\n'.repeat(500_000)}`],
  ])('is too much in %s', (_, source) => {
    expectWhole(<Markdown values={{}}>{source}</Markdown>, source, '1 million ranges')
  })

  test.each([
    ['text in a hundred images', `${'!['.repeat(100)}${'a '.repeat(1e6)}${'](b)'.repeat(100)}`, 1],
    ['text in a hundred brackets', `${'['.repeat(100)}${'a '.repeat(1e6)}${']'.repeat(100)}`, 2e6 + 200],
    ['a title of escapes', `[a](b (${'\\('.repeat(2e6)}))`, 1],
    ['titles that lead to no link', `${'[a](b "'.repeat(600_000)})`, 7 * 599_998 + 1],
    ['angle brackets', '<a'.repeat(2e6), 4e6],
  ])('is not too much in %s', (_, source, length) => {
    expect(attributed(markdownBlocks(source)[0].text).text).toHaveLength(length)
  })

  test.each(['$', '\\(', '<', '<!--', '<b>', '<div>', '<a b="'])(
    'is not too much in 200,000 of %j',
    (unit) => {
      const [{ text }] = markdownBlocks(unit.repeat(200_000), { math: true, html: true })
      expect(attributed(text).text === unit.replace('\\', '').repeat(200_000)).toBe(true)
    },
  )

  test.each(['[', '![', '[a](', '*a **b _c [d ^[e ', '<', '&'])('is not too much in 20,000 of %j', (unit) => {
    expect(markdown(unit.repeat(20_000)).text === unit.repeat(20_000)).toBe(true)
  })

  test('is not too much in the sizes that the manual names', () => {
    expect(markdownBlocks('a\n\n'.repeat(100_000))).toHaveLength(100_000)
    expect(markdownBlocks(`a|b\n-|-\n${'a|b\n'.repeat(50_000)}`, { gfm: true })[0].rows).toHaveLength(50_000)
    expect(markdown('[a](/b) '.repeat(100_000)).text).toHaveLength(200_000)
    expect(markdown('*a* '.repeat(200_000)).text).toHaveLength(400_000)
    expect(markup('<b>a</b> '.repeat(200_000), { tags: { b: bold } }).text).toHaveLength(400_000)
  })

  test('the rows after 65,536 missing cells are text', () => {
    const [table, rest] = markdownBlocks(tableOf(1000, 1000), { gfm: true })
    expect([table.rows.length, rest.text.text.split('\n').length]).toEqual([65, 935])
  })
})

describe('the pieces of rendered ranges count as ranges', () => {
  const render = <u />

  test('where 500,000 ranges each cross 99 others', () => {
    const text = 'x'.repeat(500_000)
    const at = Array.from(text, (_, start) => ({ start, length: 100 }))
    expectWhole(<StyledText text={text} ranges={[{ at, render }]} />, text, '1 million ranges')
  })

  test("where the user's elements cut 90 ranges", () => {
    const children = Array.from({ length: 12_000 }, (_, key) => <b key={key}>x</b>)
    const ranges = Array(90).fill({ at: { start: 0 }, render })
    expectWhole(<StyledText ranges={ranges}>{children}</StyledText>, 'x'.repeat(12_000), '1 million ranges')
  })
})
