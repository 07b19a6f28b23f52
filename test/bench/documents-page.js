import MarkdownToJsx from 'markdown-to-jsx'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Streamdown } from 'streamdown'
import * as ours from 'styled-text/markdown'
import release from 'virtual:release'
import { besideRelease, mean, race } from './measure.js'

const PIECE = 20

const ourViews = besideRelease(
  ({ Markdown }) =>
    (source, streaming) =>
      h(Markdown, { streaming }, source),
  ours,
  release,
)
const peerViews = {
  'markdown-to-jsx': (source) => h(MarkdownToJsx, null, source),
  streamdown: (source, isAnimating) => h(Streamdown, { isAnimating, controls: false }, source),
}

const lettersIn = (text) => text.match(/\p{L}/gu)?.length ?? 0

/** Shows `head` in a new root. `stream` adds a source to it piece by piece, as an app does. */
function mount(view, head) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  flushSync(() => root.render(view(head, true)))
  const lettersOfHead = lettersIn(container.textContent)
  return {
    stream(source) {
      let shown = head
      for (let start = 0; start < source.length; start += PIECE) {
        shown += source.slice(start, start + PIECE)
        flushSync(() => root.render(view(shown, start + PIECE < source.length)))
      }
    },
    remove(source) {
      // A contender that put its work off would seem fast.
      if (lettersIn(container.textContent) - lettersOfHead < lettersIn(source) / 2)
        throw new Error('The answer is not on the page.')
      root.unmount()
      container.remove()
    },
  }
}

/**
 * The mean milliseconds in which each of `mounts` takes in a source. Each round has a source of its own. The clock
 * covers React's render and commit of each piece, and neither layout nor the head.
 */
function raceStreams(mounts, sources, warmUp) {
  const names = Object.keys(mounts)
  const contender =
    (name) =>
    ({ roots, source }) =>
      roots[name].stream(source)
  return race(
    Object.fromEntries(names.map((name) => [name, contender(name)])),
    (round) => ({
      source: sources[round],
      roots: Object.fromEntries(names.map((name) => [name, mounts[name]()])),
    }),
    {
      rounds: sources.length - warmUp,
      warmUp,
      summary: mean,
      afterRound: ({ roots, source }) => names.forEach((name) => roots[name].remove(source)),
    },
  )
}

window.measureStreams = ({ sources, warmUp }) => {
  const mounts = Object.entries({ ...ourViews, ...peerViews }).map(([name, view]) => [
    name,
    () => mount(view, ''),
  ])
  return raceStreams(Object.fromEntries(mounts), sources, warmUp)
}

window.measureSteps = ({ heads, sources, warmUp }) => {
  const steps = mean(sources.slice(warmUp).map(({ length }) => Math.ceil(length / PIECE)))
  const toRow = ([name, view]) => {
    const mounts = Object.entries(heads).map(([size, head]) => [size, () => mount(view, head)])
    const times = raceStreams(Object.fromEntries(mounts), sources, warmUp)
    return [name, Object.fromEntries(Object.entries(times).map(([size, time]) => [size, time / steps]))]
  }
  return Object.fromEntries(Object.entries(ourViews).map(toRow))
}
