import fc from 'fast-check'
import { moveRanges } from 'styled-text'
import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { describe, expect, test } from 'vitest'
import { takeMessages } from '../../support/helpers'

const SEEDED = { seed: 29, numRuns: 2000 }

/** `after`, with the ranges of `marked` where they have moved to. */
function moved(marked, after, options?) {
  const before = marked.replace(/[⟦⟧]/g, '')
  const ranges = [...marked.matchAll(/⟦(.*?)⟧/gs)].map(({ index, 1: text }, count) => ({
    start: index - 2 * count,
    end: index - 2 * count + text.length,
  }))
  return moveRanges(ranges, before, after, options).reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}⟦${text.slice(start, end)}⟧${text.slice(end)}`,
    after,
  )
}

const drop = { touched: 'drop' }

test.each([
  ['my ⟦words⟧', 'Oh my ⟦words⟧'],
  ['⟦Log every retry⟧.', '⟦Log every failed retry⟧.'],
  ['⟦Log every retry⟧.', 'Log every failed retry.', drop],
  ['hi ⟦@ana⟧', 'hi ⟦@ana⟧s'],
  ['hi ⟦@ana⟧', 'hi ⟦@ana⟧s', drop],
  ['⟦The cat sat. ⟧The dog ran.', 'The dog ran.'],
  ['⟦ab⟧', 'a⟦ab⟧', { caret: 1 }],
  ['⟦ab⟧', '⟦aab⟧', { caret: 2 }],
  ['⟦ab⟧', 'a⟦ab⟧'],
  ['⟦ab⟧', 'a⟦ab⟧', { caret: null }],
  ['⟦ab⟧', 'a⟦ab⟧', { caret: NaN }],
  ['⟦ab⟧ab', '⟦ab⟧'],
  ['ab⟦ab⟧', '⟦ab⟧'],
  ['⟦ab⟧ab', 'ab', { caret: 0 }],
  ['⟦one two⟧ three', '⟦one ⟧3'],
  ['one ⟦two three⟧', '1⟦ three⟧'],
  ['one ⟦two three⟧', '1 three', drop],
  ['a ⟦cat⟧ sat', 'a dog sat'],
  ['⟦one⟧ two ⟦six⟧', '⟦one⟧ 2 ⟦six⟧', { caret: 9 }],
  ['⟦all⟧', ''],
])('%s becomes %s with %j', (marked, expected, options?) => {
  expect(moved(marked, expected.replace(/[⟦⟧]/g, ''), options)).toBe(expected)
})

test.each([
  ['a⟦⟧b', 'a⟦⟧xb'],
  ['a⟦⟧b', 'a⟦⟧xb', drop],
  ['a⟦⟧b', 'xa⟦⟧b'],
  ['a⟦⟧b', '⟦⟧b'],
  ['a⟦⟧b', 'xy⟦⟧b'],
  ['a⟦⟧b', 'a⟦⟧'],
  ['xa⟦⟧by', 'xy'],
  ['⟦⟧', '⟦⟧a'],
  ['a⟦⟧', '⟦⟧'],
])('the position in %s becomes %s', (marked, expected, options?) => {
  expect(moved(marked, expected.replace(/[⟦⟧]/g, ''), options)).toBe(expected)
})

test.each([
  ['⟦cafe⟧', '⟦cafe\u0301⟧'],
  ['⟦cafe⟧', 'cafe\u0301', drop],
  ['⟦cafe\u0301⟧', '⟦cafe⟧'],
  ['⟦👍⟧', '⟦👍🏽⟧'],
  ['⟦😀⟧', '😁'],
  ['⟦😀⟧', '😁⟦😀⟧'],
  ['⟦🇩🇪⟧', '🇩🇰'],
  ['⟦🇩🇪⟧', '🇩🇰⟦🇩🇪⟧'],
  ['⟦a\r⟧', '⟦a\r\n⟧'],
  ['e⟦⟧', 'e\u0301⟦⟧'],
])('no grapheme is cut when %s becomes %s', (marked, expected, options?) => {
  expect(moved(marked, expected.replace(/[⟦⟧]/g, ''), options)).toBe(expected)
})

test('other properties are kept, and what did not move is the same object', () => {
  const ranges = Object.freeze([
    Object.freeze({ id: 1, start: 0, end: 3 }),
    Object.freeze({ id: 2, start: 4, end: 7, note: 'x' }),
  ])
  const result = moveRanges(ranges, 'one two', 'one or two')
  expect(result).toEqual([ranges[0], { id: 2, start: 7, end: 10, note: 'x' }])
  expect(result[0]).toBe(ranges[0])
  expect(moveRanges(ranges, 'one two', 'one two!')).toBe(ranges)
  expect(moveRanges(ranges, 'one two', 'one two', drop)).toBe(ranges)
})

describe('bad input', () => {
  test.each([
    [[null, '', ''], '`ranges`'],
    [[[null], '', ''], '`ranges`'],
    [[[{ start: '0', end: 1 }], 'a', 'a'], '`ranges` takes a number as each `start`'],
    [[[{ start: 0 }], 'a', 'a'], '`ranges` takes a number as each `end`'],
    [[[], null, ''], '`before`'],
    [[[], '', 1], '`after`'],
    [[[], '', '', 3], '`options`'],
    [[[], '', '', { caret: '1' }], '`caret`'],
    [[[], '', '', { touched: true }], '`touched`'],
  ])('%j is rejected by name', (args, name) => {
    expect(() => moveRanges(...args)).toThrow(TypeError)
    expect(() => moveRanges(...args)).toThrow(name)
  })

  test('offsets are clamped, rounded outwards and widened, and those outside the text are left out', () => {
    const offsets = [
      [-2, 1],
      [3, Infinity],
      [0.5, 1.5],
      [2, 3],
      [4, 9],
      [9, 9],
      [-1, -1],
    ]
    const ranges = offsets.map(([start, end]) => ({ start, end }))
    expect(moveRanges(ranges, 'a😀b', 'xa😀b').map(Object.values)).toEqual([
      [1, 2],
      [4, 5],
      [1, 4],
      [2, 4],
    ])
  })

  test('a reversed range and NaN are left out with a warning, and another unit gets one', () => {
    expect(
      moveRanges(
        [
          { start: 2, end: 1 },
          { start: NaN, end: 1 },
        ],
        'abc',
        'abcd',
      ),
    ).toEqual([])
    expect(takeMessages('warn')).toEqual(Array(2).fill(expect.stringContaining('reversed or NaN')))
    moveRanges(
      [
        { start: 0, end: 1, unit: 'utf8' },
        { start: 0, end: 1, unit: 'utf16' },
      ],
      'abc',
      'abcd',
    )
    expect(takeMessages('warn')).toEqual([expect.stringContaining('utf8')])
  })
})

describe('against a model that tags each character', () => {
  const listOf = (characters, maxLength) =>
    fc.array(fc.constantFrom(...characters), { maxLength, size: 'max' })
  const pair = fc.tuple(fc.nat(), fc.nat())
  const within = (offsets, length) => offsets.map((offset) => offset % (length + 1)).sort((a, b) => a - b)
  const textOf = (cells) => cells.map(({ character }) => character).join('')

  /** Each character with the ids of the ranges over it. */
  function tag(characters, pairs) {
    const spans = pairs.map((offsets) => within(offsets, characters.length))
    return characters.map((character, index) => ({
      character,
      ids: spans.flatMap(([start, end], id) => (start <= index && index < end ? id : [])),
    }))
  }

  /** What is added gets the tags that both its neighbours have. */
  function edit(cells, start, end, added, touched) {
    const ids = (cells[start - 1]?.ids ?? []).filter((id) => cells[end]?.ids.includes(id))
    const changed = [...(added.length ? ids : []), ...cells.slice(start, end).flatMap((cell) => cell.ids)]
    const edited = cells.toSpliced(start, end - start, ...added.map((character) => ({ character, ids })))
    if (touched !== 'drop') return edited
    return edited.map((cell) => ({ ...cell, ids: cell.ids.filter((id) => !changed.includes(id)) }))
  }

  function rangesIn(cells) {
    return [...new Set(cells.flatMap(({ ids }) => ids))]
      .sort((a, b) => a - b)
      .map((id) => ({
        id,
        start: textOf(
          cells.slice(
            0,
            cells.findIndex(({ ids }) => ids.includes(id)),
          ),
        ).length,
        end: textOf(cells.slice(0, cells.findLastIndex(({ ids }) => ids.includes(id)) + 1)).length,
      }))
  }

  const GRAPHEMES = ['a', 'a', 'b', '😀', '😁', 'a\u0301', '\r\n', '🇩🇪', '🇩🇰']
  const pairs = fc.array(pair, { maxLength: 6 })

  test('ranges follow a series of edits, each told by its caret', () => {
    const edits = fc.array(fc.tuple(pair, fc.boolean(), listOf(GRAPHEMES, 3)), { maxLength: 6 })
    const touched = fc.constantFrom('keep', 'drop')
    const property = fc.property(
      listOf(GRAPHEMES, 12),
      pairs,
      edits,
      touched,
      (text, pairs, edits, touched) => {
        let cells = tag(text, pairs)
        let ranges = rangesIn(cells)
        edits.forEach(([offsets, removes, typed], step) => {
          const [start, last] = within(offsets, cells.length)
          const end = removes ? last : start
          // No difference can tell that a character was replaced by itself, so what replaces is new.
          const added = start < end ? typed.map(() => `${step}`) : typed
          const edited = edit(cells, start, end, added, touched)
          const caret = textOf(edited.slice(0, start + added.length)).length
          ranges = moveRanges(ranges, textOf(cells), textOf(edited), { caret, touched })
          expect(ranges).toEqual(rangesIn((cells = edited)))
        })
      },
    )
    fc.assert(property, SEEDED)
  })

  test('with no caret, the edit lies where the fewest ranges are partly changed', () => {
    const property = fc.property(
      listOf('aab', 12),
      pairs,
      pair,
      listOf('aab', 3),
      (text, pairs, offsets, typed) => {
        const cells = tag(text, pairs)
        const [start, end] = within(offsets, cells.length)
        const removed = typed.length ? 0 : end - start
        const after = textOf(edit(cells, start, start + removed, typed))
        const ranges = rangesIn(cells)
        const outcomes = Array.from({ length: cells.length - removed + 1 }, (_, place) =>
          edit(cells, place, place + removed, Array.from(after.slice(place, place + typed.length))),
        )
          .filter((edited) => textOf(edited) === after)
          .map(rangesIn)
        const lengthOf = (id) =>
          ranges.filter((range) => range.id === id).map(({ start, end }) => end - start)[0]
        const partly = (outcome) =>
          outcome.filter(({ id, start, end }) => end - start !== lengthOf(id)).length
        const fewest = Math.min(...outcomes.map(partly))
        expect(outcomes.filter((outcome) => partly(outcome) === fewest)).toContainEqual(
          moveRanges(ranges, textOf(cells), after),
        )
      },
    )
    fc.assert(property, SEEDED)
  })

  test('whatever the texts, offsets and caret, each result lies on grapheme boundaries', () => {
    const text = listOf(['a', '\u0301', '👩', '\u200d', '🏽', '🇩', '🇪', '\r', '\n', '\ud83d'], 5).map(
      (list) => list.join(''),
    )
    const caret = fc.option(fc.integer({ min: -1, max: 20 }))
    const property = fc.property(
      text,
      text,
      text,
      text,
      pairs,
      caret,
      (head, gone, added, tail, pairs, caret) => {
        const [before, after] = [head + gone + tail, head + added + tail]
        const ranges = pairs
          .map((offsets) => within(offsets, before.length))
          .map(([start, end]) => ({ start, end }))
        const boundaries = [0]
        for (const { length } of splitGraphemes(after)) boundaries.push(boundaries.at(-1) + length)
        for (const { start, end } of moveRanges(ranges, before, after, { caret })) {
          expect(boundaries).toEqual(expect.arrayContaining([start, end]))
          expect(start).toBeLessThanOrEqual(end)
        }
      },
    )
    fc.assert(property, SEEDED)
  })
})
