import MarkdownToJsx from 'markdown-to-jsx'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import ReactMarkdown from 'react-markdown'
import remarkGfm from 'remark-gfm'
import * as ours from 'styled-text/markdown'
import { answers, answersName, longAnswers, settledDocument, threads } from './answers.js'
import { inChromium } from './in-chromium.js'
import { besideRelease, race, rounded } from './measure.js'
import { loadRelease } from './release.js'
import { chosen } from './workloads.js'

const THREAD_LENGTH = 50

const release = await loadRelease()

/** Prints each contender's time, and its ratio to ours. */
function report(title, times) {
  console.log(title)
  const toRow = ([name, time]) => [name, { ms: rounded(time), ratio: rounded(time / times.ours) }]
  console.table(Object.fromEntries(Object.entries(times).map(toRow)))
}

/** Reports the page's function `measure` twice: with the clock on React's render and commit, and on layout too. */
async function withAndWithoutLayout(title, measure, data) {
  // Each has a browser of its own, so that the first leaves the second no warm cache.
  for (const layout of [false, true]) {
    await inChromium('documents-page.js', async (page, browser) => {
      const times = await page.evaluate(
        ([name, input]) => window[name](input),
        [measure, { ...data, layout }],
      )
      report(`${title}, ${layout ? 'with' : 'without'} layout, in ${browser}`, times)
    })
  }
}

/** Reports the page's function `measure`, which streams answers under settled documents of three sizes. */
function steps(title, measure) {
  const heads = Object.fromEntries([2, 20, 200].map((size) => [`${size} kB`, settledDocument(size * 1000)]))
  return inChromium('documents-page.js', async (page, browser) => {
    const data = { heads, sources: longAnswers(12), warmUp: 3 }
    const table = await page.evaluate(([name, input]) => window[name](input), [measure, data])
    console.log(`${title}, in ${browser}`)
    for (const row of Object.values(table)) for (const name in row) row[name] = rounded(row[name])
    console.table(table)
  })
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
    withAndWithoutLayout(
      `streamed: the mean of 40 of ${answersName}, 20 characters at a time`,
      'measureStreams',
      { sources: longAnswers(8 + 40), warmUp: 8 },
    ),

  'thread opened': () =>
    withAndWithoutLayout(
      `thread opened: the first render of ${THREAD_LENGTH} of ${answersName}, the mean of 8 threads`,
      'measureThreads',
      { threads: threads(3 + 8, THREAD_LENGTH), warmUp: 3 },
    ),

  'thread continued': () =>
    withAndWithoutLayout(
      `thread continued: one more answer streams under ${THREAD_LENGTH}, 20 characters at a time, the mean of 8`,
      'measureStreams',
      { earlier: threads(1, THREAD_LENGTH)[0], sources: longAnswers(2 + 8), warmUp: 2 },
    ),

  step: () =>
    steps('step: the mean milliseconds for 20 more characters under a settled document', 'measureSteps'),

  'open tag': () => steps('open tag: the same, outside a block tag and inside one', 'measureOpenTag'),
}

for (const [, run] of chosen(Object.entries(workloads))) await run()
