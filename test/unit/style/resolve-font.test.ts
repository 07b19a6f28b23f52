import { attributed, resolveFont } from 'styled-text'
import { expect, test } from 'vitest'

test.each([
  [{}, {}],
  [{ color: 'red', italic: true }, {}],
  [{ font: 'body' }, { size: 16, lineHeight: expect.closeTo((22 / 17) * 16, 9) }],
  [{ font: 'title' }, { size: expect.closeTo((28 / 17) * 16, 9), lineHeight: 32 }],
  [{ font: 'headline' }, { size: 16, lineHeight: expect.any(Number), weight: 600 }],
  [
    { font: 'headline', bold: false },
    { size: 16, lineHeight: expect.any(Number), weight: 400 },
  ],
  [
    { font: 'body', sup: true },
    { size: 16, lineHeight: expect.any(Number) },
  ],
  [{ font: { size: 20, family: 'Georgia' } }, { size: 20, family: 'Georgia' }],
  [{ font: { size: '1.5rem' } }, { size: 24 }],
  [{ font: { size: '12pt' } }, { size: 16 }],
  [{ font: { size: '2em', family: 'var(--face)' } }, {}],
  [{ font: { size: 'calc(1rem + 1vw)' } }, {}],
  [{ font: { family: 'Georgia' }, fontDesign: 'rounded' }, { family: expect.stringMatching(/^ui-rounded/) }],
  [{ bold: true }, { weight: 700 }],
  [
    { strong: true, code: true },
    { weight: 700, family: expect.stringMatching(/monospace$/) },
  ],
  [{ fontWeight: 'light', bold: true }, { weight: 300 }],
  [{ fontWeight: 450 }, { weight: 450 }],
  [
    { font: 'title', css: { fontSize: 10, lineHeight: 1.5, fontWeight: 'bold' } },
    { size: 10, lineHeight: 15, weight: 700 },
  ],
  [{ css: { fontSize: '10px', lineHeight: '120%' } }, { size: 10, lineHeight: 12 }],
  [{ css: { lineHeight: '2rem' } }, { lineHeight: 32 }],
  [{ css: { lineHeight: 1.5, fontWeight: 'bolder' } }, {}],
  [{ font: null, bold: null }, {}],
])('the font of %j', (style, font) => {
  expect(resolveFont(style)).toStrictEqual(font)
  expect(resolveFont(attributed('a', style).runs[0].style)).toStrictEqual(font)
})

test('what is no style is rejected by name', () => {
  expect(() => resolveFont('title')).toThrow(/`style` takes a style object/)
})
