import { renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { attributed, useStyledRuns } from 'styled-text'
import { expect, test } from 'vitest'

const piece = fc.string({
  unit: fc.constantFrom('a', ' ', '\r', '\n', '\u0301', '\u200d', '👩', '🏽', '🏻', '🇩', '🇪', 'क', '्'),
  maxLength: 6,
})
const offset = fc.nat(16)
const selector = fc.oneof(
  fc.record({ start: offset, length: offset }),
  fc
    .tuple(offset, fc.nat(4), fc.constantFrom({}, {}, { inclusiveEnd: true }, { unit: 'grapheme' }))
    .map(([start, length, rest]) => ({ start, end: start + length, ...rest })),
  fc.constantFrom('a', /.$/u),
)

const flat = (runs) => runs.map(({ start, end, style }) => `${start}-${end} ${style.color}`)

test('ranges that stay the same while the end of the text changes give the runs of a fresh text', () => {
  fc.assert(
    fc.property(piece, fc.array(piece), fc.array(selector), (start, endings, selectors) => {
      const ranges = selectors.map((at, index) => ({ at, style: { color: `#00${index}` } }))
      const { result, rerender, unmount } = renderHook((text) => useStyledRuns({ text, ranges }), {
        initialProps: start,
      })
      for (const text of endings.flatMap((ending) => [start + ending, start + ending + ending])) {
        rerender(text)
        const fresh = ranges.reduce((styled, { at, style }) => styled.style(style, at), attributed(text))
        expect(flat(result.current)).toEqual(flat(fresh.runs))
      }
      unmount()
    }),
    { seed: 28, numRuns: 300 },
  )
})
