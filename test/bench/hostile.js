import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { markup, RichText, StyledText } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { hostileSources, options } from '../support/hostile-sources.js'
import { rounded } from './measure.js'

const LENGTH = 16e6
const BOUND = 3

const asText = (text) => h(StyledText, { text })
const asBlocks = (blocks) => h(RichText, { blocks })
const formats = {
  markup: { parse: (source) => markup(source, options), view: asText },
  markdown: { parse: (source) => markdown(source, options), view: asText },
  document: { parse: (source) => markdownBlocks(source, { ...options, gfm: true }), view: asBlocks },
  streaming: {
    parse: (source) => markdownBlocks(source, { ...options, gfm: true, streaming: true }),
    view: asBlocks,
  },
}

/** Whether a limit other than that of nesting stops `work`. */
function isRefused(work) {
  let refused = false
  console.error = (message) => (refused ||= !message.includes('nesting'))
  work()
  return refused
}

/** Parses and renders `source`, and says how long that took. */
function attempt({ parse, view }, source) {
  const flat = JSON.parse(JSON.stringify(source))
  globalThis.gc()
  const start = performance.now()
  let bytes
  const refused = isRefused(() => (bytes = Buffer.byteLength(renderToString(view(parse(flat))))))
  const ms = performance.now() - start
  if (refused && bytes < source.length) throw new Error('A refused source has lost characters.')
  return { length: source.length, refused, ms }
}

/** The slower of the longest source of a shape and, to within a fifth, the longest that is not refused. */
function slowest(format, sourceOf) {
  const longest = attempt(format, sourceOf(LENGTH))
  if (!longest.refused) return longest
  let [accepted, refused] = [LENGTH / 256, LENGTH]
  while (refused > accepted * 1.2) {
    const middle = Math.floor(Math.sqrt(accepted * refused))
    if (isRefused(() => format.parse(sourceOf(middle)))) refused = middle
    else accepted = middle
  }
  const rendered = attempt(format, sourceOf(accepted))
  return rendered.ms > longest.ms ? rendered : longest
}

function baseline() {
  const text = '<b>a</b> & "c" '.repeat(13e6 / 15)
  const plain = { parse: String, view: (source) => h('p', null, source) }
  return Math.min(...[1, 2, 3].map(() => attempt(plain, text).ms))
}

/** Each shape gets a process of its own, so that one which fills the heap is seen to. */
function inNewProcess(...args) {
  const flags = ['--expose-gc', '--max-old-space-size=1024', fileURLToPath(import.meta.url)]
  return JSON.parse(execFileSync(process.execPath, [...flags, ...args], { encoding: 'utf8' }))
}

const [first = '', format, name] = process.argv.slice(2)
if (first === '--baseline') console.log(baseline())
else if (first === '--shape')
  console.log(JSON.stringify(slowest(formats[format], hostileSources[format][name])))
else {
  const react = inNewProcess('--baseline')
  console.log(
    `React writes 13 million characters with marks to escape in ${rounded(react)} ms. The bound is ${BOUND} times that.`,
  )
  const table = {}
  for (const [format, shapes] of Object.entries(hostileSources)) {
    for (const name of Object.keys(shapes).filter((name) => `${format}: ${name}`.includes(first))) {
      const { length, refused, ms } = inNewProcess('--shape', format, name)
      table[`${format}: ${name}`] = { length, refused, ms: rounded(ms), times: rounded(ms / react) }
      if (ms > BOUND * react) process.exitCode = 1
    }
  }
  console.table(table)
}
