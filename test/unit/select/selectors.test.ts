import { attributed, computeRuns, rangeOf } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { bold, red, selected, styles, takeMessages } from '../../support/helpers'

describe('offsets', () => {
  const dog = { start: 2, end: 6, unit: 'codePoint' }
  test.each([
    ['🔗 see this', { start: 9, end: 13, unit: 'utf8' }, '🔗 see [this]'],
    ['😀 #dog', [dog, dog], '😀 [#dog]'],
    ['Das Öl', { start: 4, length: 1, unit: 'utf8' }, 'Das [Ö]l'],
    ['Das Öl', { start: 5, length: 1, unit: 'utf8' }, 'Das [Ö]l'],
    ['Harbour', { start: 0, end: 0, inclusiveEnd: true }, '[H]arbour'],
    ['go 😀😀 on', { start: 1, end: 6 }, 'g[o 😀😀] on'],
    [
      'short',
      [
        { start: 90, end: 99 },
        { start: -3, end: 2 },
      ],
      '[sh]ort',
    ],
    ['स्थान', { start: 0, end: 2 }, '[स्था]न'],
    ['👩‍👩‍👦ab', { start: 1, length: 1, unit: 'grapheme' }, '👩‍👩‍👦[a]b'],
    ['🇩🇪🇸🇪🇫🇷', { start: 6, end: 7 }, '🇩🇪[🇸🇪]🇫🇷'],
    ['a\r\nb', { start: 2, end: 3 }, 'a[\r\n]b'],
    ['to the end', { start: 7 }, 'to the [end]'],
    ['past', { start: 9 }, 'past'],
    ['😀', { start: 1, end: 1 }, '😀'],
    ['abcd', { start: 1.5, end: 2.5 }, 'a[bc]d'],
    ['abcd', { start: -Infinity, end: Infinity }, '[abcd]'],
    ['a\ud83d', { start: 1, end: 4, unit: 'utf8' }, 'a[\ud83d]'],
  ])('%s at %j', (text, at, expected) => {
    expect(selected(text, at)).toBe(expected)
  })

  test('overlapping ranges share their middle', () => {
    expect(styles(attributed('seaside').style(red, 'seas').style({ underline: true }, 'side'))).toEqual([
      ['sea', red],
      ['s', { ...red, underline: true }],
      ['ide', { underline: true }],
    ])
  })

  test.each([
    [{ start: 3, end: 1 }, 'start: 3, end: 1'],
    [{ start: NaN, end: 1 }, 'start: NaN'],
    [{ start: 0, end: NaN }, 'end: NaN'],
    [{ start: 2, length: -1 }, 'start: 2, end: 1'],
  ])('%j is skipped with a warning', (at, named) => {
    expect(selected('abcd', [at, { start: 3 }])).toBe('abc[d]')
    expect(takeMessages('warn')).toEqual([expect.stringContaining(named)])
  })
})

describe('exact text', () => {
  test.each([
    ['one One one', 'one', '[one] One [one]'],
    ['café cafe\u0301 cafe', 'café', '[café] [cafe\u0301] cafe'],
    ['café cafe\u0301 cafe', 'cafe', 'café cafe\u0301 [cafe]'],
    ['한 하', '하', '한 [하]'],
    ['👨‍👩‍👧 👨', '👨', '👨‍👩‍👧 [👨]'],
    ['🇩🇪🇸🇪', '🇪🇸', '🇩🇪🇸🇪'],
    ['a b  c', ' ', 'a[ ]b[  ]c'],
    ['a.c abc', 'a.c', '[a.c] abc'],
    ['abc', [null, undefined, false, ''], 'abc'],
  ])('%s at %j', (text, at, expected) => {
    expect(selected(text, at)).toBe(expected)
  })

  test('rangeOf gives the first occurrence or null', () => {
    expect(rangeOf('👩‍👩‍👦 ab ab', 'ab')).toEqual({ start: 9, end: 11 })
    expect(rangeOf('abc', 'x')).toBeNull()
    expect(rangeOf('abc', '')).toBeNull()
  })
})

test('a regular expression selects every match and keeps its lastIndex', () => {
  const pattern = /a/gi
  pattern.lastIndex = 2
  expect(selected('a A b', pattern)).toBe('[a] [A] b')
  expect(pattern.lastIndex).toBe(2)
  expect(selected('1 2', /\d|/)).toBe('[1] [2]')
  expect(selected('e\u0301x', /e/)).toBe('[e\u0301]x')
})

test('a mask counts graphemes, at any length', () => {
  expect(selected('a'.repeat(100), { mask: (1n << 99n) | 5n })).toBe(`[a]a[a]${'a'.repeat(96)}[a]`)
  expect(selected('👩‍👩‍👦bcd', { mask: 0b110101 })).toBe('[👩‍👩‍👦]b[c]d')
  expect(selected('abc', { mask: [false, true] })).toBe('a[b]c')
  expect(selected('abc', { mask: ~1 })).toBe('a[bc]')
  expect(selected('a'.repeat(42), { mask: 2 ** 40 })).toBe(`${'a'.repeat(40)}[a]a`)
})

test('ranges after an emoji', () => {
  const title = attributed('👩‍👩‍👦someText1')
    .style(red, (text) => [rangeOf(text, 'eTex'), rangeOf(text, '1'), rangeOf(text, 'absent')])
    .style(bold)
  const both = { ...red, ...bold }
  expect(styles(title)).toEqual([
    ['👩‍👩‍👦som', bold],
    ['eTex', both],
    ['t', bold],
    ['1', both],
  ])
})

test.each([
  [{ ranges: [{ at: 42, style: red }] }, /`ranges` takes a selector/],
  [{ ranges: [{ at: { start: '1' }, style: red }] }, /`ranges` takes numeric offsets/],
  [{ ranges: [{ at: { start: 0, unit: 'bytes' }, style: red }] }, /utf8/],
  [{ ranges: [{ at: { mask: 0.5 }, style: red }] }, /mask/],
  [{ ranges: [{ start: 0, end: 1, style: red }] }, /`ranges` takes an array of { at, style }/],
  [{ ranges: { at: 'a', style: red } }, /`ranges` takes an array/],
  [{ ranges: [{ at: 'a', style: 'red' }] }, /`ranges` takes a style/],
  [{ highlight: 42 }, /`highlight` takes a selector/],
  [{ highlight: { search: 42 } }, /`highlight` takes strings/],
  [{ textStyle: { color: 3 } }, /`textStyle.color` takes a string/],
  [{ replacements: { a: 'b' } }, /`replacements` takes a function/],
  [{ linkSchemes: 'myapp' }, /`linkSchemes` takes an array/],
  [{ text: { some: 'object' } }, /`text` takes/],
  [{ text: () => 'a' }, /`text` takes/],
])('%j is a TypeError', (options, message) => {
  const compute = () => computeRuns({ text: 'abc', ...options })
  expect(compute).toThrow(TypeError)
  expect(compute).toThrow(message)
})
