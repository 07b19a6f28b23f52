import fc from 'fast-check'
import { attributed, concat } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { bold, html, where } from '../../support/helpers'

const SEEDED = { seed: 29, numRuns: 300 }

describe('split', () => {
  test.each([
    ['a\nb', '\n', ['a', 'b']],
    ['\na\n\nb\n', '\n', ['', 'a', '', 'b', '']],
    ['a\r\nb\r\n\r\nc\nd', '\n', ['a', 'b', '', 'c', 'd']],
    ['a\r\nb', /\n/, ['a', 'b']],
    ['a\r\nb', /[\r\n]/, ['a', 'b']],
    ['', '\n', ['']],
    ['a b', '', ['a b']],
    ['a b', null, ['a b']],
    ['a, b,c', /(,) ?/, ['a', 'b', 'c']],
    ['abcde', [{ start: 2, end: 4 }, 'bc'], ['a', 'e']],
    ['1AND2', { search: 'and' }, ['1', '2']],
  ])('%j at %j', (text, separator, parts) => {
    expect(attributed(text).split(separator).map(String)).toEqual(parts)
  })

  test('each part keeps its styles and elements', () => {
    const text = concat('a ', attributed('b\n\nc', bold), <i>{' d\ne'}</i>)
    expect(text.split('\n').map((part) => where('bold', part))).toEqual(['a [b]', '', '[c] d', 'e'])
    expect(html({ text: text.split('\n')[3] })).toBe('<i>e</i>')
    expect(text.split('\n')[1].toJSON().ranges).toEqual([])
  })

  test('what is no selector is rejected by name', () => {
    expect(() => attributed('a').split(3)).toThrow(/`split` takes a selector/)
  })
})

describe('over random ranges', () => {
  const offset = fc.nat(30)
  const styled = fc
    .tuple(
      fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 30, size: 'max' }),
      fc.array(fc.tuple(offset, offset), { maxLength: 20, size: 'max' }),
    )
    .map(([text, ranges]) =>
      ranges.reduce(
        (all, [start, length], tracking) => all.style({ tracking }, { start, length }),
        attributed(text),
      ),
    )
  const characters = ({ runs }) =>
    runs.flatMap(({ text, style }) => Array.from(text, (character) => [character, style]))

  test('each of many slices has the styles of its characters', () => {
    const property = fc.property(styled, fc.array(fc.tuple(offset, offset)), (text, cuts) => {
      for (const [start, length] of cuts)
        expect(characters(text.slice(start, start + length))).toEqual(
          characters(text).slice(start, start + length),
        )
    })
    fc.assert(property, SEEDED)
  })

  test('the parts of a split are those of the string, with their styles', () => {
    const property = fc.property(styled, (text) => {
      const parts = text.split('\n')
      expect(parts.map(String)).toEqual(text.text.split('\n'))
      expect(parts.flatMap(characters)).toEqual(characters(text).filter(([character]) => character !== '\n'))
    })
    fc.assert(property, SEEDED)
  })
})
