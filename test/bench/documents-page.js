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

const views = { ...ourViews, ...peerViews }

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
const lettersIn = (text) => text.match(/\p{L}/gu)?.length ?? 0

/**
 * A chat in a new root, which shows its messages with `view`. With `layout`, the browser lays out each render before the
 * next, as it does when the pieces come in different frames.
 */
function createChat(view, layout) {
  const container = document.body.appendChild(document.createElement('div'))
  // Out of the flow, so that one contender's growth does not move another.
  container.style.cssText = 'position: absolute; top: 0; width: 720px'
  const root = createRoot(container)
  let [messages, lettersBefore] = [[], 0]

  // As in most apps, the list renders all its messages again, with no `memo` of its own.
  function show(next, isStreaming) {
    messages = next
    const toElement = (source, index) =>
      h('article', { key: index }, view(source, isStreaming && index === messages.length - 1))
    flushSync(() => root.render(messages.map(toElement)))
    if (layout) container.getBoundingClientRect()
  }

  return {
    show,
    /** Shows what is there before the clock starts. */
    startWith(first) {
      show(first, true)
      lettersBefore = lettersIn(container.textContent)
      return this
    },
    /** Adds `source` to the last message, piece by piece. */
    stream(source) {
      for (let start = 0; start < source.length; start += PIECE) {
        const grown = messages.at(-1) + source.slice(start, start + PIECE)
        show(messages.with(-1, grown), start + PIECE < source.length)
      }
    },
    remove(added) {
      // A contender that put its work off would seem fast.
      if (lettersIn(container.textContent) - lettersBefore < lettersIn(added) / 2)
        throw new Error('The answer is not on the page.')
      root.unmount()
      container.remove()
    },
  }
}

/** The mean milliseconds of `act(chat, input)` in the chat that each of `creators` makes. Each round has an input of its own. */
function raceChats(creators, act, inputs, warmUp) {
  const contender = (name) => [name, ({ chats, input }) => act(chats[name], input)]
  return race(
    Object.fromEntries(Object.keys(creators).map(contender)),
    (round) => ({ input: inputs[round], chats: mapValues(creators, (create) => create()) }),
    {
      rounds: inputs.length - warmUp,
      warmUp,
      summary: mean,
      afterRound: ({ chats, input }) => Object.values(chats).forEach((chat) => chat.remove(String(input))),
    },
  )
}

const stream = (chat, source) => chat.stream(source)

window.measureStreams = ({ earlier = [], sources, warmUp, layout }) => {
  const creators = mapValues(views, (view) => () => createChat(view, layout).startWith([...earlier, '']))
  return raceChats(creators, stream, sources, warmUp)
}

window.measureThreads = ({ threads, warmUp, layout }) => {
  const creators = mapValues(views, (view) => () => createChat(view, layout))
  return raceChats(creators, (chat, thread) => chat.show(thread, false), threads, warmUp)
}

const TAGS = { think: { block: 'section' } }

window.measureOpenTag = ({ heads, sources, warmUp }) => {
  const steps = mean(sources.slice(warmUp).map(({ length }) => Math.ceil(length / PIECE)))
  const view = (source, streaming) => h(ours.Markdown, { streaming, tags: TAGS }, source)
  return mapValues(heads, (head) => {
    const creators = mapValues(
      { outside: '', inside: '<think>' },
      (tag) => () => createChat(view, false).startWith([tag + head]),
    )
    return mapValues(raceChats(creators, stream, sources, warmUp), (time) => time / steps)
  })
}

window.measureSteps = ({ heads, sources, warmUp }) => {
  const steps = mean(sources.slice(warmUp).map(({ length }) => Math.ceil(length / PIECE)))
  return mapValues(heads, (head) => {
    const creators = mapValues(ourViews, (view) => () => createChat(view, false).startWith([head]))
    return mapValues(raceChats(creators, stream, sources, warmUp), (time) => time / steps)
  })
}
