import { JSDOM } from 'jsdom'
import { createElement as h } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { computeRuns, StyledText } from 'styled-text'
import { linkify } from 'styled-text/links'
import { Markdown, markdown } from 'styled-text/markdown'
import { answers, answersName, settledDocument } from './answers.js'
import { rounded } from './measure.js'
import { book, words } from './texts.js'
import { chosen } from './workloads.js'

function megabytes() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

/** For each option of `<Markdown>`, props that use it. They are made anew for each render, as inline ones are. */
const OPTIONS = {
  none: () => ({}),
  values: () => ({ values: { name: 'Ana' } }),
  attributes: () => ({ attributes: { tone: (color) => ({ color }) } }),
  autolink: () => ({ autolink: { mention: (name) => `/${name}`, phones: true } }),
  images: () => ({ images: false }),
  breaks: () => ({ breaks: false }),
  streaming: () => ({ streaming: true }),
  math: () => ({ math: true }),
  html: () => ({ html: true }),
  syntax: () => ({ syntax: [{ at: /\[\d\]/, build: (mark) => h('sup', null, mark) }] }),
  gfm: () => ({ gfm: false }),
  frontMatter: () => ({ frontMatter: true }),
  alerts: () => ({ alerts: true }),
  headingIds: () => ({ headingIds: 'doc-' }),
  tags: () => ({ tags: { think: { block: 'section' }, mention: { inline: 'cite' }, file: { raw: true } } }),
  urlTransform: () => ({ urlTransform: (url) => url }),
  all: () =>
    Object.assign(
      { highlight: 'the', ranges: [{ at: { source: { start: 20, end: 200 } }, style: { bold: true } }] },
      ...Object.entries(OPTIONS).map(([name, props]) => name !== 'all' && name !== 'gfm' && props()),
    ),
}

const EVERY_MARK =
  '{name} @ana ^[a](tone: "red") ![b](/b.png) $x^2$ <b>c</b> [1] [d](#End) [e][link] f[^note] <mention>g</mention> <a name=h></a>'
const DEFINITIONS = '# End\n\n[link]: /link\n\n[^note]: A note.\n'

/** The megabytes that one mounted document gains in its first `count` edits, and in as many more. */
function growthOverEdits(props, count, sourceAt) {
  globalThis.window ??= new JSDOM().window
  const root = createRoot(window.document.createElement('div'))
  const editUpTo = (first, last) => {
    for (let edit = first; edit <= last; edit++)
      flushSync(() => root.render(h(Markdown, props(), sourceAt(edit))))
    return megabytes()
  }
  const [mounted, once, twice] = [editUpTo(0, 0), editUpTo(1, count), editUpTo(count + 1, 2 * count)]
  root.unmount()
  return { 'first MB': rounded(once - mounted), 'second MB': rounded(twice - once) }
}

/** More than code that is compiled meanwhile takes, and less than a kilobyte or two for each edit. */
const FLAT_MB = 3

const workloads = {
  runs() {
    const before = megabytes()
    const runs = computeRuns({
      text: book,
      highlight: words,
      ranges: [{ at: /\b[A-Z]\w+/, style: { bold: true } }],
    })
    console.log(`The book's runs hold ${rounded(megabytes() - before)} MB (${runs.length} runs)`)
  },

  texts() {
    const before = megabytes()
    for (let index = 0; index < 100_000; index++) {
      const text = `**${index}** ${book.slice(index * 10, index * 10 + 100)} ${String.fromCodePoint(0x4e00 + (index % 20_000))} a.com/${index}`
      renderToString(h(StyledText, { text: linkify(markdown(text)), highlight: [`${index}`, 'whale'] }))
    }
    console.log(`100,000 texts and queries leave ${rounded(megabytes() - before)} MB`)
  },

  documents() {
    const before = megabytes()
    const left = {}
    // Compiled queries come and go by a few megabytes, so it takes this many to tell that from growth.
    for (let count = 1; count <= 20_000; count++) {
      // With the number after the first word of each line, hardly a block comes twice.
      const source = answers[count % answers.length].replace(/^.*?\p{L} /gmu, `$&${count} `)
      renderToString(h(Markdown, { highlight: `${count}` }, `# ${count}\n\n${source}`))
      if (count === 1000 || count % 5000 === 0) left[count] = { MB: rounded(megabytes() - before) }
    }
    console.log(`What different documents and queries leave on a server, made from ${answersName}`)
    console.table(left)
  },

  edits() {
    const rest = `${EVERY_MARK}\n\n> [!NOTE]\n> a\n\n<file>b</file><think>\n\n${settledDocument(5000)}${DEFINITIONS}`
    const table = {}
    for (const [name, props] of Object.entries(OPTIONS))
      table[name] = growthOverEdits(props, 1000, (edit) => `---\n---\nEdit ${edit} ${EVERY_MARK}\n\n${rest}`)
    // Here each paragraph was last read in another version of the source, which it must not keep.
    const paragraphs = book.split(/\n\s*\n/).slice(500, 900)
    table['each paragraph in turn'] = growthOverEdits(OPTIONS.none, 200, (edit) =>
      paragraphs.map((text, index) => (index < edit ? `${text} Edited.` : text)).join('\n\n'),
    )
    console.log('What a mounted document gains as its first paragraph is edited 1,000 times, and 1,000 more')
    console.table(table)
    if (Object.values(table).some((row) => row['second MB'] > FLAT_MB)) process.exitCode = 1
  },
}

for (const [, run] of chosen(Object.entries(workloads))) run()
