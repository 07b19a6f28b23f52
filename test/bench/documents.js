import MarkdownToJsx from 'markdown-to-jsx'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import ReactMarkdown from 'react-markdown'
import remarkGfm from 'remark-gfm'
import * as ours from 'styled-text/markdown'
import { answers, answersName, longAnswers, settledDocument } from './answers.js'
import { inChromium } from './in-chromium.js'
import { besideRelease, race, rounded } from './measure.js'
import { loadRelease } from './release.js'
import { chosen } from './workloads.js'

const release = await loadRelease()

/** Prints each contender's time, and its ratio to ours. */
function report(title, times) {
  console.log(title)
  const toRow = ([name, time]) => [name, { ms: rounded(time), ratio: rounded(time / times.ours) }]
  console.table(Object.fromEntries(Object.entries(times).map(toRow)))
}

const parseAll = (library) => () => answers.forEach((source) => library.markdownBlocks(source, { gfm: true }))
const renderAll = (component, props) => () =>
  answers.forEach((source) => renderToString(h(component, props, source)))

const workloads = {
  parse() {
    const times = race(besideRelease(parseAll, ours, release), () => {}, { rounds: 15, warmUp: 3 })
    report(`parse: markdownBlocks with gfm, on ${answersName}`, times)
  },

  whole() {
    const contenders = {
      ...besideRelease(({ Markdown }) => renderAll(Markdown), ours, release),
      'markdown-to-jsx': renderAll(MarkdownToJsx),
      'react-markdown': renderAll(ReactMarkdown, { remarkPlugins: [remarkGfm] }),
    }
    report(
      `whole: renderToString of each of ${answersName}`,
      race(contenders, () => {}, { rounds: 7, warmUp: 2 }),
    )
  },

  streamed: () =>
    inChromium('documents-page.js', async (page, browser) => {
      const [warmUp, rounds] = [8, 40]
      const times = await page.evaluate((data) => window.measureStreams(data), {
        sources: longAnswers(warmUp + rounds),
        warmUp,
      })
      report(
        `streamed: the mean of ${rounds} of ${answersName}, 20 characters at a time, in ${browser}`,
        times,
      )
    }),

  step: () =>
    inChromium('documents-page.js', async (page, browser) => {
      const table = await page.evaluate((data) => window.measureSteps(data), {
        heads: Object.fromEntries([2, 20, 200].map((size) => [`${size} kB`, settledDocument(size * 1000)])),
        sources: longAnswers(12),
        warmUp: 3,
      })
      console.log(
        `step: the mean milliseconds for 20 more characters under a settled document, in ${browser}`,
      )
      for (const row of Object.values(table)) for (const name in row) row[name] = rounded(row[name])
      console.table(table)
    }),
}

for (const [, run] of chosen(Object.entries(workloads))) await run()
