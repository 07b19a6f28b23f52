import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { computeRuns, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { Markdown, markdown } from 'styled-text/markdown'
import { answers, answersName } from './answers.js'
import { rounded } from './measure.js'
import { book, words } from './texts.js'
import { chosen } from './workloads.js'

function megabytes() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

const workloads = {
  runs() {
    const before = megabytes()
    const runs = computeRuns({
      text: book,
      highlight: words,
      ranges: [{ at: /\b[A-Z]\w+/, style: { bold: true } }],
    })
    console.log(`The book's runs hold ${rounded(megabytes() - before)} MB (${runs.length} runs)`)
  },

  texts() {
    const before = megabytes()
    for (let index = 0; index < 100_000; index++) {
      const text = `**${index}** ${book.slice(index * 10, index * 10 + 100)} ${String.fromCodePoint(0x4e00 + (index % 20_000))} a.com/${index}`
      renderToString(h(StyledText, { text: linkify(markdown(text)), highlight: [`${index}`, 'whale'] }))
    }
    console.log(`100,000 texts and queries leave ${rounded(megabytes() - before)} MB`)
  },

  documents() {
    const before = megabytes()
    const left = {}
    // Compiled queries come and go by a few megabytes, so it takes this many to tell that from growth.
    for (let count = 1; count <= 20_000; count++) {
      // With the number after the first word of each line, hardly a block comes twice.
      const source = answers[count % answers.length].replace(/^.*?\p{L} /gmu, `$&${count} `)
      renderToString(h(Markdown, { highlight: `${count}` }, `# ${count}\n\n${source}`))
      if (count === 1000 || count % 5000 === 0) left[count] = { MB: rounded(megabytes() - before) }
    }
    console.log(`What different documents and queries leave on a server, made from ${answersName}`)
    console.table(left)
  },
}

for (const [, run] of chosen(Object.entries(workloads))) run()
