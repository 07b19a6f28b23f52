import { createElement as h, memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as styledText from 'styled-text'
import release from 'virtual:release'
import { besideRelease, race } from './measure.js'

/** The updates of one round, as one alone is too short for the browser's clock. */
const STEPS = 10
const CHARACTERS_PER_RANGE = 11

let book
window.setBook = (text) => void (book = text)

/** `count` words, spread evenly over the start of the book. */
function sample(count) {
  const text = book.slice(0, count * CHARACTERS_PER_RANGE)
  const words = Array.from(text.matchAll(/\w+/g), ({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }))
  const pick = (_, id) => ({ id, ...words[Math.floor((id * words.length) / count)] })
  return { text, words: Array.from({ length: count }, pick) }
}

const Word = ({ isActive, children }) => h('span', { style: { color: isActive ? 'red' : 'teal' } }, children)
// By hand, the children are a string, so `memo` can spare the component.
const MemoWord = memo(Word)

const AS_STYLE = {
  entry: ({ start, end }, isActive) => ({ at: { start, end }, style: { color: isActive ? 'red' : 'teal' } }),
  byHand: ({ id }, isActive, text) =>
    h('span', { key: id, style: { color: isActive ? 'red' : 'teal' } }, text),
}
const AS_RENDER = {
  entry: ({ id, start, end }, isActive) => ({ id, at: { start, end }, render: h(Word, { isActive }) }),
  byHand: ({ id }, isActive, text) => h(MemoWord, { key: id, isActive }, text),
}

// Each makes the state of a step. One range differs from the step before.
const oneActive = (state, step) => ({
  ...state,
  active: (Math.floor(step / 2) * 997) % state.words.length,
  isOn: step % 2 === 0,
})
function oneMissing(state, step) {
  const { active, isOn } = oneActive(state, step)
  return isOn ? { ...state, words: state.words.toSpliced(active, 1) } : state
}
const longer = (state, step) => ({ ...state, text: book.slice(0, state.text.length + (step % 1000) + 1) })
// These two leave nothing as it was.
function typedAtStart({ text, words }, step) {
  const move = ({ id, start, end }) => ({ id, start: start + step, end: end + step })
  return { text: 'x'.repeat(step) + text, words: words.map(move) }
}
const allActive = (state, step) => ({ ...state, active: 'all', isOn: step % 2 === 0 })

const UPDATES = {
  colour: [AS_STYLE, oneActive],
  render: [AS_RENDER, oneActive],
  'a colour added or removed': [AS_STYLE, oneMissing],
  'a render added or removed': [AS_RENDER, oneMissing],
  'text added at the end': [AS_RENDER, longer],
  'text added at the start': [AS_STYLE, typedAtStart],
  'every colour': [AS_STYLE, allActive],
}
window.updateNames = Object.keys(UPDATES)

function withRanges({ StyledText }, { entry }) {
  return ({ text, words, active, isOn }) =>
    h(StyledText, {
      text,
      ranges: words.map((word) => entry(word, isOn && (word.id === active || active === 'all'))),
    })
}

function withSpans({ byHand }) {
  return ({ text, words, active, isOn }) => {
    const children = []
    let done = 0
    for (const word of words) {
      children.push(
        text.slice(done, word.start),
        byHand(word, isOn && (word.id === active || active === 'all'), text.slice(word.start, word.end)),
      )
      done = word.end
    }
    return h('span', null, children, text.slice(done))
  }
}

let roots = []

/** Gives a function that shows a state with `View`. */
function mount(View) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  roots.push(root)
  const show = (state) => flushSync(() => root.render(h(View, state)))
  return Object.assign(show, { container })
}

function clear() {
  for (const root of roots) root.unmount()
  roots = []
}

/** The median milliseconds of one update. The clock covers making the props, React's render and its commit, and not layout. */
window.measureUpdate = (name, count) => {
  clear()
  const [form, stateAt] = UPDATES[name]
  const first = sample(count)
  const views = {
    ...besideRelease((library) => mount(withRanges(library, form)), styledText, form === AS_STYLE && release),
    peer: mount(withSpans(form)),
  }
  const colors = ({ container }) =>
    Array.from(container.querySelectorAll('[style]'), (node) => node.style.color + node.textContent).join()
  const steps = count > 5000 ? 2 : STEPS
  const times = race(
    Object.fromEntries(Object.entries(views).map(([who, show]) => [who, (states) => states.forEach(show)])),
    (round) => Array.from({ length: steps }, (_, step) => stateAt(first, round * steps + step + 1)),
    { rounds: 15, warmUp: 4 },
  )
  if (colors(views.ours) !== colors(views.peer)) throw new Error(`${name}: the two pages differ.`)
  return Object.fromEntries(Object.entries(times).map(([who, time]) => [who, time / steps]))
}

window.startUpdates = (name) => {
  clear()
  const [form, stateAt] = UPDATES[name]
  const first = sample(500)
  const show = mount(withRanges(styledText, form))
  let step = 0
  window.runUpdates = (count) => {
    for (let left = count; left--;) show(stateAt(first, step++))
  }
}
