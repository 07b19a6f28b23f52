import { computeRuns, findMatches, RichText, StyledText } from 'styled-text'
import { Markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { marked, selected, takeMessages } from '../../support/helpers'
import { bracketed, marksIn, RETRIES, toDom } from '../../support/passages'

const marks = (highlight, source = RETRIES) =>
  marksIn(toDom(<Markdown highlight={highlight}>{source}</Markdown>))

describe('a quote in a document', () => {
  test.each([
    [{ quote: 'use **exponential backoff** with [jitter](/j)' }, ['Use exponential backoff with jitter']],
    [
      { quote: 'so that the clients do not all return at once' },
      ['so that clients don’t all return at once'],
    ],
    [{ quote: 'return at once. Never retry' }, ['return at once.', 'Never retry']],
    [
      { quote: 'Use exponential … at once' },
      ['Use exponential backoff with jitter, so that clients don’t all return at once'],
    ],
    [{ quote: 'Retries [...] backoff' }, ['Retries', 'Use exponential backoff']],
    [{ quote: '## Retries\n\nUse **expon' }, ['Retries', 'Use expon']],
    [{ quote: 'retry', prefix: 'Please do ', suffix: ' tomorrow' }, []],
    [{ quote: 'Always cache the answer for a minute' }, []],
    [{ quote: ' \n' }, []],
    [{ quote: null }, []],
  ])('%j', (highlight, expected) => expect(marks(highlight)).toEqual(expected))

  test('its prefix tells occurrences apart', () => {
    const root = toDom(<Markdown highlight={{ quote: 'retry', prefix: 'Log every ' }}>{RETRIES}</Markdown>)
    expect(bracketed(root)).toMatch(/\|Never retry a POST\.\|Log every ⟦retry⟧\.$/)
  })

  test('it is one match, with parts', () => {
    const parts = [
      { path: [1], start: 63, end: 78 },
      { path: [2, 0, 0], start: 0, end: 11 },
    ]
    expect(findMatches(markdownBlocks(RETRIES), { quote: 'return at once. Never retry' })).toEqual([
      { ...parts[0], parts },
    ])
  })

  test('it is numbered among other matches, and only its first mark is current', () => {
    const highlight = ['jitter', { quote: 'return at once. Never retry' }, 'never', 'log']
    const root = toDom(
      <Markdown highlight={highlight} activeIndex={1}>
        {RETRIES}
      </Markdown>,
    )
    expect(
      Array.from(root.querySelectorAll('mark'), (mark) => [
        mark.textContent,
        mark.dataset.match,
        mark.getAttribute('aria-current'),
      ]),
    ).toEqual([
      ['jitter', '0', null],
      ['return at once.', '1', 'true'],
      ['Never retry', '1', null],
      ['Log', '2', null],
    ])
    expect(findMatches(markdownBlocks(RETRIES), highlight).map(({ parts }) => parts?.length)).toEqual([
      undefined,
      2,
      undefined,
    ])
  })

  test.each([
    ['cells', '| Tide | Time |\n|--|--|\n| High | 06:42 |', 'Time | \n| High', ['Time', 'High']],
    ['numbered items', '1. Mix the flour\n2. Add water', 'flour\n2. Add', ['flour', 'Add']],
    ['numbers that were cut', '1. Mix.\n2. Add water.\n3. Bake', '. Add water.\n3', ['Add water.']],
    ['an address that was cut', 'See [the map](/maps/old) for more', 'aps/old) for more', ['for more']],
    [
      'a bracket that ends no address',
      '1. Salt (to taste)\n2. Pepper',
      'taste)\n2. Pepper',
      ['taste)', 'Pepper'],
    ],
    ['a fence', 'Run:\n\n```sh\nnpm ci\n```', 'Run:\n\n```sh\nnpm ci', ['Run:', 'npm ci']],
    [
      'a note',
      'High tide[^datum] is at six.\n\n[^datum]: Above datum.',
      'tide[^datum] is at',
      ['tide1 is at'],
    ],
    ['a note, left out', 'High tide[^1] is at six.\n\n[^1]: Above datum.', 'tide is at', ['tide1 is at']],
    ['an image, described', 'See ![the map](/m.png) here', 'See ![the map](/m.png) here', ['See  here']],
    ['an image, left out', 'See ![the map](/m.png) here', 'See here', ['See  here']],
    ['an entity', 'Fish &amp; caf&eacute;', 'Fish &amp; caf&eacute;', ['Fish & café']],
  ])('it crosses %s', (_, source, quote, expected) => expect(marks({ quote }, source)).toEqual(expected))

  test('it crosses a formula, with or without its TeX', () => {
    const formula = { start: 9, end: 10, formula: { tex: '\\pi r^2', display: false } }
    const blocks = [
      { type: 'paragraph', text: { version: 1, text: 'The area \ufffc grows', ranges: [formula] } },
    ]
    for (const quote of ['area $\\pi r^2$ grows', 'area grows'])
      expect(findMatches(blocks, { quote })).toMatchObject([{ start: 4, end: 16 }])
  })

  test('`near` counts in the plain text', () => {
    const blocks = markdownBlocks('echo\n\n'.repeat(50))
    expect(findMatches(blocks, { quote: 'echo', near: 6 * 37 })[0].path).toEqual([37])
  })

  test('in `highlight` it sees what replacements made, and in `ranges` what was there', () => {
    const blocks = markdownBlocks('Dear NAME,\n\nwelcome')
    const props = { blocks, replacements: { NAME: () => 'Anastasia' } }
    expect(bracketed(toDom(<RichText {...props} highlight={{ quote: 'Anastasia, welcome' }} />))).toBe(
      'Dear ⟦Anastasia,⟧|⟦welcome⟧',
    )
    const ranges = [{ at: { quote: 'NAME, welcome' }, style: { className: 'on' } }]
    expect(bracketed(toDom(<RichText {...props} ranges={ranges} />), '.on')).toBe(
      'Dear ⟦Anastasia,⟧|⟦welcome⟧',
    )
  })
})

describe('a quote in a string', () => {
  test.each([
    ['Große Straße, klein', { quote: 'GROSSE strasse' }, '[Große Straße], klein'],
    ['a => b', { quote: '=>' }, 'a [=>] b'],
    ['a => b, c => d', { quote: '=>', prefix: 'c ' }, 'a => b, c [=>] d'],
    ['C++ or C#', { quote: 'C#' }, 'C++ or [C#]'],
    ['a test', { quote: 'ate' }, 'a test'],
    ['concert once', { quote: 'once' }, 'concert [once]'],
    ['the quick fox', { quote: 'the quack fox' }, 'the quick fox'],
    [
      'See the quick brown fox jumps far',
      { quote: 'the quack brown fox jumped' },
      'See [the quick brown fox jumps] far',
    ],
    ['go stop go stop', { quote: 'go ... stop' }, '[go stop] go stop'],
    ['Wait... what now', { quote: 'Wait... what' }, '[Wait... what] now'],
    ['ho ho ho ho', { quote: 'ho' }, '[ho] ho ho ho'],
    ['ho ho ho ho', { quote: 'ho', near: 7 }, 'ho ho [ho] ho'],
    [
      '人人生而自由，在尊严和权利上一律平等。他们赋有理性',
      { quote: '人人生而自由在尊严与权利上一律平等' },
      '[人人生而自由，在尊严和权利上一律平等]。他们赋有理性',
    ],
  ])('%s, %j', (text, selector, expected) => {
    expect(marked(text, selector)).toBe(expected)
    expect(selected(text, selector)).toBe(expected)
  })

  test('context outranks exactness', () => {
    const text = 'First, keep the lamp burning all night. Second, keep the lamps burning all night.'
    expect(findMatches(text, { quote: 'keep the lamp burning all night', prefix: 'Second, ' })).toEqual([
      { start: 48, end: 80 },
    ])
  })

  test('it crosses the blocks of JSX', () => {
    const root = toDom(
      <StyledText as="div" highlight={{ quote: 'Lee Harbour' }}>
        <div>Kim Lee</div>
        <div>Harbour pilot</div>
      </StyledText>,
    )
    expect(bracketed(root)).toBe('Kim ⟦LeeHarbour⟧ pilot')
  })
})

describe('bad input', () => {
  test('a quote past the limit picks nothing, with a warning', () => {
    const text = Array.from({ length: 5000 }, (_, index) => `w${index}`).join(' ')
    expect(findMatches(text, { quote: text.slice(0, 20_000) })).toHaveLength(1)
    expect(findMatches(text, { quote: text.slice(0, 20_001) })).toEqual([])
    expect(takeMessages('warn')).toEqual([expect.stringContaining('20,000 characters')])
  })

  test.each([{ quote: 5 }, { quote: 'a', prefix: {} }, { quote: 'a', near: '3' }])(
    '%j is a TypeError',
    (highlight) => {
      expect(() => findMatches('a', highlight)).toThrow(/`highlight` takes/)
      expect(() => findMatches(markdownBlocks('a'), highlight)).toThrow(TypeError)
    },
  )

  test('`{ source }` outside <Markdown> is a TypeError that says so', () => {
    const at = { source: { end: 1 } }
    const blocks = markdownBlocks('a')
    for (const attempt of [
      () => computeRuns({ text: 'a', highlight: at }),
      () => findMatches(blocks, at),
      () => toDom(<RichText blocks={blocks} ranges={[{ at, style: {} }]} />),
    ])
      expect(attempt).toThrow(
        expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('<Markdown>') }),
      )
  })

  test('offsets that carry a `quote` or a `source` of the app stay offsets', () => {
    expect(marked('abc', { start: 1, end: 2, quote: 'c', source: 'web' })).toBe('a[b]c')
  })
})

test('a regular expression gains the matches that it has in each block alone', () => {
  const content = [<div key="a">Kim Lee</div>, <div key="b">Harbour pilot</div>]
  expect(marksIn(toDom(<StyledText as="div" text={content} highlight={/\bharbour/i} />))).toEqual(['Harbour'])
  expect(findMatches(content, /\bharbour|pilot/i)).toEqual([
    { start: 7, end: 14 },
    { start: 15, end: 20 },
  ])
  expect(findMatches(content, /LeeHar|^Harbour/)).toEqual([{ start: 4, end: 10 }])
})
