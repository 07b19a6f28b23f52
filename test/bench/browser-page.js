import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import Highlighter from 'react-highlight-words'
import { StyledText } from 'styled-text'
import { race } from './measure.js'

const ours = (text, terms, key, activeIndex) =>
  h(StyledText, { key, text, highlight: [...terms], activeIndex })
const peer = (text, terms, key, activeIndex) =>
  h(Highlighter, { key, textToHighlight: text, searchWords: [...terms], autoEscape: true, activeIndex })

/** Races both libraries, each in its own root. The clock covers React's render and commit, not layout. */
function compare(view, inputFor) {
  const roots = []
  const contender = (row) => {
    const root = createRoot(document.body.appendChild(document.createElement('div')))
    roots.push(root)
    return (inputs) => {
      for (const input of inputs) flushSync(() => root.render(h('div', null, view(row, input))))
    }
  }
  const times = race({ ours: contender(ours), peer: contender(peer) }, inputFor, { rounds: 15, warmUp: 3 })
  for (const root of roots) root.unmount()
  const { length } = inputFor(0)
  return { ours: times.ours / length, peer: times.peer / length }
}

window.measure = ({ rows, book, words }) => {
  const list = (row, terms) => rows.map((text, key) => row(text, terms, key))
  // A round types whole words, because the first letter of a word costs many times the last.
  const typed = 'whale ship captain harpoon'.split(' ')
  const keystrokes = typed.flatMap((word) => Array.from(word, (_, index) => [word.slice(0, index + 1)]))
  return {
    'keystroke over 2,000 rows': compare(list, () => keystrokes),
    're-render with equal props': compare(list, () => Array(5).fill(words)),
    'moving activeIndex in the book': compare(
      (row, index) => row(book, words, 0, index),
      (round) => [round * 2, round * 2 + 1],
    ),
  }
}
