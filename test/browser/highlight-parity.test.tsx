// oxlint-disable react/jsx-key -- `map` is fast-check's here, and makes no list
import { cleanup } from '@testing-library/react'
import fc from 'fast-check'
import { createElement } from 'react'
import { findMatches } from 'styled-text'
import { expect, test } from 'vitest'
import { find } from '../support/find'

const PIECES = [
  'a',
  'b',
  'A',
  'ab',
  'é',
  'e\u0301',
  'ß',
  'ss',
  '東',
  '😀',
  ' ',
  '  ',
  '\n',
  '\xa0',
  '\xad',
  '-',
]
const words = (maxLength) => fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength })

const element = (tags, child) =>
  fc
    .tuple(fc.constantFrom(...tags), fc.array(child, { maxLength: 4 }))
    .map(([tag, children]) => createElement(tag, null, ...children))

const { flow } = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: words(5) },
    { weight: 2, arbitrary: element(['b', 'span', 'code', 'label'], tie('inline')) },
    fc.constantFrom(
      <br />,
      <wbr />,
      <img alt="" />,
      <input />,
      <svg>
        <text>a</text>
      </svg>,
      <button>ab</button>,
    ),
    fc.tuple(words(2), words(2), words(2)).map(([first, note, second]) => (
      <ruby>
        {first}
        <rt>{note}</rt>
        {second}
      </ruby>
    )),
  ),
  flow: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: tie('inline') },
    element(['p', 'h2', 'pre'], tie('inline')),
    element(['div', 'blockquote'], tie('flow')),
    element(['ul'], element(['li'], tie('flow'))),
    element(['tr'], element(['td', 'th'], tie('inline'))).map((row) => (
      <table>
        <tbody>{row}</tbody>
      </table>
    )),
  ),
}))

const query = fc.oneof(
  words(2),
  fc.array(words(2), { maxLength: 3 }),
  fc.record({
    search: words(3),
    wholeWord: fc.boolean(),
    splitWords: fc.boolean(),
    caseSensitive: fc.boolean(),
    accentSensitive: fc.boolean(),
  }),
  fc.record({
    start: fc.nat(12),
    length: fc.nat(8),
    unit: fc.constantFrom('utf16', 'utf8', 'codePoint', 'grapheme'),
  }),
  fc.record({ mask: fc.nat() }),
  words(2).map((exact) => (text) => ({ start: Math.max(text.indexOf(exact), 0), length: exact.length })),
  fc.constantFrom(/[ab]/, /\s/, /\ufffc/),
)

/** How many characters come before a point. An `<svg>`, or an element with nothing in it, is one. */
function offsetOf(root, container, offset) {
  const before = new Range()
  before.setStart(root, 0)
  before.setEnd(container, offset)
  const lengthOf = (node) => {
    if (node === container && node instanceof Text) return offset
    if (!before.intersectsNode(node)) return 0
    if (node instanceof Text) return node.length
    if (node.localName === 'svg' || !node.firstChild) return 1
    return [...node.childNodes].reduce((sum, child) => sum + lengthOf(child), 0)
  }
  return lengthOf(root)
}

test('under default CSS, a query finds the same as in the highlight prop', () => {
  let matchCount = 0
  const property = fc.property(fc.array(flow, { minLength: 1, maxLength: 6 }), query, (children, query) => {
    const content = createElement('div', null, ...children)
    const { target, seen } = find(content, query)
    const onPage = seen.found.domRanges.map((range) => ({
      start: offsetOf(target, range.startContainer, range.startOffset),
      end: offsetOf(target, range.endContainer, range.endOffset),
    }))
    cleanup()
    expect(onPage).toEqual(findMatches(content, query))
    matchCount += onPage.length
  })
  fc.assert(property, { seed: 13, numRuns: 600 })
  expect(matchCount).toBeGreaterThan(500)
})
