import fc from 'fast-check'
import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { links, runsOf } from '../../../support/helpers'

const settings = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) }
const options = {
  phones: true,
  schemes: ['app'],
  mention: (name) => `/@${name}`,
  hashtag: (tag) => `/#${tag}`,
}

const pieces = fc.constantFrom(
  ...'https:// http:// www. mailto: app: example a.com .com .co .id joe@ localhost :80 /wiki/ xn-- +1 2025550100 ** ~~'.split(
    ' ',
  ),
  ...Array.from(
    './:@#?=&%+-_*~|,;!\'"()[]{}<>\\ \na1éя日をב…。・–😀\ufe0f\u200b\u200c\u2068\u0301\ud83d\ufdd0\ufffc',
  ),
)
const messages = fc.array(pieces, { maxLength: 16, size: 'max' }).map((parts) => parts.join(''))

test('no text is lost, and a link goes where its text says', () => {
  fc.assert(
    fc.property(messages, (message) => {
      const linked = linkify(message, { schemes: options.schemes })
      expect(linkify(message, options).text).toBe(message)
      for (const { start, end, style } of linked.toJSON().ranges) {
        const shown = message.slice(start, end)
        expect([shown, `https://${shown}`, `mailto:${shown.replaceAll('%', '%25')}`]).toContain(style.link)
        expect(shown).not.toMatch(/[\s<>…。\u200b\u2068\ufffc]/)
      }
    }),
    settings,
  )
})

test('links never overlap', () => {
  fc.assert(
    fc.property(messages, (message) => {
      const ranges = linkify(message, options)
        .toJSON()
        .ranges.toSorted((a, b) => a.start - b.start)
      ranges.forEach(({ start }, index) => expect(start).toBeGreaterThanOrEqual(ranges[index - 1]?.end ?? 0))
    }),
    settings,
  )
})

test('a URL between spaces is found whatever stands around it', () => {
  fc.assert(
    fc.property(messages, messages, (before, after) => {
      expect(links(linkify(`${before} https://example.net/a ${after}`, options))).toContain(
        'https://example.net/a',
      )
    }),
    settings,
  )
})

test('in Markdown, finding links loses nothing but marks, and shows no slot', () => {
  const withoutMarks = (text) => text.replace(/[*_~]/g, '')
  fc.assert(
    fc.property(messages, messages, (before, after) => {
      const read = (autolink) =>
        markdown(`${before}{a}${after}`.replace(/\{(?!a\})|\ufdd0/g, ''), { autolink, values: { a: 'b' } })
      expect(withoutMarks(read(options).text)).toBe(withoutMarks(read(false).text))
      for (const { style } of runsOf({ text: read(options) }))
        expect(style.link ?? '').not.toMatch(/[\ufdd0\ufdd1]/)
    }),
    settings,
  )
})
