import fc from 'fast-check'
import { attributed } from 'styled-text'
import { findInSource, markdownBlocks } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { hasData, readAnswers } from '../../../support/data'

/** The texts of `blocks`, in reading order. */
function textsIn(blocks) {
  return blocks.flatMap((block) => {
    if (block.type === 'table') return [block.head, ...block.rows].flat()
    const inner = block.blocks ?? block.items?.flat() ?? []
    return [block.text ?? block.summary ?? [], textsIn(inner)].flat()
  })
}

const characters = new Intl.Segmenter()

/** For each text, each shown character with the span that it came from. */
function spansOf(source, options) {
  const texts = textsIn(markdownBlocks(source, { gfm: true, ...options })).map((text) =>
    Array.from(characters.segment(attributed(text).text), ({ segment }) => segment),
  )
  const each = (text) =>
    Array.from(characters.segment(text), ({ index, segment }) => ({ start: index, length: segment.length }))
  const spans = findInSource(source, each, options)
  expect(spans).toHaveLength(texts.flat().length)
  let next = 0
  return texts.map((text) => text.map((shown) => ({ shown, ...spans[next++] })))
}

/** Whether `written` is `shown`, or what makes it. */
function makes(written, shown) {
  if (written === shown || written === `\\${shown}`) return true
  if (shown === '\n' || shown === ' ') return /^(\\?[ \t]*(\r\n?|\n)[ \t>]*|\t|<br>|<\/?p>)$/.test(written)
  if (shown === '\ufffc') return /^(!\[[^]*[\])]|\$[^]*\$|\\[([b][^]*[)\]}]|<img.*>)$/.test(written)
  return { '&': ['&amp;'], é: ['&#233;'], '\ufffd': ['\0'], V: ['{v}'], W: ['{v}'], 1: ['[^n]'] }[
    shown
  ]?.includes(written)
}

function expectTraced(source, options) {
  for (const text of spansOf(source, options)) {
    text.forEach(({ shown, start, end }, index) => {
      const written = source.slice(start, end)
      if (!makes(written, shown)) expect({ written, start }).toEqual({ written: shown, start })
      if (start < text[index - 1]?.start || end < text[index - 1]?.end) expect.fail(`${start} goes back`)
    })
  }
}

const PIECES = [
  ...[
    'a',
    'b ',
    '한',
    '😀',
    '\0',
    '\ufdd0l',
    ' ',
    '\t',
    '\n',
    '\r\n',
    '\r',
    '\n\n',
    '\\*',
    '\\|',
    '&amp;',
    '&#233;',
    '{v}',
  ],
  ...[
    '*',
    '**',
    '~~',
    '`',
    '[',
    '](/c)',
    '![d](/e)',
    '<https://f.org>',
    '[^n]',
    '\n[^n]: ',
    '$x$ ',
    '<b>',
    '</b>',
    '<br>',
  ],
  ...[
    '> ',
    '- ',
    '1. ',
    '    ',
    '# ',
    '\n```\n',
    '[x] ',
    '\n| g | h |\n|-|-|\n',
    '|',
    '<p>',
    '</p>',
    '<!--i-->',
    '[!TIP]\n',
  ],
]

test.each([{}, { streaming: true }, { math: true, html: true, alerts: true, breaks: false }])(
  'each shown character has the span that made it, and spans never go back, with %j',
  (options) => {
    const sources = fc.tuple(
      fc.constantFrom('', '\ufeff', '---\r\nj: k\r\n---\r\n'),
      fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' }),
    )
    const holds = ([lead, pieces]) =>
      expectTraced(lead + pieces.join(''), { ...options, frontMatter: true, values: { v: 'VW' } })
    fc.assert(fc.property(sources, holds), { seed: 20, numRuns: 500 })
  },
)

test.skipIf(!hasData)('the same holds in real answers', () => {
  const answers = readAnswers().filter(({ text }, index) => index % 10 === 0 && !/&\w+;/.test(text))
  expect(answers.length).toBeGreaterThan(50)
  for (const { text } of answers) expectTraced(text.replaceAll('\n', '\r\n'), { math: true })
})
