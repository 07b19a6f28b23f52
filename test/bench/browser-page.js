import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import Highlighter from 'react-highlight-words'
import * as ours from 'styled-text'
import release from 'virtual:release'
import { besideRelease, race } from './measure.js'

const rowOf = (component) => (text, terms, key, activeIndex) =>
  h(component, { key, text, highlight: [...terms], activeIndex })
const styledText = ({ StyledText }) => rowOf(StyledText)
// A release without `HighlightedText` does its job with `StyledText`.
const highlightedText = ({ HighlightedText, StyledText }) => rowOf(HighlightedText ?? StyledText)
const peer = (text, terms, key, activeIndex) =>
  h(Highlighter, { key, textToHighlight: text, searchWords: [...terms], autoEscape: true, activeIndex })

/** Races the libraries, each in its own root. The clock covers React's render and commit, not layout. */
function compare(ourRow, view, inputFor) {
  const roots = []
  const contender = (row) => {
    const root = createRoot(document.body.appendChild(document.createElement('div')))
    roots.push(root)
    return (inputs) => {
      for (const input of inputs) flushSync(() => root.render(h('div', null, view(row, input))))
    }
  }
  const contenders = {
    ...besideRelease((library) => contender(ourRow(library)), ours, release),
    peer: contender(peer),
  }
  const times = race(contenders, inputFor, { rounds: 15, warmUp: 3 })
  for (const root of roots) root.unmount()
  const { length } = inputFor(0)
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / length]))
}

const listOf = (rows) => (row, terms) => rows.map((text, key) => row(text, terms, key))
// A round types whole words, because the first letter of a word costs many times the last.
const keystrokes = 'whale ship captain harpoon'
  .split(' ')
  .flatMap((word) => Array.from(word, (_, index) => [word.slice(0, index + 1)]))

window.workloads = {
  'keystroke over 2,000 rows, HighlightedText': ({ rows }) =>
    compare(highlightedText, listOf(rows), () => keystrokes),
  'keystroke over 2,000 rows, StyledText': ({ rows }) => compare(styledText, listOf(rows), () => keystrokes),
  're-render with equal props': ({ rows, words }) =>
    compare(styledText, listOf(rows), () => Array(5).fill(words)),
  'moving activeIndex in the book': ({ book, words }) =>
    compare(
      styledText,
      (row, index) => row(book, words, 0, index),
      (round) => [round * 2, round * 2 + 1],
    ),
}
