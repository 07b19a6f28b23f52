import { excerpt, findMatches, plainText } from 'styled-text'
import { markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { RETRIES } from '../../support/passages'

const read = (source) => markdownBlocks(source, { gfm: true })
const paragraph = (text) => ({ type: 'paragraph', text })
const words = (name, count) => Array.from({ length: count }, (_, index) => name + index).join(' ')

describe('plainText', () => {
  test.each([
    ['# A\n\nb **c**\n\n---\n\n> d\n>\n> e', 'A\n\nb c\n\nd\n\ne'],
    ['- a\n  - b\n  - c\n- [x] d\n\n  e\n\nf', 'a\nb\nc\nd\n\ne\n\nf'],
    ['x\n\n| a | b |\n|-|-|\n| | c |\n| d | |\n\ny', 'x\n\na\tb\n\tc\nd\t\n\ny'],
    ['```js\na\n  b\n```\n\n![a map](/m.png) here', 'a\n  b\n\na map here'],
    ['', ''],
  ])('%j', (source, expected) => expect(plainText(read(source))).toBe(expected))

  test('has formulas as TeX, a <br> as a newline, and nothing for other elements', () => {
    const formula = {
      version: 1,
      text: '\ufffc',
      ranges: [{ start: 0, end: 1, formula: { tex: 'x^2', display: true } }],
    }
    const details = {
      type: 'details',
      summary: 'More',
      blocks: [paragraph(['a', <br key="b" />, <input key="i" />, 'b'])],
    }
    expect(plainText([paragraph(formula), details])).toBe('x^2\n\nMore\n\na\nb')
  })

  test('takes no document, and refuses what is none', () => {
    expect(plainText(null)).toBe('')
    expect(() => plainText('text')).toThrow(/array of blocks/)
  })
})

describe('excerpt of blocks', () => {
  test('starts at the start when nothing matches, and keeps styles as plain data', () => {
    const blocks = excerpt(read(RETRIES), 'absent', { length: 30 })
    expect(blocks).toEqual([
      read(RETRIES)[0],
      paragraph({
        version: 1,
        text: 'Use exponential…',
        ranges: [expect.objectContaining({ start: 4, end: 15 })],
      }),
    ])
  })

  test('keeps all of a short document, and of an empty one', () => {
    expect(excerpt(read(RETRIES), 'retry')).toEqual(read(RETRIES))
    expect(excerpt([], 'retry')).toEqual([])
    expect([excerpt([], 'retry').text, excerpt([], 'retry').style({ bold: true }).text]).toEqual(['', ''])
  })

  test('keeps the whole of a passage', () => {
    const at = { quote: 'return at once. Never retry' }
    const blocks = excerpt(read(RETRIES), at, { length: 5 })
    expect(plainText(blocks)).toBe('…return at once.\n\nNever retry…')
    expect(findMatches(blocks, at)).toHaveLength(1)
  })

  test('keeps the numbers and boxes of items, and the quote around them', () => {
    const source = ['> 3. [ ] first item', '> 4. [x] the needle', '> 5. [ ] last item'].join('\n')
    const [{ type, blocks }] = excerpt(read(source), 'needle', { length: 14 })
    expect(type).toBe('quote')
    expect(blocks).toMatchObject([
      { type: 'list', start: 4, checked: [true], items: [[paragraph('the needle')]] },
    ])
  })

  test('keeps the head of a table, and all the columns of a row', () => {
    const source = `| Name | Note |\n|-|-|\n| a | one |\n| ${words('w', 50)} | ${words('x', 9)} needle ${words('y', 9)} |\n| c | three |`
    expect(plainText(excerpt(read(source), 'needle', { length: 14 }))).toBe(
      'Name\tNote\nw0 w1 w2 w3 w4 w5 w6 w7…\t…x8 needle y0…',
    )
  })

  test('opens a details for a match, and keeps a note in its place', () => {
    const details = {
      type: 'details',
      summary: 'More',
      blocks: [paragraph(words('w', 50)), paragraph('needle')],
    }
    expect(excerpt([details], 'needle', { length: 6 })).toEqual([
      { ...details, open: true, blocks: [paragraph('needle')] },
    ])
    const notes = { type: 'footnotes', items: [[paragraph(words('w', 50))], [paragraph('needle')]] }
    expect(excerpt([notes], 'needle', { length: 6 })).toEqual([
      { ...notes, items: [[], [paragraph('needle')]] },
    ])
  })
})
