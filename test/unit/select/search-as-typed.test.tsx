import fc from 'fast-check'
import { computeRuns, findMatches, rangeOf } from 'styled-text'
import { describe, expect, test } from 'vitest'
import { marked, takeMessages } from '../../support/helpers'

const HALF_SPACE = '\u200c'

/** Expects each spelling, composed or decomposed, to find all of the other in the middle of a text. */
function expectAlike(one, other, options = {}) {
  for (const [text, search] of [
    [one, other],
    [other, one],
  ]) {
    for (const form of [text, text.normalize('NFC'), text.normalize('NFD')]) {
      expect(marked(`(${form})`, { search, ...options })).toBe(`([${form}])`)
      expect(marked(`(${form})`, { search, ...options, wholeWord: true })).toBe(`([${form}])`)
    }
  }
}

function expectApart(one, other, options = {}) {
  expect(marked(one, { search: other, ...options })).toBe(one)
  expect(marked(other, { search: one, ...options })).toBe(other)
}

function charactersOf(pattern) {
  return Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((character) =>
    pattern.test(character),
  )
}

describe('spellings', () => {
  test.each([
    ['کتاب ایران', 'كتاب ايران'],
    ['مدرسة', 'مدرسه'],
    ['على', 'علي'],
    ['على', 'علی'],
    ['ٱلله', 'الله'],
    ['خانۀ', 'خانه'],
    ['اللہ', 'الله'],
    [`می${HALF_SPACE}روم`, 'می روم'],
    [`می${HALF_SPACE}روم`, 'میروم'],
    ['۱۴۰۳', '1403'],
    ['٢٠٢٤', '2024'],
    ['२०२४', '2024'],
    ['۲۰۲۴', '٢٠٢٤'],
    ['カメラ', 'かめら'],
    ['ｶﾞｲﾄﾞ', 'がいど'],
    ['צה״ל', 'צה"ל'],
    ['ג׳ירפה', "ג'ירפה"],
    ['שלום', 'שלומ'],
    ['น้ำ', 'น\u0e4d\u0e49\u0e32'],
    ['ນ້ຳ', 'ນ\u0ecd\u0ec9\u0eb2'],
    ['1990–1995', '1990-1995'],
    ['−5', '-5'],
    ['e\u2011mail', 'e-mail'],
    ['«Война и мир»', '"война и мир"'],
    ['‹oui› 5′', "'oui' 5'"],
    ['½ cup', '1/2 cup'],
    ['۱٬۲۰۰٫۵', '1,200.5'],
    ['ශ්\u200dරී ලංකා', 'ශ්රී ලංකා'],
    ['क्\u200dषमा', 'क्षमा'],
    ['র\u200d্যাব', 'র্যাব'],
    ['അവൻ', 'അവന്\u200d'],
    ['অর্থাৎ', 'অর্থাত্\u200d'],
    ['װאס', 'וואס'],
    ['הױז', 'הויז'],
    ['ז\ufb1fן', 'זיין'],
    ['geht´s', "geht's"],
    ['geht´s', 'geht’s', { accentSensitive: true }],
    ['5′10″', '5\'10"'],
    ['۵۰٪', '50%'],
    ['10～20', '10~20'],
    ['Երևան', 'ԵՐԵՎԱՆ', { normalize: (letter) => (letter === 'և' ? 'եվ' : letter) }],
    ['Oʻzbek', "o'zbek"],
    ['\xd0akovo', 'dakovo'],
    ['\xd0akovo', '\u0110akovo'],
    ['Müller', 'mueller', { locale: 'de' }],
    ['Müller', 'muller', { locale: 'de' }],
    ['ÄRGER in Köln', 'aerger in koeln', { locale: 'de-CH' }],
    ['Citroën Müller', 'citroen mueller', { locale: 'de' }],
    ['Übel', 'Uebel', { locale: 'de', caseSensitive: true }],
    ['MİLLÎ', 'millî', { locale: 'tr' }],
    ['MİLLÎ', 'milli', { locale: 'az' }],
    ['MİLLÎ', 'millî', { locale: 'tr', accentSensitive: true }],
    ['Ì', 'i\u0307\u0300', { locale: 'lt', accentSensitive: true }],
    ['ΟΔΟΣ', 'οδος', { locale: 'el', accentSensitive: true }],
    ['οδός', 'οδός', { locale: 'el', accentSensitive: true }],
    ['کی ۱–カ', 'كي 1-か', { caseSensitive: true, accentSensitive: true }],
  ])('%s is %s', (one, other, options) => expectAlike(one, other, options))

  test.each([
    ['ガメラ', 'かめら'],
    ['びょういん', 'びよういん'],
    ['コーヒー', 'コ-ヒ-'],
    ['น้ำ', 'น่ำ'],
    ['geht´s', 'geht s'],
    ['a¨b', 'a¯b'],
    ['5′10″', "5'10''"],
    ['ما در', 'مادر'],
    ['❤️\u200d🔥', '❤️🔥'],
    ['۱۴۰۳', '1404'],
    ['Müller', 'mueller'],
    ['Mueller', 'muller', { locale: 'de' }],
    ['Müller', 'mueller', { locale: 'de', accentSensitive: true }],
    ['MİLLÎ', 'mıllı', { locale: 'tr' }],
    ['οδός', 'οδος', { locale: 'el', accentSensitive: true }],
    ['على', 'علي', { accentSensitive: true }],
  ])('%s is not %s', (one, other, options) => expectApart(one, other, options))

  test('every digit is its value, and no other', () => {
    const systems = Intl.supportedValuesOf('numberingSystem')
    const digits = systems
      .map((numberingSystem) => new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }))
      .map((format) => format.format(1234567890))
      .filter((number) => /^\p{Nd}+$/u.test(number))
    expect(digits.length).toBeGreaterThan(60)
    for (const number of digits) expectAlike(number, '1234567890')
    // Sets that no numbering system names.
    const all = charactersOf(/\p{Nd}/u).join('')
    expect(findMatches(all, '0123456789')).toHaveLength(Array.from(all).length / 10)
  })

  test('every dash is a hyphen', () => {
    for (const dash of charactersOf(/\p{Dash}/u)) expectAlike(`a${dash}b`, 'a-b')
  })

  test('a consonant with no vowel is the same as one letter or with a virama', () => {
    const spelledOut = 'ত্ న్ ನ್ ണ് ന് ര് ല് ള് ക് മ് യ് ഴ്'.split(' ')
    Array.from('ৎౝೝൺൻർൽൾൿൔൕൖ').forEach((letter, index) => {
      expectAlike(letter, spelledOut[index])
      expectAlike(letter, `${spelledOut[index]}\u200d`, { accentSensitive: true })
    })
  })

  test.each(Array.from('´¨¯¸˘˙˚˛˜˝‗‾゛゜﹉﹌￣\u1ffd΅'))('the spacing accent %s is no space', (accent) => {
    expect(marked(`a${accent}b`, accent)).toBe(`a[${accent}]b`)
    expectAlike(`a${accent}b`, `a${accent}b`)
    expectApart(`a${accent}b`, 'a b')
  })

  test('every hiragana is its katakana', () => {
    const hiragana = charactersOf(/[ぁ-ゖゝゞ]/)
    const katakana = charactersOf(/[ァ-ヶヽヾ]/)
    hiragana.forEach((kana, index) => {
      expect(marked(katakana.join(' '), kana).match(/\[.\]/g)).toEqual([`[${katakana[index]}]`])
      expectAlike(kana, katakana[index])
    })
  })

  test('both spellings of a German query lead to one replacement', () => {
    const at = { search: 'müller', locale: 'de' }
    const runs = computeRuns({ text: 'Müller, Mueller, Muller', replacements: [{ at, build: () => 'X' }] })
    expect(runs.map((run) => run.text).join('')).toBe('X, X, X')
  })

  test('the e of an umlaut is no letter of its own, and the e of ue is one', () => {
    const at = { search: 'er', locale: 'de' }
    expect(marked('Tür Steuer', at)).toBe('Tür Steu[er]')
  })
})

describe('half spaces', () => {
  const words = ['کتاب', 'ها', 'را', 'می', 'خوانم']
  const gaps = fc.array(fc.constantFrom('', ' ', HALF_SPACE), { minLength: 4, maxLength: 4 })
  const spaced = (between) => words.map((word, index) => word + (between[index] ?? '')).join('')

  test('each stands for a space or for nothing, whatever the others stand for', () => {
    fc.assert(
      fc.property(gaps, gaps, (written, typed) => {
        const agree = written.every((gap, index) => gap + typed[index] !== ' ')
        const text = spaced(written)
        expect(marked(`و ${text} و`, spaced(typed))).toBe(agree ? `و [${text}] و` : `و ${text} و`)
      }),
      { seed: 11, numRuns: 500 },
    )
  })

  test('one term with a half space does not let another cross words', () => {
    expect(marked('سلام نو من', ['من', `می${HALF_SPACE}روم`])).toBe('سلام نو [من]')
  })

  test('a stray one at either end does not count', () => {
    expect(marked('می روم', `${HALF_SPACE}می${HALF_SPACE}`)).toBe('[می] روم')
    expect(marked(`این کتاب${HALF_SPACE} را`, { search: 'این کتاب', wholeWord: true })).toBe(
      `[این کتاب${HALF_SPACE}] را`,
    )
    expect(findMatches(`a${HALF_SPACE} b`, HALF_SPACE)).toEqual([])
  })
})

describe('locales', () => {
  const turkish = (locale) => marked('ILIK ilik', { search: 'ılık', locale })

  test.each(['tr_TR', 'TR', ' tr ', 'tur', 'tr_TR.UTF-8', 'tr-Latn-TR-u-co-search', 'tr,en;q=0.8'])(
    '%j is Turkish',
    (locale) => expect(turkish(locale)).toBe('[ILIK] ilik'),
  )

  test('so are an Intl.Locale and a list that starts with it', () => {
    expect(turkish(new Intl.Locale('tr'))).toBe('[ILIK] ilik')
    expect(turkish(new Intl.Locale('en'))).toBe('[ILIK] [ilik]')
    expect(turkish(['tr-TR', 'en'])).toBe('[ILIK] ilik')
  })

  test.each(['en_US', 'zh_Hant_TW', '', null])('%j is read without a warning', (locale) => {
    expect(marked('İstanbul Café', { search: 'cafe', locale })).toBe('İstanbul [Café]')
  })

  test.each([
    'not a tag',
    'x',
    'tr-',
    '日本語',
    '\ud800',
    42,
    1n,
    true,
    {},
    Object.create(null),
    Symbol('tr'),
  ])('unreadable locale %# is ignored, with one warning for all rows', (locale) => {
    for (let row = 0; row < 3; row++) expect(turkish(locale)).toBe('[ILIK] [ilik]')
    expect(takeMessages('warn')).toEqual([expect.stringContaining('`locale` is ignored')])
  })
})

test.each([
  ['⚠️warning', '⚠️[warning]'],
  ['warning⚠️', '[warning]⚠️'],
  ['ℹ️warningℹ️', 'ℹ️[warning]ℹ️'],
  ['1️⃣warning2️⃣', '1️⃣[warning]2️⃣'],
  ['👍🏽warning', '👍🏽[warning]'],
  ['☺\ufe0ewarning', '☺\ufe0e[warning]'],
  ['e\u0301warning', 'e\u0301warning'],
  ['fore\xadwarning', 'fore\xadwarning'],
  ['warning\xads', 'warning\xads'],
  ['\xadwarning\xad', '\xad[warning]\xad'],
  ['fore\u200dwarning', 'fore\u200dwarning'],
])('the whole word in %s', (text, expected) => {
  expect(marked(text, { search: 'warning', wholeWord: true })).toBe(expected)
})

describe('line ends', () => {
  const replaced = (text, replacements) =>
    computeRuns({ text, replacements })
      .map((run) => run.text)
      .join('')

  test('a replacement for a line feed replaces each line end once', () => {
    expect(replaced('a\r\nb\nc\r\n\r\nd', { '\n': () => '¶' })).toBe('a¶b¶c¶¶d')
    expect(replaced('a\r\nb\nc', { '\n': () => '¶', '\r\n': () => '¶' })).toBe('a¶b¶c')
  })

  test('so does a longer text with line feeds', () => {
    expect(replaced('a\r\n\r\nb\n\nc\r\nd', { '\n\n': () => '§' })).toBe('a§b§c\r\nd')
    expect(rangeOf('one\r\ntwo', 'e\nt')).toEqual({ start: 2, end: 6 })
  })

  test('CRLF picks only itself', () => {
    expect(replaced('a\r\nb\nc', { '\r\n': () => '¶' })).toBe('a¶b\nc')
  })
})

describe('whatever is typed', () => {
  const awkward = [
    ...Array.from('aeuIİßü -–\r\n\\[]^ب۱カﾞ😀ﷺ\0\xad\u0308\u0345\u0e4d\u0e49\u200c\u200d\ufe0f'),
    '\ud83d',
    '\udc00',
  ]
  const typed = fc.string({ unit: fc.constantFrom(...awkward), maxLength: 12 })
  const options = fc.record({
    caseSensitive: fc.boolean(),
    accentSensitive: fc.boolean(),
    wholeWord: fc.boolean(),
    splitWords: fc.boolean(),
    locale: fc.constantFrom(undefined, 'de', 'tr', 'lt', 'el'),
  })

  test('matches are in order and inside the text', () => {
    fc.assert(
      fc.property(typed, typed, typed, options, (before, search, after, settings) => {
        const text = before + search + after
        let done = 0
        for (const { start, end } of findMatches(text, { search, ...settings })) {
          expect(done <= start && start < end && end <= text.length).toBe(true)
          done = end
        }
      }),
      { seed: 11, numRuns: 1000 },
    )
  })

  test('a text finds all of itself', () => {
    fc.assert(
      fc.property(typed, options, (middle, settings) => {
        const text = `x${middle}x`
        expect(marked(text, { search: text, ...settings, splitWords: false })).toBe(`[${text}]`)
      }),
      { seed: 11, numRuns: 1000 },
    )
  })

  test.each([
    ['a phrase', 'a '],
    ['a Persian phrase', `ب${HALF_SPACE}ب `],
    ['lone surrogates', '\ud83d'],
  ])('a huge query is found: %s', (_, piece) => {
    const text = `${piece.repeat(50_000)}x`
    expect(findMatches(text, text)).toEqual([{ start: 0, end: text.length }])
  })

  test('a query finds the same in each text of a list, in whatever order their lengths come', () => {
    const letters = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength })
    fc.assert(
      fc.property(letters(1, 8), fc.array(letters(0, 20), { minLength: 2 }), (query, texts) => {
        for (const text of texts) expect(marked(text, query)).toBe(text.replaceAll(query, '[$&]'))
      }),
      { seed: 11, numRuns: 500 },
    )
  })

  test('a query past the length limit is reported', () => {
    expect(findMatches('a', 'a'.repeat(16e6 + 1))).toEqual([])
    expect(takeMessages('error')).toEqual([expect.stringContaining('16 million')])
  })
})
