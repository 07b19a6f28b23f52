import { findMatches } from 'styled-text'
import { expect, test } from 'vitest'

const { compare } = new Intl.Collator('en', { usage: 'search', sensitivity: 'base' })

const scripts = `Latin Greek Cyrillic Armenian Georgian Arabic Hebrew Ethiopic Devanagari Bengali Gurmukhi
  Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Khmer Myanmar Tibetan Hiragana Katakana Hangul`
const inScripts = new RegExp(`[${scripts.replace(/(\w+)\s*/g, '\\p{sc=$1}')}]`, 'u')
const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code))
const letters = characters.filter((character) => inScripts.test(character) && /\p{L}/u.test(character))
const alphabet = Array.from('abcdefghijklmnopqrstuvwxyz')
const digraphs = alphabet.flatMap((first) => alphabet.map((second) => first + second))

/** Where a search tells apart what the collator does not: the reason, and what either side holds in NFKD. */
const differences = {
  'kana voicing makes another word': /[\u3099\u309a]/,
  'a small kana makes another word': /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿ]/,
  'a nukta makes another consonant': /[\u093c\u09bc\u0a3c\u0b3c]/,
  'a final Hangul consonant belongs to the syllable before, an initial one to the next': /[\u11a8-\u11ff]/,
  'Unicode case folding makes the iota subscript a letter': /\u0345/,
  'Unicode decomposes ŀ to l and a middle dot, as Catalan is typed': /·/,
  'phonetic and medieval letters would need a table, and are on no keyboard':
    /[ƍƾȸȹʣ-ʫỺỻ\u1d00-\u1d7f\ua668-\ua69b\ua728-\ua7ff]/,
  'so would the letters of Quranic and Vedic notation': /[\u06e5\u06e6\u0870-\u08c9\ua8f2-\ua8f7]/,
  'the high hamza of Kazakh changes the vowels of its word': /\u0674/,
  'the Malayalam dot reph and the Tibetan fixed ra are rare forms that would need a table': /[\u0d4e\u0f6a]/,
  'a Hangul filler is invisible, so it is no text to find': /\u1160/,
  'a vowel point that stands alone is no text to find': /^[ \u0640][\p{M}]|^\ufe73/u,
}

function finds(text, search) {
  const [match] = findMatches(text, search)
  return match?.start === 0 && match.end === text.length
}

/** The sets of strings that the collator takes for equal. */
function equalSets(strings) {
  const sets = []
  for (const string of strings.toSorted(compare)) {
    if (sets.length && compare(sets.at(-1)[0], string) === 0) sets.at(-1).push(string)
    else sets.push([string])
  }
  return sets
}

test('what Intl.Collator takes for equal a search does too, or the difference has a reason', () => {
  const unused = new Set(Object.keys(differences))
  const unexplained = []
  let compared = 0
  for (const set of equalSets([...letters, ...digraphs])) {
    const reasonFor = (string) =>
      Object.keys(differences).find((reason) => differences[reason].test(string.normalize('NFKD')))
    const plain = set.find((string) => !reasonFor(string)) ?? set[0]
    for (const other of set.filter((string) => string !== plain)) {
      compared++
      if (finds(plain, other) && finds(other, plain)) continue
      const reason = reasonFor(other)
      if (reason) unused.delete(reason)
      else unexplained.push(`${plain} ${other} U+${other.codePointAt(0).toString(16)}`)
    }
  }
  expect(compared).toBeGreaterThan(2500)
  expect(unexplained).toEqual([])
  expect([...unused]).toEqual([])
})

test.each([
  ['Latin, Greek and Cyrillic', 'a', /[\u0300-\u0337\u0339-\u0344\u0346-\u036f\u0483-\u0489]/],
  ['Hebrew', 'ב', /[\u0591-\u05c7]/],
  ['Arabic', 'ب', /\p{scx=Arabic}/u],
  ['Syriac', 'ܒ', /\p{sc=Syriac}/u],
])('the marks that it ignores in %s are ignored', (_, letter, pattern) => {
  const marked = characters
    .filter((character) => pattern.test(character) && /\p{M}/u.test(character))
    .map((mark) => letter + mark + letter)
    .filter((word) => compare(word, letter + letter) === 0)
  expect(marked.length).toBeGreaterThan(20)
  expect(marked.filter((word) => !finds(word, letter + letter) || !finds(letter + letter, word))).toEqual([])
})
