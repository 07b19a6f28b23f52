import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { computeRuns, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { rounded } from './measure.js'
import { book, words } from './texts.js'

function megabytes() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

const beforeRuns = megabytes()
const runs = computeRuns({
  text: book,
  highlight: words,
  ranges: [{ at: /\b[A-Z]\w+/, style: { bold: true } }],
})
console.log(`The book's runs hold ${rounded(megabytes() - beforeRuns)} MB (${runs.length} runs)`)

const beforeServing = megabytes()
for (let index = 0; index < 100_000; index++) {
  const text = `**${index}** ${book.slice(index * 10, index * 10 + 100)} ${String.fromCodePoint(0x4e00 + (index % 20_000))} a.com/${index}`
  renderToString(h(StyledText, { text: linkify(markdown(text)), highlight: [`${index}`, 'whale'] }))
}
console.log(`100,000 texts and queries leave ${rounded(megabytes() - beforeServing)} MB`)
