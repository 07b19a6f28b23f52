import { findMatches } from 'styled-text'
import { findInSource } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readAnswers, readData } from '../../support/data'
import { isSamePassage, pickPassage, rangeFound, readForQuoting, seeded } from '../../support/quoting'

const TARGETS = { exact: 0.99, 'two words changed': 0.97, 'middle left out': 0.95, 'cut raw': 0.97 }
const seed = Number(process.env.QUOTE_SEED ?? 23)

/** 30 words of the source, from and to any character, and whether as a quote they pick what they show. */
function isRawCutFound(document, random) {
  const { source } = document
  const words = Array.from(
    source.matchAll(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|\p{sc=Thai}{1,4}|\S+/gu),
  )
  const first = random(Math.max(words.length - 29, 1))
  const within = ({ index, 0: word }) =>
    index +
    Array.from(word)
      .slice(0, random(word.length + 1))
      .join('').length
  const range = { start: within(words[first]), end: within(words[Math.min(first + 29, words.length - 1)]) }
  const [found] = findInSource(source, { quote: source.slice(range.start, range.end) })
  const [expected = range] = findInSource(source, { source: range })
  return isSamePassage({ text: source }, found, expected)
}

/** The share of passages that are found exactly, for each way to quote, and that find anything in the next document. */
function measure(documents) {
  const random = seeded(seed)
  const counts = { elsewhere: 0, ...Object.fromEntries(Object.keys(TARGETS).map((way) => [way, 0])) }
  let total = 0
  documents.forEach((document, index) => {
    const passage = pickPassage(document, random)
    if (!passage) return
    total++
    for (const [way, quote] of Object.entries(passage.quotes))
      if (isSamePassage(document, rangeFound(document, quote), passage)) counts[way]++
    if (isRawCutFound(document, random)) counts['cut raw']++
    if (rangeFound(documents[(index + 1) % documents.length], passage.quotes.exact)) counts.elsewhere++
  })
  return { total, ...Object.fromEntries(Object.entries(counts).map(([way, count]) => [way, count / total])) }
}

function expectTargets(name, rates) {
  if (process.env.QUOTE_SEED) console.log(name, JSON.stringify(rates))
  for (const [way, target] of Object.entries(TARGETS))
    expect.soft(rates[way], way).toBeGreaterThanOrEqual(target)
}

describe.skipIf(!hasData)('seeded passages of 30 words are found exactly', () => {
  test('in real answers, and not in another', () => {
    const lines = readData('answers/answers.jsonl').trim().split('\n')
    const rates = measure(lines.map((line) => readForQuoting(JSON.parse(line).text)))
    expectTargets('answers', rates)
    expect(rates.total).toBeGreaterThan(500)
    expect(rates.elsewhere).toBeLessThan(0.01)
  })

  test.each(['cmn', 'jpn', 'tha', 'arb'])('in the Declaration in %s', (language) => {
    const document = readForQuoting(readData(`text/udhr/${language}.txt`))
    expectTargets(language, measure(Array.from({ length: 200 }, () => document)))
  })
})

test.skipIf(!hasData)('a quarter of the letters may differ, wherever they are, and a half may not', () => {
  const text = readData('text/moby-dick.txt').slice(50_000, 100_000)
  const random = seeded(seed)
  for (let round = 0; round < 100; round++) {
    const start = random(text.length - 2000)
    const letters = text
      .slice(start)
      .match(/[a-z]/gi)
      .slice(0, [16, 40, 150, 1200][round % 4])
    const damaged = (share) => {
      const places = new Set()
      while (places.size < Math.floor(letters.length * share)) places.add(random(letters.length))
      return letters.map((letter, index) => (places.has(index) ? 'ж' : letter)).join('')
    }
    const quote = damaged(letters.length > 512 ? 0.24 : 0.25)
    expect(findMatches(text, { quote }), quote).toHaveLength(1)
    expect(findMatches(text, { quote: damaged(0.5) })).toEqual([])
  }
})

describe.skipIf(!hasData)('a saved note, after an edit of a real answer', () => {
  /** Each gives the text that takes the place of a passage, from its words with the space after each. */
  const EDITS = {
    'two words changed': (words) => words.with(1, 'zebra ').with(-2, 'quartz ').join(''),
    'a clause added': (words) => words.toSpliced(2, 0, 'as the zebra told us only last Tuesday, ').join(''),
    'a third of its words gone': (words) => words.filter((_, index) => index % 3 !== 1).join(''),
  }

  /** For passages of `count` words, the share that are found after each edit, and that are marked though deleted. */
  function measureNotes(count) {
    const random = seeded(seed)
    const counts = Object.fromEntries(
      [...Object.keys(EDITS), 'deleted', 'deleted with its line'].map((key) => [key, 0]),
    )
    let total = 0
    for (const answer of readAnswers()) {
      const document = readForQuoting(answer.text)
      const { text } = document
      if (document.words.length < 60) continue
      const first = random(document.words.length - count)
      const own = document.words.slice(first, first + count)
      const [start, end] = [own[0].start, own.at(-1).end]
      const words = own.map((word, index) => text.slice(word.start, own[index + 1]?.start ?? end))
      const [before, quote, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)]
      const note = { quote, prefix: before.slice(-32), suffix: after.slice(0, 32), near: start }
      total++
      for (const [name, edit] of count > 4 ? Object.entries(EDITS) : []) {
        const edited = { text: before + edit(words) + after }
        const [match] = findMatches(edited.text, note)
        if (isSamePassage(edited, match, { start, end: edited.text.length - after.length })) counts[name]++
      }
      counts.deleted += findMatches(before + after, note).length
      counts['deleted with its line'] += findMatches(
        before.replace(/.*$/, '') + after.replace(/.*/, ''),
        note,
      ).length
    }
    const rates = Object.fromEntries(Object.entries(counts).map(([name, sum]) => [name, sum / total]))
    if (process.env.QUOTE_SEED) console.log(`${total} notes of ${count} words`, JSON.stringify(rates))
    return rates
  }

  test.each([10, 30])('on %i words is found, unless they are deleted', (count) => {
    const rates = measureNotes(count)
    for (const name of Object.keys(EDITS)) expect.soft(rates[name], name).toBeGreaterThan(0.95)
    // Answers repeat themselves, and a repetition that has one side of the context counts as the passage.
    expect(rates.deleted).toBeLessThan(0.04)
    expect(rates['deleted with its line']).toBeLessThan(0.06)
  })

  test('on one word seldom goes to another, when it is deleted', () => {
    const rates = measureNotes(1)
    expect(rates.deleted).toBeLessThan(0.08)
    expect(rates['deleted with its line']).toBeLessThan(0.16)
  })
})
