import { renderToStaticMarkup } from 'react-dom/server'
import { findMatches } from 'styled-text'
import { findInSource, Markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'

const SOURCE = 'The cat sat.'
const USES = [
  (at) => findInSource(SOURCE, at),
  (at) => renderToStaticMarkup(<Markdown highlight={at}>{SOURCE}</Markdown>),
  (at) => renderToStaticMarkup(<Markdown ranges={[{ at, style: { bold: true } }]}>{SOURCE}</Markdown>),
  (at) => renderToStaticMarkup(<Markdown replacements={[{ at, after: () => '*' }]}>{SOURCE}</Markdown>),
]

function expectTypeError(run, message) {
  expect(run).toThrow(TypeError)
  expect(run).toThrow(message)
}

test.each([
  [{ startIndex: 0, endIndex: 3 }],
  [{ endIndex: 3, unit: 'utf8' }],
  [{ start_index: 0, end_index: 3 }],
  [{ from: 0, to: 3 }],
  [{ start: 0, endIndex: 3 }],
  [{ offset: 4, length: 3 }],
  [[0, 3]],
])('%j as a source is refused with the names to use', (source) => {
  for (const use of USES) expectTypeError(() => use({ source }), '`start` and `end`')
})

test.each([
  [{ end: 3 }, { start: 0, end: 3 }],
  [
    { start: 4, url: '/a' },
    { start: 4, end: 12 },
  ],
  [
    { startIndex: 1, endIndex: 2, start: 4, end: 7 },
    { start: 4, end: 7 },
  ],
  [{}, { start: 0, end: 12 }],
])('%j as a source still picks %j', (source, range) => {
  expect(findInSource(SOURCE, { source })).toEqual([range])
})

test('a TextQuoteSelector is refused with the name to use', () => {
  for (const use of [...USES, (at) => findMatches(SOURCE, at)])
    expectTypeError(() => use({ type: 'TextQuoteSelector', exact: 'cat' }), 'pass `exact` as `quote`')
})
