import { common, createLowlight } from 'lowlight'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as code from 'styled-text/code'
import * as markdown from 'styled-text/markdown'
import release from 'virtual:release'
import { besideRelease, race } from './measure.js'

const PIECE = 20
/** The steps of one round, as one alone is too short for the browser's clock. */
const STEPS = 25

/** Shows the first `length` code units of `program` in an open fence. Gives a function that shows each of its argument. */
function mount({ Markdown, codeColors }, program, length) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  const ranges = codeColors(createLowlight(common))
  const show = (text) =>
    flushSync(() => root.render(h(Markdown, { streaming: true, ranges }, `~~~~python\n${text}`)))
  show(program.slice(0, length))
  if (container.querySelectorAll('.hljs-keyword').length < length / 500)
    throw new Error('The code is not coloured.')
  return (texts) => texts.forEach(show)
}

/** The median milliseconds of one step. The clock covers React's render and commit, and not layout. */
window.measureFence = ({ program, length }) => {
  const lowlight = createLowlight(common)
  const times = race(
    {
      ...besideRelease((library) => mount(library, program, length), { ...code, ...markdown }, release),
      peer: (texts) => texts.forEach((text) => lowlight.highlight('python', text)),
    },
    (round) =>
      Array.from({ length: STEPS }, (_, step) =>
        program.slice(0, length + (round * STEPS + step + 1) * PIECE),
      ),
    { rounds: 7, warmUp: 2 },
  )
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time / STEPS]))
}
