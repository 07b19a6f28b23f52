import Linkify from 'linkify-react'
import MarkdownToJsx from 'markdown-to-jsx'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import Highlighter from 'react-highlight-words'
import ReactMarkdown from 'react-markdown'
import remarkGfm from 'remark-gfm'
import * as main from 'styled-text'
import * as linksEntry from 'styled-text/links'
import * as markdownEntry from 'styled-text/markdown'
import { besideRelease, race, rounded, toRatios } from './measure.js'
import { loadRelease } from './release.js'
import { accent, bookName, chatMessage, manyWords, passage, rows, words } from './texts.js'
import { chosen } from './workloads.js'

const release = await loadRelease()
const both = (create) => besideRelease(create, { ...main, ...linksEntry, ...markdownEntry }, release)

const sanitize = (text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
const pattern = new RegExp(`(${words.join('|')})`, 'i')

const rowOf =
  (component) =>
  ({ text, terms }) =>
    h(component, { text, highlight: terms ?? [...words] })
const styled = both(({ StyledText }) => rowOf(StyledText))
// A release without `HighlightedText` does its job with `StyledText`.
const highlighted = both(({ HighlightedText, StyledText }) => rowOf(HighlightedText ?? StyledText))
const Peer = ({ text, terms }) =>
  h(Highlighter, { textToHighlight: text, searchWords: terms ?? [...words], autoEscape: true })
const FoldingPeer = ({ text }) =>
  h(Highlighter, { textToHighlight: text, searchWords: [...words], autoEscape: true, sanitize })
// The least any highlighter can do: one regex and one element for each piece.
const Floor = ({ text }) =>
  h(
    'span',
    null,
    text.split(pattern).map((piece, key) => h(key % 2 ? 'mark' : 'span', { key }, piece)),
  )
const inlineMarkdown = both(
  ({ StyledText, markdown }) =>
    ({ text }) =>
      h(StyledText, { text: markdown(text) }),
)

const one = (text) => ({ texts: [text] })
const list = (round) => ({ texts: rows(round, 2000, 100) })
const chat = (round) => ({ texts: rows(round, 500, 120, chatMessage) })
const workloads = [
  ['2,000 rows, HighlightedText', list, { ...highlighted, peer: Peer, floor: Floor }],
  ['2,000 rows, StyledText', list, { ...styled, peer: Peer, floor: Floor }],
  ['book, only we fold', (round) => one(passage(round)), { ...styled, peer: Peer, floor: Floor }],
  ['book, both fold', (round) => one(passage(round)), { ...styled, peer: FoldingPeer }],
  ['200,000 accented', (round) => one(passage(round, 200_000, accent)), { ...styled, peer: FoldingPeer }],
  [
    '1,000 words',
    (round) => ({ ...one(passage(round, 100_000)), terms: manyWords(round + 9, 1000) }),
    { ...styled, peer: Peer },
  ],
  [
    'chat, react-markdown',
    chat,
    { ...inlineMarkdown, peer: ({ text }) => h(ReactMarkdown, { remarkPlugins: [remarkGfm] }, text) },
  ],
  ['chat, markdown-to-jsx', chat, { ...inlineMarkdown, peer: ({ text }) => h(MarkdownToJsx, null, text) }],
  [
    '1,000 rows with a URL',
    (round) => ({
      texts: rows(round, 1000, 80, (row, index) => `${row} https://example.com/${round}/${index} now`),
    }),
    {
      ...both(
        ({ StyledText, linkify }) =>
          ({ text }) =>
            h(StyledText, { text: linkify(text) }),
      ),
      peer: ({ text }) => h(Linkify, { as: 'span' }, text),
    },
  ],
]

const table = {}
for (const [name, inputFor, components] of chosen(workloads)) {
  const contenders = Object.fromEntries(
    Object.entries(components).map(([role, component]) => [
      role,
      ({ texts, terms }) =>
        renderToString(
          h(
            'div',
            null,
            texts.map((text, key) => h(component, { key, text, terms })),
          ),
        ),
    ]),
  )
  const cold = race(contenders, inputFor)
  const seen = inputFor(0)
  const warm = race(contenders, () => seen, { rounds: 11, warmUp: 1 })
  table[name] = {
    ...toRatios(cold),
    warm: rounded(warm.peer / warm.ours),
    ...(cold.floor && { 'bare regex': rounded(cold.peer / cold.floor) }),
  }
}
console.log(`renderToString on ${bookName}. A ratio is the other's time over ours.`)
console.table(table)
