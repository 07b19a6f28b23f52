import uFuzzy from '@leeoniya/ufuzzy'
import Fuse from 'fuse.js'
import { findMatches } from 'styled-text'
import { describe, expect, onTestFinished, test } from 'vitest'
import { html, marked } from '../../support/helpers'

const rows = [
  ['Crème brûlée', 'creme', '[Crème] brûlée'],
  ['Große Straße hier', ['STRASSE', 'hier'], 'Große [Straße] [hier]'],
  ['İlhan', 'an', 'İlh[an]'],
  ['İzmir', 'izmir', '[İzmir]'],
  ['ΛΟΓΟΣ λόγος', 'λογος', '[ΛΟΓΟΣ] [λόγος]'],
  ['Łódź', 'lodz', '[Łódź]'],
  ['cœur', 'COEUR', '[cœur]'],
  ['don’t', "don't", '[don’t]'],
  ...['\n', '\r\n', '\xa0', ' \t ', ' \u200b '].map((space) => [
    `New${space}York`,
    ' new  york ',
    `[New${space}York]`,
  ]),
  ['ｆｕｌｌ ﬁle', 'full file', '[ｆｕｌｌ ﬁle]'],
  ['hy\xadphen', ['hyphen'], '[hy\xadphen]'],
  ['hy\xadphen', ['hy', 'phen'], '[hy]\xad[phen]'],
  ['كَتَبَ', 'كتب', '[كَتَبَ]'],
  ['שָׁלוֹם', 'שלום', '[שָׁלוֹם]'],
  ['कम काम कमी', 'कम', '[कम] काम [कमी]'],
  ['राज राज\u093c', 'राज', '[राज] राज\u093c'],
  ['ป่า ป้า ปา', 'ป่า', '[ป่า] ป้า ปา'],
  ['カス ガス カズ', 'カス', '[カス] ガス カズ'],
  ['ｶﾞｽ ｶｽ', 'ガス', '[ｶﾞｽ] ｶｽ'],
  ['사 산', '사', '[사] 산'],
  ['мои мой ёж', ['мои', 'еж'], '[мои] мой [ёж]'],
  ['👨‍👩‍👧', '👨', '[👨‍👩‍👧]'],
  ['🇩🇪🇸🇪', '🇪🇸', '🇩🇪🇸🇪'],
  ['❤️ ❤', '❤️', '[❤️] [❤]'],
  ['a.b (c', ['.', '(c'], 'a[.]b [(c]'],
  ['a\\b [^] $&', ['\\', '[^]', '$&'], 'a[\\]b [[^]] [$&]'],
  ['keep', 'e', 'k[e][e]p'],
  ['aaaaa', 'aa', '[aa][aa]a'],
  ['seaside', ['seas', 'side'], '[seaside]'],
  ['ushers', ['he', 'she', 'hers'], 'u[shers]'],
  ['āre, bāre', { search: 'āre', wholeWord: true }, '[āre], bāre'],
  ['cat cats cat_ C++ x', { search: ['cat', 'c++'], wholeWord: true }, '[cat] cats cat_ [C++] x'],
  ['xa a a', { search: 'a a', wholeWord: true }, 'xa [a a]'],
  ['कम कमी', { search: 'कम', wholeWord: true }, '[कम] कमी'],
  ['ตาของเขา ตาราง', { search: 'ตา', wholeWord: true }, '[ตา]ของเขา ตาราง'],
  ['日本語と日本のiPhoneを', { search: ['日本', 'iphone'], wholeWord: true }, '日本語と[日本]の[iPhone]を'],
  ['Été été ete', { search: 'ete', caseSensitive: true }, 'Été [été] [ete]'],
  ['Été été ete', { search: 'été', accentSensitive: true }, '[Été] [été] ete'],
  ['café cafe', { search: 'cafe', accentSensitive: true }, 'café [cafe]'],
  ['york is new', { search: 'new york', splitWords: true }, '[york] is [new]'],
  ['ILIK ilik İLİK', { search: 'ılık', locale: 'tr' }, '[ILIK] ilik İLİK'],
  ['ILIK ilik İLİK', { search: 'ilik', locale: 'tr' }, 'ILIK [ilik] [İLİK]'],
  ['MÜLLER Muller', { search: 'mueller', normalize: (c) => (c === 'ü' ? 'ue' : c) }, '[MÜLLER] Muller'],
  ['555-12', { search: '55512', normalize: (c) => (c === '-' ? '' : c) }, '[555-12]'],
  ['one two', /(one|)/g, '[one] two'],
]

describe.each(['NFC', 'NFD'])('in %s text', (form) => {
  test.each(rows)('%j, %j', (text, query, expected) => {
    expect(marked(text.normalize(form), query)).toBe(expected.normalize(form))
  })
})

test.each(['', ' \n', null, undefined, '\u0301', '\xad', [], { search: null }])(
  'the query %j marks nothing',
  (query) => {
    expect(findMatches('a \u0301 b', query)).toEqual([])
  },
)

test('a very long query is found', () => {
  expect(findMatches(`${'a'.repeat(200_000)}b`, `${'a'.repeat(100_000)}b`)).toEqual([
    { start: 100_000, end: 200_001 },
  ])
})

test.each([
  ['a word', 'strasse'],
  ['a phrase', 'cafe strasse cafe'],
  ['a whole word', { search: 'cafe', wholeWord: true }],
  ['a folding of one’s own', { search: 'e_s', normalize: (character) => character.replace(' ', '_') }],
])('a long text has the matches of its lines: %s', (_, query) => {
  const line = 'Cafe\u0301 Straße café\n'
  const matches = findMatches(line, query)
  const shifted = (by) => matches.map(({ start, end }) => ({ start: start + by, end: end + by }))
  expect(matches).not.toEqual([])
  expect(findMatches(line.repeat(3000), query)).toEqual(
    Array.from({ length: 3000 }, (_, index) => shifted(index * line.length)).flat(),
  )
})

test('without Intl.Segmenter, whole words fall back to any place in unspaced scripts', () => {
  const { Segmenter } = Intl
  onTestFinished(() => void (Intl.Segmenter = Segmenter))
  Intl.Segmenter = undefined
  expect(marked('日本語 cats', { search: ['日本', 'cat'], wholeWord: true })).toBe('[日本]語 cats')
})

test('the current match is told apart', () => {
  expect(html({ text: 'keep', highlight: 'e', activeIndex: 1 })).toMatch(
    /^<span>k<\/span><mark data-match="0">e<\/mark><mark style="[^"]+" data-match="1" aria-current="true">e<\/mark><span>p<\/span>$/,
  )
})

test('each mark takes the highlight style itself', () => {
  expect(
    html({
      text: 'ee',
      highlight: 'e',
      highlightStyle: { className: 'hit' },
      activeIndex: 1,
      activeStyle: { className: 'now' },
    }),
  ).toMatch(/^<mark[^>]* class="hit".*<mark[^>]* class="hit now"/)
})

test('a look of one’s own replaces the default of the current match, so a class can colour it', () => {
  expect(
    html({ text: 'e', highlight: 'e', activeIndex: 0, activeStyle: { className: 'now' } }),
  ).not.toContain('color')
})

test('a match through JSX is two marks of one index, and only the first is current', () => {
  const markup = html({ children: [<b key="">sea</b>, 'side'], highlight: 'easi', activeIndex: 0 }).replace(
    / style="[^"]*"|<\/?span>/g,
    '',
  )
  expect(markup).toBe(
    '<b>s<mark data-match="0" aria-current="true">ea</mark></b><mark data-match="0">si</mark>de',
  )
})

test('findMatches sees the text after replacements', () => {
  expect(findMatches('a b', 'b', { replacements: { a: () => 'bbb' } })).toHaveLength(4)
})

describe('offsets from elsewhere', () => {
  const titles = ['😀 The Old Man', 'Harbour lights']

  test('Fuse.js', () => {
    const [{ item, matches }] = new Fuse(titles, {
      includeMatches: true,
      minMatchCharLength: 3,
      threshold: 0.2,
    }).search('old')
    expect(
      marked(
        item,
        matches[0].indices.map(([start, end]) => ({ start, end, inclusiveEnd: true })),
      ),
    ).toBe('😀 The [Old] Man')
  })

  test('uFuzzy', () => {
    const [, info] = new uFuzzy().search(titles, 'the man')
    const pairs = info.ranges[0]
    const ranges = pairs.flatMap((start, index) => (index % 2 ? [] : { start, end: pairs[index + 1] }))
    expect(marked(titles[info.idx[0]], ranges)).toBe('😀 [The] Old [Man]')
  })
})
