import { render } from '@testing-library/react'
import fc from 'fast-check'
import { findInSource, Markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { takeMessages } from '../../support/helpers'
import { bracketed, marksIn, RETRIES, toDom } from '../../support/passages'

const COUNTS = {
  utf16: (text) => text.length,
  utf8: (text) => new TextEncoder().encode(text).length,
  codePoint: (text) => Array.from(text).length,
  grapheme: (text) => Array.from(new Intl.Segmenter().segment(text)).length,
}

function inUnit(source, { start, end }, unit) {
  return {
    source: { start: COUNTS[unit](source.slice(0, start)), end: COUNTS[unit](source.slice(0, end)), unit },
  }
}

function over(words, source = RETRIES, unit = 'utf16') {
  const start = source.indexOf(words)
  return inUnit(source, { start, end: start + words.length }, unit)
}

const show = (props, source = RETRIES) => toDom(<Markdown {...props}>{source}</Markdown>)
const cite = (at) => ({ at, after: () => '†' })

describe('{ source }', () => {
  test.each([
    ['backoff** with [jit', ['backoff with jit']],
    ['once.\n\n- Never', ['once.', 'Never']],
    ['**', []],
    ['/j', []],
  ])('over %j', (words, expected) => expect(marksIn(show({ highlight: over(words) }))).toEqual(expected))

  test.each([
    ['**', 'Use †exponential'],
    ['/j', 'jitter†, so'],
    ['once.\n\n- ', 'once.†|Never'],
    ['once.\n\n- Never', 'once.|Never† retry'],
  ])('its `after`, over %j', (words, expected) => {
    const shown = bracketed(show({ replacements: [cite(over(words))] }))
    expect(shown).toContain(expected)
    expect(shown.split('†')).toHaveLength(2)
  })

  test('an empty range has an `after` too, which gets an empty match', () => {
    const after = vi.fn(() => '†')
    expect(bracketed(show({ replacements: [{ at: { source: { start: 2, end: 2 } }, after }] }, 'abc'))).toBe(
      'ab†c',
    )
    expect(after.mock.calls).toEqual([['', { start: 2, end: 2, groups: [] }]])
  })

  test.each(Object.keys(COUNTS))(
    'in %s, through Korean, CRLF, an entity, an escape and a quote in a list',
    (unit) => {
      const source = '\ufeff# 제목 😀\r\n\r\n- 항목\r\n  > 가나 &amp; 다\\*라\r\n  > 마바 사\r\n'
      expect(bracketed(show({ highlight: over('나 &amp; 다\\*라\r\n  > 마', source, unit) }, source))).toBe(
        '제목 😀|항목|가⟦나 & 다*라\n마⟧바 사',
      )
    },
  )

  test.each([
    [{ end: 3 }, '⟦a⟧ é😀 b'],
    [{ start: 10 }, 'a é😀 ⟦b⟧'],
    [{ start: -5, end: 99 }, '⟦a é😀 b⟧'],
    [{ start: 7, end: 9, unit: 'utf8' }, 'a ⟦é😀⟧ b'],
    [{ start: 6, length: 1 }, 'a ⟦é⟧😀 b'],
    [{ start: 6, end: 6, inclusiveEnd: true }, 'a ⟦é⟧😀 b'],
    [null, 'a é😀 b'],
  ])('%j is clamped and widened', (source, expected) => {
    expect(bracketed(show({ highlight: { source } }, '**a** é😀 b'))).toBe(expected)
  })

  test('a reversed range warns, and a wrong type is a TypeError', () => {
    expect(marksIn(show({ highlight: { source: { start: 9, end: 5 } } }))).toEqual([])
    expect(takeMessages('warn')).toEqual([expect.stringContaining('reversed')])
    for (const source of ['a', { start: '1' }, { unit: 'bytes' }])
      expect(() => show({ highlight: { source } })).toThrow(TypeError)
  })

  test('in `highlight` it follows replacements, and passes over what they add', () => {
    const replacements = [{ at: 'Use', build: () => 'Always use' }, cite('backoff'), cite('with')]
    expect(bracketed(show({ replacements, highlight: over('backoff** with') }))).toContain(
      'Always use exponential ⟦backoff⟧†⟦ with⟧† jitter',
    )
  })

  test('over the source of a note, it is one match, and its `after` stays with the text', () => {
    const source = 'a[^n]\n\n[^n]: note\n\nb c'
    const at = { source: { end: source.length - 2 } }
    const root = show({ highlight: at, replacements: [cite(at)] }, source)
    expect(bracketed(root)).toBe('⟦a1⟧|⟦b⟧† c|⟦note⟧')
    expect(root.querySelectorAll('mark:not([data-match="0"])')).toHaveLength(0)
  })

  test('a passage that starts with an image alone still has a current mark', () => {
    const root = show({ highlight: { source: {} }, activeIndex: 0 }, '![a](/a.png)\n\nb\n\nc')
    expect(Array.from(root.querySelectorAll('[aria-current]'), (mark) => mark.textContent)).toEqual(['b'])
  })

  test('a function of block and path may return it', () => {
    const ranges = ({ type }) =>
      type === 'paragraph' && [{ at: over('tries\n\nUse'), style: { className: 'on' } }]
    expect(marksIn(show({ ranges }), '.on')).toEqual(['Use'])
  })
})

describe('while streaming', () => {
  test('offsets past the end wait, and so does their `after`', () => {
    const props = { highlight: over('b c', 'a b c d'), replacements: [cite(over('b c', 'a b c d'))] }
    const steps = ['a', 'a b', 'a b c', 'a b c d'].map((source) =>
      bracketed(show({ ...props, streaming: true }, source)),
    )
    expect(steps).toEqual(['a', 'a ⟦b⟧', 'a ⟦b c⟧†', 'a ⟦b c⟧† d'])
    expect(bracketed(show(props, 'a b'))).toBe('a ⟦b⟧†')
  })

  test('a citation that arrives renders only the block that it is in', () => {
    const renders = []
    const components = { p: (props) => (renders.push('p'), (<p {...props} />)) }
    const Cite = ({ word }) => (renders.push(word), '†')
    const source = 'one\n\ntwo\n\n# three four five'
    const answer = (length, words) => (
      <Markdown
        streaming
        components={components}
        ranges={words.map((word) => ({ at: over(word, source, 'utf8'), style: { underline: true } }))}
        replacements={words.map((word) => ({
          at: over(word, source, 'utf8'),
          after: () => <Cite word={word} />,
        }))}
      >
        {source.slice(0, length)}
      </Markdown>
    )
    const { rerender } = render(answer(14, ['one']))
    renders.length = 0
    for (let length = 15; length < 22; length++) rerender(answer(length, ['one', 'five']))
    expect(renders).toEqual([])
    rerender(answer(22, ['two', 'one', 'five']))
    expect(renders).toEqual(['p', 'two'])
  })
})

describe('findInSource', () => {
  const found = (source, ...rest) =>
    findInSource(source, ...rest).map(({ start, end }) => source.slice(start, end))

  test('gives each match from its first character to its last', () => {
    expect(found(RETRIES, 'BACKOFF with jit')).toEqual(['backoff** with [jit'])
    expect(found(RETRIES, /retry/)).toEqual(['retry', 'retry'])
    expect(found(RETRIES, { quote: 'at once. Never' })).toEqual(['at once.\n\n- Never'])
    expect(found('a &amp; \\*', '& *')).toEqual(['&amp; \\*'])
    expect(findInSource(null, 'a')).toEqual([])
  })

  test('takes the options of markdownBlocks, with gfm on', () => {
    const table = 'a|b\n-|-'
    expect([found(table, '|'), found(table, 'a|b', { gfm: false })]).toEqual([[], ['a|b']])
    expect(found('Hi {name}!', 'Ana', { values: { name: 'Ana' } })).toEqual(['{name}'])
  })
})

const pieces = fc.constantFrom(
  ...[
    'a',
    'b',
    'ab',
    '가',
    'é',
    'e\u0301',
    '😀',
    ' ',
    ' ',
    '\t',
    '\n',
    '\r\n',
    '\n\n',
    '*',
    '**',
    '`',
    '~~',
    '&amp;',
    '&#x1F600;',
  ],
  ...[
    '\\*',
    '[',
    '](/a)',
    '![a](/b)',
    '[^n]',
    '\n- ',
    '\n> ',
    '\n1. ',
    '\n# ',
    '\n  ',
    '\n    ',
    '\n```\n',
    '\n\n[^n]: ',
    '\n\na|b\n-|-\n',
    '|',
    '<br>',
  ],
  ...[
    '$a$',
    '\n$$\nb\n$$\n',
    '<b>',
    '</b>',
    '<!-- a -->',
    '\n\n<details><summary>a</summary>',
    '\n\n> [!NOTE]\n',
  ],
)
const sources = fc.array(pieces, { minLength: 1, maxLength: 20, size: 'max' }).map((parts) => parts.join(''))

test('findInSource, then { source }, marks the same characters, in every unit', () => {
  const selectors = fc.constantFrom(
    'a',
    'a b',
    '가',
    '😀',
    '&',
    /[^\s\ufffc]+/u,
    /b.*a/su,
    { quote: 'ab' },
    { quote: 'a … b' },
  )
  let markedCount = 0
  fc.assert(
    fc.property(sources, selectors, fc.boolean(), (source, selector, isOn) => {
      // One range cannot leave out a note whose source stands between two blocks of a passage.
      fc.pre(!(selector.quote && source.includes('[^n]:')))
      const options = { math: isOn, html: isOn, alerts: isOn }
      const expected = bracketed(show({ ...options, highlight: selector }, source))
      if (expected.includes('⟦')) markedCount++
      for (const unit of Object.keys(COUNTS)) {
        const highlight = findInSource(source, selector, options).map((range) => inUnit(source, range, unit))
        expect(bracketed(show({ ...options, highlight }, source)), unit).toBe(expected)
      }
    }),
    { seed: 23, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  )
  expect(markedCount).toBeGreaterThan(30)
})

test('as its source changes, a document with passages equals a fresh one', () => {
  const at = [{ quote: 'a … b' }, { source: { start: 3, end: 12 } }, { quote: 'ab', near: 9 }]
  const props = {
    highlight: [at[0], at[1], '가'],
    activeIndex: 1,
    ranges: [{ at, style: { className: 'on' } }],
    replacements: [cite(at[1]), cite(at[2])],
  }
  const marks = (root) =>
    Array.from(root.querySelectorAll('mark'), (mark) => [
      mark.dataset.match,
      mark.getAttribute('aria-current'),
    ])
  const state = (root) => [bracketed(root), bracketed(root, '.on'), marks(root)]
  fc.assert(
    fc.property(
      fc.array(fc.tuple(sources, fc.nat(60)), { minLength: 2, maxLength: 5 }),
      fc.boolean(),
      (edits, streaming) => {
        const { container, rerender, unmount } = render(null)
        let source = ''
        for (const [added, place] of edits) {
          source = source.slice(0, place) + added + source.slice(place)
          const element = (
            <Markdown {...props} streaming={streaming}>
              {source}
            </Markdown>
          )
          rerender(element)
          const fresh = render(element)
          expect(state(container.firstChild)).toEqual(state(fresh.container.firstChild))
          fresh.unmount()
        }
        unmount()
      },
    ),
    { seed: 23, numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
  )
})
