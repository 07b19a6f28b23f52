// `hostile` parses every shape at three lengths. `hostile render <filter>` also renders the worst of each shape.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { markup, RichText, StyledText } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { hostileSources, moreOptions, options, tagOptions } from '../support/hostile-sources.js'
import { median, rounded } from './measure.js'

const LENGTH = 16e6
const SHORT = 20_000
const BOUND = 3

const markdownOptions = { ...options, tags: undefined }
const asText = (text) => h(StyledText, { text })
const asDocument = (more) => ({
  parse: (source) => markdownBlocks(source, { ...markdownOptions, gfm: true, ...more }),
  view: (blocks) => h(RichText, { blocks }),
})
const formats = {
  markup: { parse: (source) => markup(source, options), view: asText },
  markdown: { parse: (source) => markdown(source, markdownOptions), view: asText },
  document: asDocument({}),
  streaming: asDocument({ streaming: true }),
  more: asDocument(moreOptions),
  'more, streaming': asDocument({ ...moreOptions, streaming: true }),
  tags: asDocument(tagOptions),
  'tags, streaming': asDocument({ ...tagOptions, streaming: true }),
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

/** How much longer ten times the source takes to parse, and how long the longest that is allowed takes. */
function growth({ parse }, sourceOf) {
  const time = (length, rounds) => {
    const source = JSON.parse(JSON.stringify(sourceOf(length)))
    const times = Array.from({ length: rounds }, () => {
      globalThis.gc()
      const start = performance.now()
      isRefused(() => parse(source))
      return performance.now() - start
    })
    return Math.min(...times)
  }
  const long = time(SHORT * 10, 3)
  return { factor: rounded(long / time(SHORT, 5)), ms: rounded(long), 'longest ms': rounded(time(LENGTH, 1)) }
}

function baseline() {
  const text = '<b>a</b> & "c" '.repeat(13e6 / 15)
  const plain = { parse: String, view: (source) => h('p', null, source) }
  return Math.min(...[1, 2, 3].map(() => attempt(plain, text).ms))
}

/** Runs this file with a heap of 1 GB, so that a shape which needs more is seen to. */
function inNewProcess(...args) {
  const flags = ['--expose-gc', '--max-old-space-size=1024', fileURLToPath(import.meta.url)]
  return JSON.parse(execFileSync(process.execPath, [...flags, ...args], { encoding: 'utf8' }))
}

function shapesWith(filter = '') {
  return Object.entries(hostileSources).flatMap(([format, shapes]) =>
    Object.keys(shapes)
      .map((name) => ({ format, name, title: `${format}: ${name}` }))
      .filter(({ title }) => title.includes(filter)),
  )
}

function printGrowth(filter) {
  const table = Object.assign(
    {},
    ...Object.keys(formats).map((format) => inNewProcess('--growth', format, filter ?? '')),
  )
  const column = (name) => Object.values(table).map((row) => row[name])
  console.table(table)
  console.log(
    `${column('ms').length} shapes. Factor: median ${median(column('factor'))}, highest ${Math.max(...column('factor'))}.`,
    `Longest source: at most ${Math.max(...column('longest ms'))} ms.`,
  )
}

function printRendering(filter) {
  const react = inNewProcess('--baseline')
  console.log(
    `React writes 13 million characters with marks to escape in ${rounded(react)} ms. The bound is ${BOUND} times that.`,
  )
  for (const { format, name, title } of shapesWith(filter)) {
    const { length, refused, ms } = inNewProcess('--shape', format, name)
    console.log(title, { length, refused, ms: rounded(ms), times: rounded(ms / react) })
    if (ms > BOUND * react) process.exitCode = 1
  }
}

const [first, second, third] = process.argv.slice(2)
console.warn = () => {}
if (first === '--baseline') console.log(baseline())
else if (first === '--shape')
  console.log(JSON.stringify(slowest(formats[second], hostileSources[second][third])))
else if (first === '--growth') {
  const shapes = shapesWith(third).filter(({ format }) => format === second)
  const rows = shapes.map(({ name, title }) => [title, growth(formats[second], hostileSources[second][name])])
  console.log(JSON.stringify(Object.fromEntries(rows)))
} else if (first === 'render') printRendering(second)
else printGrowth(first)
