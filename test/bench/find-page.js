import Mark from 'mark.js'
import { createElement as h, useRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as ours from 'styled-text/dom'
import release from 'virtual:release'
import { besideRelease } from './measure.js'

/** Every third paragraph has a word in italics, so that there are inline elements to cross. */
function createArticle(paragraphs) {
  const article = document.body.appendChild(document.createElement('article'))
  paragraphs.forEach((text, index) => {
    const paragraph = article.appendChild(document.createElement('p'))
    const [, before, word, after] = (index % 3 === 0 && /^(.*? )(\w+)( .*)$/s.exec(text)) || [null, text]
    paragraph.append(before)
    if (word) paragraph.append(Object.assign(document.createElement('em'), { textContent: word }), after)
  })
  return article
}

function Find({ useHighlight, article, query, counted }) {
  const { count } = useHighlight(useRef(article), query)
  return h('output', { ref: counted }, count)
}

const withHook =
  ({ useHighlight }) =>
  (article) => {
    const root = createRoot(document.createElement('div'))
    const counted = { current: null }
    return {
      find: (query) => flushSync(() => root.render(h(Find, { useHighlight, article, query, counted }))),
      count: () => Number(counted.current.textContent),
      stop: () => root.unmount(),
    }
  }

/** Each contender finds a query in an article, and says how many matches it has. */
const CONTENDERS = {
  ...besideRelease(withHook, ours, release),
  peer(article) {
    const marker = new Mark(article)
    const options = { acrossElements: true, separateWordSearch: false }
    return {
      find: (query) => marker.unmark().mark(query, options),
      count: () => article.querySelectorAll('mark').length,
      stop: () => marker.unmark(),
    }
  },
}

const nextFrame = () => new Promise(requestAnimationFrame)

/** The milliseconds from the start of a frame in which `work` runs to the end of its style, layout and paint. */
async function timeFrame(work) {
  await nextFrame()
  const start = performance.now()
  work()
  const { port1, port2 } = new MessageChannel()
  await new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  })
  return performance.now() - start
}

/** Times `queries` in turn on a fresh article, after `before` has been found off the clock. */
window.measure = async ({ contender, paragraphs, before, queries }) => {
  const article = createArticle(paragraphs)
  const { find, count, stop } = CONTENDERS[contender](article)
  await timeFrame(() => before && find(before))
  let time = 0
  for (const query of queries) time += await timeFrame(() => find(query))
  await timeFrame(() => {})
  const result = { time: time / queries.length, count: count() }
  stop()
  article.remove()
  return result
}
