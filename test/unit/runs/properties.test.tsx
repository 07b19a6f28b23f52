import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, concat, findMatches, markup, StyledText } from 'styled-text'
import { markdown, markdownBlocks, md } from 'styled-text/markdown'
import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { expect, test } from 'vitest'
import { bold, html, runsOf, styles, takeMessages } from '../../support/helpers'

fc.configureGlobal({ seed: 1851, numRuns: 400 })

const stringOf = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 14, size: 'max' }).map((list) => list.join(''))
const text = stringOf(
  'a',
  'b',
  ' ',
  'é',
  '\u0301',
  '👩',
  '\u200d',
  '🇩',
  '🇪',
  'क',
  '\u094d',
  '\n',
  'ß',
  '한',
  '<',
)
const style = fc.record(
  {
    color: fc.constantFrom('red', 'blue', null),
    italic: fc.constantFrom(true, false, undefined),
    backgroundColor: fc.constantFrom('gold', null),
    underline: fc.boolean(),
    link: fc.constantFrom('/a', '/b', null),
  },
  { requiredKeys: [] },
)
const ranges = fc.array(
  fc.record({ at: fc.record({ start: fc.integer({ min: -2, max: 20 }), length: fc.nat(12) }), style }),
  { maxLength: 7 },
)
const styled = fc
  .tuple(text, ranges)
  .map(([source, list]) =>
    list.reduce((result, range) => result.style(range.style, range.at), attributed(source)),
  )

/** The style of each grapheme, worked out the slow way. */
function model(source, list) {
  let offset = 0
  return [...splitGraphemes(source)].map((grapheme) => {
    const [from, to] = [offset, (offset += grapheme.length)]
    const covering = list.filter(({ at }) => at.length && at.start < to && at.start + at.length > from)
    const set = covering
      .flatMap((range) => Object.entries(range.style))
      .filter(([, value]) => value !== undefined)
    return [
      grapheme,
      Object.fromEntries(Object.entries(Object.fromEntries(set)).filter(([, value]) => value !== null)),
    ]
  })
}

test('runs agree with a model that styles each grapheme', () => {
  fc.assert(
    fc.property(text, ranges, (source, list) => {
      const runs = runsOf({ text: source, ranges: list })
      expect(
        runs.flatMap((run) => [...splitGraphemes(run.text)].map((grapheme) => [grapheme, run.style])),
      ).toEqual(model(source, list))
    }),
  )
})

test('the elements hold the text, and give each character the style of its run', () => {
  fc.assert(
    fc.property(text, ranges, style, text, (source, list, textStyle, highlight) => {
      const props = { text: source, ranges: list, textStyle, highlight: highlight.slice(0, 2) }
      const host = document.createElement('div')
      host.innerHTML = renderToStaticMarkup(<StyledText {...props} />)
      expect(host.textContent).toBe(source)
      expect(host.querySelector('a a, mark mark')).toBeNull()

      const runs = runsOf(props)
      const walker = document.createTreeWalker(host, NodeFilter.SHOW_TEXT)
      for (let offset = 0, node; (node = walker.nextNode()); offset += node.length) {
        const parent = node.parentElement
        const declared = (property) =>
          parent
            .closest(`[style^="${property}:"], [style*=";${property}:"]`)
            ?.style.getPropertyValue(property)
        expect(parent.childNodes).toHaveLength(1)
        for (const { style: expected, matchIndex } of runs.filter(
          ({ start, end }) => start < offset + node.length && end > offset,
        )) {
          expect(parent.closest('a')?.getAttribute('href')).toBe(expected.link)
          expect(parent.closest('mark')?.dataset.match).toBe(matchIndex?.toString())
          expect(declared('font-style')).toBe({ true: 'italic', false: 'normal' }[expected.italic])
          if (matchIndex !== undefined) continue
          expect(declared('background-color')).toBe(expected.backgroundColor)
          if (expected.link) continue
          expect(declared('color')).toBe(expected.color)
          expect(declared('text-decoration-line')).toBe(expected.underline ? 'underline' : undefined)
        }
      }
    }),
  )
})

test('plain text with matches gives the markup of the full renderer', () => {
  fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom(0, 1, 2, -1, 0.5, 99, NaN, null),
      (source, query, activeIndex) => {
        const props = { text: source, highlight: [query.slice(0, 1), 'a'], activeIndex }
        expect(html(props)).toBe(html({ ...props, highlightStyle: {} }))
      },
    ),
  )
})

test('a short row is marked as it is at the start of a long text', () => {
  // A long text is folded in chunks that are kept, and `highlightStyle` takes it through the full renderer.
  const rest = '#'.repeat(300)
  const marks = (props) => html(props).replace(/<\/?span>|#/g, '')
  const letters = stringOf(...Array.from("aAeéüßİıi’'-–1١كکیかカ \n\u200c\u0301"), 'ue', 'ss')
  const term = letters.map((letter) => letter.slice(0, 3))
  const options = fc.record(
    {
      search: fc.oneof(term, fc.array(term, { maxLength: 20 })),
      caseSensitive: fc.boolean(),
      accentSensitive: fc.boolean(),
      splitWords: fc.boolean(),
      wholeWord: fc.boolean(),
      locale: fc.constantFrom('de', 'tr'),
    },
    { requiredKeys: ['search'] },
  )
  fc.assert(
    fc.property(letters, fc.oneof(term, fc.array(term), options), (source, highlight) => {
      expect(marks({ text: source, highlight })).toBe(
        marks({ text: source + rest, highlight, highlightStyle: {} }),
      )
    }),
    { numRuns: 2000 },
  )
})

test('concat is associative', () => {
  fc.assert(
    fc.property(styled, styled, styled, (a, b, c) => {
      expect(concat(concat(a, b), c).runs).toEqual(concat(a, concat(b, c)).runs)
    }),
  )
})

test('JSON gives the same runs back', () => {
  fc.assert(
    fc.property(styled, styled, (a, b) => {
      expect(attributed(JSON.parse(JSON.stringify(concat(a, b)))).runs).toEqual(concat(a, b).runs)
    }),
  )
})

test('several terms mark what each marks alone, composed or decomposed', () => {
  const letters = stringOf('a', 'b', 'A', 'é', 'ß', 's', ' ', '한', 'ガ')
  const cover = (matches) =>
    [
      ...new Set(
        matches.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index)),
      ),
    ].sort((a, b) => a - b)
  fc.assert(
    fc.property(
      letters,
      fc.array(
        letters.map((term) => term.slice(0, 3)),
        { maxLength: 5 },
      ),
      (source, terms) => {
        expect(cover(findMatches(source, terms))).toEqual(
          cover(terms.flatMap((term) => findMatches(source, term))),
        )
        const found = (form) =>
          findMatches(form, terms).map(({ start, end }) => form.slice(start, end).normalize())
        expect(found(source.normalize('NFD'))).toEqual(found(source))
      },
    ),
  )
})

const syntax = stringOf(
  ...'* ** _ ` ~~ [ ] ( ) ^[ ![ \\ { } {x} <b> </b> # $& " \' : , a 1 &amp; &#xFDD0; \ue000 \ufdd0 \ufdd00\ufdd1 https://a.com > -'.split(
    ' ',
  ),
  ' ',
  '\n',
  '  ',
)

test('no source makes a parser throw, or lose a letter', () => {
  fc.assert(
    fc.property(syntax, syntax, (source, value) => {
      const options = {
        tags: { b: bold },
        delimiters: [{ open: '*', close: '*', style: bold }],
        values: { x: value },
        attributes: { a: () => bold },
      }
      expect(markup(`é${source}è`, options).text).toMatch(/^é[^]*è$/)
      expect(markdown(`é ^[t](${source}) ${source}\nè`, options).text).toMatch(/^é[^]*è$/)
      expect(findMatches(markdownBlocks(`é\n${source}\n\nè`, options), /[éè]/)).toHaveLength(2)
    }),
  )
  takeMessages('warn')
})

test('values come out unchanged, and leave the markup around them whole', () => {
  fc.assert(
    fc.property(syntax.filter(Boolean), (value) => {
      const values = { x: value }
      expect(styles(markup('<b>{x}</b>!', { tags: { b: bold }, values, decodeEntities: true }))).toEqual([
        [value, bold],
        ['!', {}],
      ])
      for (const parsed of [markdown('**{x}**s', { values }), md`**${value}**s`]) {
        expect(styles(parsed)).toEqual([
          [value, { ...bold, strong: true }],
          ['s', {}],
        ])
      }
      expect(markdown('`{x}`', { values }).text).toBe(value)
      expect(styles(markdown('[a](/{x})', { values }))).toEqual([['a', { link: `/${value}` }]])
      for (const source of ['^[a](k: {x})', '^[a](k: "{x}")']) {
        expect(styles(markdown(source, { values, attributes: { k: (lang) => ({ lang }) } }))).toEqual([
          ['a', { lang: value }],
        ])
      }
    }),
  )
})

test('an attribute list gives back any scalar', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'grapheme' }),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.boolean(),
        fc.constant(null),
      ),
      (scalar) => {
        const seen = []
        const literal = JSON.stringify(scalar).replaceAll('{', '\\{')
        expect(
          markdown(`^[a](k: ${literal})`, { attributes: { k: (value) => void seen.push(value) } }).text,
        ).toBe('a')
        expect(seen).toEqual([JSON.parse(JSON.stringify(scalar))])
      },
    ),
  )
})
