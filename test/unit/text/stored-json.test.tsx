import fc from 'fast-check'
import { attributed, findMatches } from 'styled-text'
import { expect, test } from 'vitest'
import { html, takeMessages } from '../../support/helpers'

const KEYS =
  'color backgroundColor tint font fontWeight fontDesign bold underline tracking lang link title onClick footnote strong className custom:a custom linkColor __proto__ constructor toString'.split(
    ' ',
  )

const scalar = fc.constantFrom(null, true, false, 0, 1, -1.5, '', 'red', 'constructor', 'javascript:x', '/a')
const value = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 1 }),
  fc.dictionary(fc.constantFrom('size', 'color', 'apply', 'value'), scalar),
)
const style = fc.oneof(
  fc.array(fc.tuple(fc.constantFrom(...KEYS), value), { maxLength: 2 }).map(Object.fromEntries),
  fc.record({ css: fc.oneof(scalar, fc.dictionary(fc.constantFrom('top', 'color', 'constructor'), value)) }),
  scalar,
)
const offset = fc.oneof(
  { arbitrary: fc.integer({ min: -2, max: 9 }), weight: 9 },
  fc.constantFrom(0.5, 1e99, null, '1'),
)
const image = fc.oneof(fc.record({ src: value, alt: value, title: value }, { requiredKeys: [] }), scalar)
const range = fc.oneof(
  { arbitrary: fc.record({ start: offset, end: offset, style }), weight: 4 },
  fc.record({ start: offset, end: offset, image }),
  scalar,
)

test('any stored JSON shows all its letters and no script URL, or is a TypeError of ours', () => {
  let shown = 0
  fc.assert(
    fc.property(fc.array(range, { maxLength: 3 }), (ranges) => {
      const json = JSON.parse(JSON.stringify({ version: 1, text: 'Ж\ufffcЯ😀Ю', ranges }))
      let markup
      try {
        markup = html({ text: json, highlight: 'я' })
      } catch (error) {
        expect(`${error.name} ${error.message}`).toMatch(/^TypeError StyledText: /)
        return
      }
      shown++
      expect(markup).toMatch(/Ж.*Я.*😀.*Ю/)
      expect(markup).not.toMatch(/(href|src)="javascript/)
      expect(findMatches(attributed(json).toJSON(), 'ю')).toHaveLength(1)
    }),
    { seed: 1851, numRuns: 1500 },
  )
  expect(shown).toBeGreaterThan(300)
  takeMessages('warn')
  takeMessages('error')
})
