import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { findMatches } from 'styled-text'
import { Markdown } from 'styled-text/markdown'
import { pickPassage, readForQuoting, seeded } from '../support/quoting.js'
import { settledDocument } from './answers.js'
import { race, rounded } from './measure.js'
import { chosen } from './workloads.js'

const random = seeded(23)
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const noise = (length, letters) => many(length, () => letters[random(letters.length)]).join('')

// Each gives a text of about n characters, and a quote that nearly occurs all over it.
const HOSTILE = {
  'one letter': (n) => ['a'.repeat(n), { quote: `${'a'.repeat(200)}b${'a'.repeat(200)}` }],
  'one letter, the longest quote': (n) => [
    'a'.repeat(n),
    { quote: `${'a'.repeat(9000)}b${'a'.repeat(9000)}` },
  ],
  'one word, with context': (n) => ['ha '.repeat(n / 3), { quote: 'ha', prefix: 'ho ', suffix: ' ha ha hi' }],
  'one sentence': (n) => [
    'the tide turns at six. '.repeat(n / 23),
    { quote: 'the tide turned at six. the tide', prefix: 'so ' },
  ],
  'many ellipses': (n) => ['ab '.repeat(n / 3), { quote: `${'ab ab ab … '.repeat(1500)}c` }],
  'two letters at random': (n) => [noise(n, 'ab'), { quote: noise(2000, 'ab') }],
  'four letters at random, the longest quote': (n) => [noise(n, 'acgt'), { quote: noise(20_000, 'acgt') }],
  punctuation: (n) => ['- '.repeat(n / 2), { quote: `${'- '.repeat(2000)}-`, suffix: '+' }],
  'punctuation around a letter': (n) => [
    `${'-'.repeat(1000)}a`.repeat(n / 1001),
    { quote: `${'-'.repeat(9000)}a${'-'.repeat(9000)}` },
  ],
  'open marks': (n) => ['a '.repeat(n / 2), { quote: '](<a [^'.repeat(2800) }],
}

const workloads = {
  quotes() {
    const source = settledDocument(100_000)
    const document = readForQuoting(source)
    const other = readForQuoting(settledDocument(200_000).slice(source.length))
    const style = { underline: true }
    // New quotes for each round, since a cache knows the last ones.
    const quotesFor = (from = document) =>
      many(100, () => ({ quote: pickPassage(from, random).quotes['two words changed'] }))
    const render = (props) => renderToString(h(Markdown, props, source))
    const times = race(
      {
        plain: () => render(),
        highlight: ([quotes]) => render({ highlight: quotes }),
        ranges: ([, quotes]) => render({ ranges: quotes.map((at) => ({ at, style })) }),
        'absent quotes': ([, , quotes]) => render({ highlight: quotes }),
      },
      () => [quotesFor(), quotesFor(), quotesFor(other)],
    )
    let found = 0
    findMatches(document.blocks, null, {
      replacements: quotesFor().map((at) => ({ at, after: () => `${++found}` })),
    })
    console.log(
      `quotes: 100 inexact ones, of which ${found} are found, in ${source.length} characters, with renderToString`,
    )
    const toRow = ([name, time]) => [name, { ms: rounded(time), 'times plain': rounded(time / times.plain) }]
    console.table(Object.fromEntries(Object.entries(times).map(toRow)))
  },

  citations() {
    const line = 'One claim to cite.\n\n'
    const cited = (count) => {
      const at = (index) => ({ source: { start: index * line.length, length: 9, unit: 'utf8' } })
      const replacements = many(count, (index) => ({ at: at(index), after: () => `[${index}]` }))
      return () => renderToString(h(Markdown, { replacements }, line.repeat(count)))
    }
    const times = race({ 500: cited(500), 5000: cited(5000) }, () => {}, { rounds: 7, warmUp: 2 })
    console.log('citations: paragraphs with one each, by byte offsets')
    console.table(
      Object.fromEntries(Object.entries(times).map(([count, time]) => [count, { ms: rounded(time) }])),
    )
  },

  repetitive() {
    const table = {}
    for (const [name, make] of Object.entries(HOSTILE)) {
      const [small, large] = [100_000, 1_000_000].map(make).map((given) => () => findMatches(...given))
      const times = race({ small, large }, () => {}, { rounds: 3, warmUp: 1 })
      table[name] = { '100 kB ms': rounded(times.small), '1 MB ms': rounded(times.large) }
    }
    console.log('repetitive: one quote that nearly occurs everywhere')
    console.table(table)
  },
}

for (const [, run] of chosen(Object.entries(workloads))) run()
