import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { attributed, markup, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { operations } from './growth-edits.js'
import { shapes as linkShapes } from './growth-links.js'
import { shapes as searchShapes } from './growth-search.js'
import { race, rounded } from './measure.js'
import { chosen } from './workloads.js'

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const colored = (index) => ({ color: index % 2 ? 'red' : 'blue' })
const units = (count, step) => range(count, (index) => ({ start: index * step + 1, length: 1 }))

// Each gives the props for an input of size n. Formats are parsed inside the clock.
const shapes = {
  'nested ranges': [
    20_000,
    (n) => ({
      text: 'x'.repeat(2 * n),
      ranges: range(n, (index) => ({ at: { start: index, end: 2 * n - index }, style: colored(index) })),
    }),
  ],
  'UTF-8 offsets': [
    20_000,
    (n) => ({
      text: 'é😀a '.repeat(n),
      ranges: range(n, (index) => ({
        at: { start: index * 8, length: 3, unit: 'utf8' },
        style: colored(index),
      })),
    }),
  ],
  flags: [50_000, (n) => ({ text: '🇩🇪🇸🇪'.repeat(n / 2), highlight: ['🇪🇸', units(n / 10, 40)] })],
  'combining marks': [
    500_000,
    (n) => ({ text: `a${'\u0301\u0323'.repeat(n / 2)}b`, highlight: ['a', units(n / 100, 100)] }),
  ],
  'Thai, wholeWord': [
    5_000,
    (n) => ({ text: 'ตาของเขาดูตาราง'.repeat(n), highlight: { search: 'ตา', wholeWord: true } }),
  ],
  spaces: [1_000_000, (n) => ({ text: `a${' '.repeat(n)}c a b`, highlight: 'a b' })],
  'unclosed tags': [
    100_000,
    (n) => ({ text: markup('<b>a</i>'.repeat(n), { tags: { b: { bold: true }, i: { italic: true } } }) }),
  ],
  'unclosed emphasis': [20_000, (n) => ({ text: markdown('*a **b _c [d ^[e '.repeat(n)) })],
  'near-miss URLs': [10_000, (n) => ({ text: linkify('http:/a a.b.c www. a@ '.repeat(n) + 'a.'.repeat(n)) })],
  ...searchShapes,
  ...linkShapes,
}

const renders = Object.entries(shapes).map(([name, [size, propsFor]]) => [
  name,
  [size, (n) => () => renderToString(h(StyledText, propsFor(n)))],
])

const table = {}
for (const [name, [size, run]] of chosen([...renders, ...Object.entries(operations)])) {
  const { small, large } = race({ small: run(size / 10), large: run(size) }, () => {}, {
    rounds: 9,
    warmUp: 2,
  })
  table[name] = {
    size,
    'tenth ms': rounded(small),
    'full ms': rounded(large),
    factor: rounded(large / small),
  }
}
console.log('Ten times the input should cost at most about 15 times the time.')
console.table(table)

function chain() {
  let text = attributed('')
  for (let index = 0; index < 5000; index++)
    text = text.concat('word ').style(colored(index), { start: index * 5 })
  return renderToString(h(StyledText, { text }))
}
console.log(
  `5,000 chained .concat().style() calls, rendered: ${rounded(race({ chain }, () => {}, { rounds: 5, warmUp: 1 }).chain)} ms`,
)
