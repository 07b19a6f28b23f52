import MarkdownToJsx from 'markdown-to-jsx'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Streamdown } from 'streamdown'
import { Markdown } from 'styled-text/markdown'
import { answer } from '../support/documents.js'
import { race } from './measure.js'

const LENGTH = 15_000
const PIECE = 60

/** Streams a source into a new root. The clock covers React's render and commit of each piece, not layout. */
const stream = (view) => (source) => {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  for (let end = PIECE; end < source.length + PIECE; end += PIECE) {
    flushSync(() => root.render(view(source.slice(0, end), end < source.length)))
  }
  // A contender that put its work off would seem fast.
  if (container.textContent.length < source.length / 2) throw new Error('The answer is not on the page.')
  root.unmount()
  container.remove()
}

window.measure = () =>
  race(
    {
      ours: stream((source, streaming) => h(Markdown, { streaming }, source)),
      'markdown-to-jsx': stream((source) => h(MarkdownToJsx, null, source)),
      streamdown: stream((source, isAnimating) => h(Streamdown, { isAnimating, controls: false }, source)),
    },
    (round) => answer(round + 1, LENGTH),
    { rounds: 5, warmUp: 2 },
  )
