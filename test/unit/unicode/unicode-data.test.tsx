import { render } from '@testing-library/react'
import { computeRuns, findMatches, StyledText } from 'styled-text'
import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../../support/data'
import { bold, red } from '../../support/helpers'

const fromHex = (codes) => String.fromCodePoint(...codes.match(/[\dA-F]+/g).map((code) => parseInt(code, 16)))
const dataLines = (path) =>
  readData(path)
    .split('\n')
    .map((line) => line.split('#')[0].trim())
    .filter(Boolean)

/** The graphemes as the library sees them, from a range on every code unit. */
function graphemes(text) {
  const units = Array.from({ length: text.length }, (_, start) => ({ start, length: 1 }))
  return findMatches(text, units).map(({ start, end }) => text.slice(start, end))
}

test('the shortcut past the segmenter holds for every character of the BMP', () => {
  const wrong = []
  for (let block = 0; block < 0x10000; block += 0x100) {
    const characters = Array.from({ length: 0x100 }, (_, index) => String.fromCharCode(block + index))
    const text = characters.map((character) => `a${character}${character}가${character}가`).join('')
    if (graphemes(text).join('|') !== [...splitGraphemes(text)].join('|')) wrong.push(block.toString(16))
  }
  expect(wrong).toEqual([])
})

describe.skipIf(!hasData)('public data', () => {
  test('GraphemeBreakTest.txt', () => {
    const cases = dataLines('unicode/GraphemeBreakTest.txt')
    expect(cases).toHaveLength(766)
    for (const line of cases) {
      const expected = line
        .split('÷')
        .filter((part) => part.trim())
        .map(fromHex)
      const text = expected.join('')
      expect(graphemes(text), line).toEqual(expected)
      const ranges = expected.map((_, start) => ({
        at: { start, length: 1, unit: 'grapheme' },
        style: { tracking: start },
      }))
      expect(
        computeRuns({ text, ranges }).map((run) => run.text),
        line,
      ).toEqual(expected)
    }
  })

  test('CaseFolding.txt, C and F, in both directions', () => {
    const pairs = dataLines('unicode/CaseFolding.txt')
      .map((line) => line.split('; '))
      .filter(([, status]) => status === 'C' || status === 'F')
      .map(([code, , mapping]) => [fromHex(code), fromHex(mapping)])
    expect(pairs).toHaveLength(1585)
    // Case comes from the engine's tables, so one older than the data lacks the newest letters.
    const known = pairs.filter((pair) => !/\p{Cn}/u.test(pair.join('')))
    expect(known.length).toBeGreaterThan(1500)
    for (const accentSensitive of [false, true]) {
      const finds = (text, search) => findMatches(text, { search, accentSensitive })[0]?.end === text.length
      expect(known.filter(([a, b]) => !finds(a, b) || !finds(b, a))).toEqual([])
    }
  })

  test.each(['eng', 'deu', 'fra', 'tur', 'ell', 'arb', 'hin', 'jpn', 'cmn'])(
    'every word of the Declaration in %s',
    (language) => {
      const missed = []
      let count = 0
      for (const line of readData(`text/udhr/${language}.txt`).split('\n')) {
        for (const { segment, index, isWordLike } of new Intl.Segmenter('en', {
          granularity: 'word',
        }).segment(line)) {
          if (!isWordLike) continue
          count++
          for (const query of [segment.toUpperCase(), segment.normalize('NFC'), segment.normalize('NFD')]) {
            if (
              !findMatches(line, query).some(
                ({ start, end }) => start <= index && end >= index + segment.length,
              )
            )
              missed.push(query)
          }
        }
      }
      expect(count).toBeGreaterThan(1000)
      expect(missed).toEqual([])
    },
  )

  test('every whale in the book, with overlapping ranges', () => {
    const book = readData('text/moby-dick.txt')
    const ranges = [
      { at: 'whale', style: red },
      { at: /ale\W+\w+/, style: bold },
    ]
    const runs = computeRuns({ text: book, ranges })
    expect(
      runs
        .filter(({ style }) => style.color)
        .map(({ text }) => text)
        .join(''),
    ).toBe(book.match(/whale/g).join(''))
    expect(render(<StyledText text={book} ranges={ranges} />).container.textContent).toBe(book)
  })
})
