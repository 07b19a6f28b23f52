import { attributed, computeRuns, findMatches } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { find } from '../../support/find'
import { bracket, html, marked, red } from '../../support/helpers'

describe('a grapheme ends with its block', () => {
  const items = (...texts) => texts.map((text, index) => <li key={index}>{text}</li>)
  const markedIn = (content, query) => bracket(attributed(content).text, findMatches(content, query))

  describe.each([
    ['a virama and a consonant', 'अर्थात्', 'यानी'],
    ['a Thai consonant and am', 'ก', 'ำ'],
    ['Hangul jamo', '\u1100', '\u1161'],
    ['halves of flags', '🇩', '🇪🇸'],
    ['an emoji and a skin tone', '👍', '🏽'],
    ['a letter and a vowel sign', 'x', '\u093e'],
  ])('%s', (_, first, second) => {
    const list = items(first, second)

    test.each([
      ['a search', (search) => search],
      ['a whole word', (search) => ({ search, wholeWord: true })],
      ['a pattern', (source) => new RegExp(source)],
    ])('%s', (_, toQuery) => {
      expect(markedIn(list, toQuery(first))).toBe(`[${first}]${second}`)
      expect(markedIn(list, toQuery(second))).toBe(`${first}[${second}]`)
      expect(markedIn(list, [toQuery(first), toQuery(second)])).toBe(`[${first}][${second}]`)
    })

    test('marks and styles stay in their block', () => {
      expect(html({ children: list, highlight: second })).toMatch(
        new RegExp(`^<li>${first}</li><li><mark[^>]*>${second}</mark></li>$`),
      )
      const runs = computeRuns({ text: list, ranges: [{ at: { search: second }, style: red }] })
      expect(runs.filter((run) => run.style.color).map((run) => run.text)).toEqual([second])
    })

    test('useHighlight', () => {
      expect(find(list, [first, second]).texts()).toEqual([first, second])
      expect(find(list, new RegExp(second)).texts()).toEqual([second])
    })
  })

  test('a replacement leaves the block before it whole', () => {
    for (const at of ['यानी', { search: 'यानी' }]) {
      const runs = computeRuns({ text: items('अर्थात्', 'यानी'), replacements: [{ at, build: () => 'X' }] })
      expect(runs.map((run) => run.text)).toEqual(['अर्थात्', 'X'])
    }
  })

  test('and with a ruby annotation, but not with an inline element', () => {
    expect(markedIn(['सत्', <rt key="">य</rt>], 'य')).toBe('सत्[य]')
    expect(markedIn(['सत्', <b key="">य</b>], 'सत')).toBe('[सत्य]')
  })

  test('offsets in graphemes still count those of the plain string', () => {
    expect(markedIn(items('सत्', 'य'), { start: 1, unit: 'grapheme' })).toBe('स[त्य]')
  })
})

describe('a vowel of two parts', () => {
  describe.each(['NFC', 'NFD', 'NFKD'])('in %s text', (form) => {
    test.each([
      ['কে কো কৌ কেন', 'কে', '[কে] কো কৌ [কে]ন'],
      ['কে কো কৌ', 'কো', 'কে [কো] কৌ'],
      ['কে কো কৌ', 'ক', '[কে] [কো] [কৌ]'],
      ['কেঁ', 'কে', '[কেঁ]'],
      ['கெ கொ கே கோ', ['கெ', 'கே'], '[கெ] கொ [கே] கோ'],
      ['ஒ ஔ', 'ஒ', '[ஒ] ஔ'],
      ['കെ കൊ', 'കെ', '[കെ] കൊ'],
      ['ಕಿ ಕೀ ಕಿಂ', 'ಕಿ', '[ಕಿ] ಕೀ [ಕಿಂ]'],
      ['කෙ කේ කො කෝ', ['කෙ', 'කො'], '[කෙ] කේ [කො] කෝ'],
      ['ຄໍ ຄຳ', 'ຄໍ', '[ຄໍ] ຄຳ'],
    ])('%s, %s', (text, query, expected) => {
      expect(marked(text.normalize(form), query)).toBe(expected.normalize(form))
    })
  })

  test('is not found by its first part, in any script', () => {
    const signs = Array.from({ length: 0x17000 - 0x900 }, (_, index) => String.fromCodePoint(0x900 + index))
      .filter((sign) => /[\p{M}\u0e33\u0eb3\u{16d68}-\u{16d6a}]/u.test(sign))
      .map((sign) => ({ sign, parts: Array.from(sign.normalize('NFKD')) }))
      // A subjoined Tibetan letter is a consonant, which a query may end on.
      .filter(({ parts }) => parts.length > 1 && !/[\u0f90-\u0fbc]/.test(parts[0]))
    expect(signs.length).toBeGreaterThan(40)
    for (const { sign, parts } of signs) {
      for (const text of [`क${sign}`, `क${parts.join('')}`]) {
        expect(marked(text, `क${sign}`)).toBe(`[${text}]`)
        for (let count = 1; count < parts.length; count++)
          expect(marked(text, `क${parts.slice(0, count).join('')}`)).toBe(text)
      }
    }
  })
})

test.each([
  ['ไม่', 'ไม', '[ไม่]'],
  ['ไม ไม้', 'ไม่', 'ไม ไม้'],
  ['कमी', 'कम', '[कमी]'],
  ['ไม่', { search: 'ไม', wholeWord: true }, 'ไม่'],
  ['नमस्कार', 'कार', 'नमस्कार'],
  ['नमस्कार', 'स्कार', 'नम[स्कार]'],
  ["don't e-mail", { search: ['don', 'mail'], wholeWord: true }, "[don]'t e-[mail]"],
])('where a match may start and end: %s, %j', (text, query, expected) => {
  expect(marked(text, query)).toBe(expected)
})
