import fc from 'fast-check'
import { markup } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test } from 'vitest'
import { addressesOf, shownText } from '../../support/blocks'
import { bold, red } from '../../support/helpers'

// No syntax has a use for this letter but as text, so each one in a source has to be shown.
const LETTER = 'Ж'
const count = (text) => text.split(LETTER).length - 1

const soup = (...marks) =>
  fc
    .array(fc.constantFrom(LETTER, LETTER, ' ', ...marks), { maxLength: 30, size: 'max' })
    .map((parts) => parts.join(''))
    // What follows an opening fence names a language, and is not text.
    .filter((source) => !/(```|~~~)[^\n]/.test(source))
const check = (source, holds) => fc.assert(fc.property(source, holds), { seed: 15, numRuns: 1000 })

const INLINE = [
  '*',
  '**',
  '_',
  '~',
  '~~',
  '`',
  '\\',
  '[',
  ']',
  '](/a)',
  '&',
  '&amp;',
  '\n',
  '{v}',
  '\ufdd00\ufdd1',
  '\ud83c',
]
const BLOCK = [
  '\n',
  '\n\n',
  '\t',
  '    ',
  '- ',
  '1. ',
  '> ',
  '# ',
  '```\n',
  '==',
  '---',
  '[x] ',
  '[^1]',
  '\n[^1]: ',
  '\r',
]
const values = { v: 'value' }

test('markup takes out its own marks, and nothing else', () => {
  const options = { tags: { b: bold, i: red }, delimiters: [{ open: '*', close: '*', style: red }] }
  const withoutMarks = (text) => text.replace(/<\/?[bi]>|[*\\]/g, '')
  check(soup('<b>', '</b>', '<i>', '</i>', '<u>', '*', '\\', '{ ', '&lt;', '\ud83c', '\n'), (source) => {
    const { text, runs } = markup(source, options)
    expect(withoutMarks(text)).toBe(withoutMarks(source))
    expect(runs.map((run) => run.text).join('')).toBe(text)
  })
})

test('an attribute list is read whole or is text', () => {
  const seen = []
  const attributes = { k: (value) => (seen.push(value), bold) }
  const list = soup(
    'k:',
    'k: ',
    ',',
    '"',
    "'",
    '\\',
    '\\u00',
    '1',
    '-0x',
    '.',
    'e',
    'true',
    'null',
    '{v}',
    ')',
  )
  check(list, (written) => {
    seen.length = 0
    const { text } = markdown(`^[a](k: ${written})`, { attributes, values, autolink: false })
    expect(text.startsWith(seen.length ? 'a' : '^[a](k:')).toBe(true)
    if (!seen.length) expect(count(text)).toBe(count(written))
    for (const value of seen)
      expect(value === null || /^(string|number|boolean)$/.test(typeof value)).toBe(true)
  })
})

test.each([false, true])('inline Markdown loses no text, with `streaming: %s`', (streaming) => {
  check(soup(...INLINE), (source) => {
    expect(count(markdown(source, { values, streaming }).text)).toBe(count(source))
  })
})

test('a document loses no text', () => {
  check(soup(...INLINE, ...BLOCK), (source) => {
    expect(count(shownText(markdownBlocks(source, { values, gfm: true })))).toBe(count(source))
  })
})

test('a streaming document holds back nothing before a blank line', () => {
  const tail = soup('![', '^[', '](', '<', '"', '(', '|', '[^', '[a]: ', ...INLINE)
  check(fc.tuple(soup(...INLINE.filter((mark) => mark !== '['), ...BLOCK), tail), ([start, end]) => {
    const blocks = markdownBlocks(`${start}\n\n${end.replaceAll(LETTER, 'b')}`, {
      values,
      gfm: true,
      streaming: true,
    })
    expect(count(shownText(blocks))).toBe(count(start))
  })
})

test('whatever comes before an address that is cut off, nothing leads to it', () => {
  check(soup('![', '^[', '](', '<', '(', '|', '[a]', '\n[a]: ', ...INLINE, ...BLOCK), (source) => {
    const blocks = markdownBlocks(`${source}https://cut.example.com/a`, {
      values,
      gfm: true,
      streaming: true,
    })
    expect(addressesOf(blocks).filter((address) => address.includes('cut.'))).toEqual([])
  })
})

const TAGS = [
  '<b>',
  '</b>',
  '<br>',
  '<p>',
  '</p>',
  '<div>',
  '</div>',
  '<details>',
  '<summary>',
  '</summary>',
  '</details>',
]
const MORE_TAGS = [
  '<ul>',
  '<li>',
  '</ul>',
  '<table>',
  '<tr>',
  '<td>',
  '</table>',
  '<pre>',
  '</pre>',
  '<code>',
  '</code>',
  '<a href=a>',
  '</a>',
]
const DELIMITERS = ['$', '$$', '\\(', '\\)', '\\[', '\\]', '[!NOTE]\n', '[1]']
const everything = { values, gfm: true, math: true, html: true, alerts: true }

test('with every option, a document loses no text, and no prefix of it throws or shows more', () => {
  const shownBy = (source, streaming) =>
    count(JSON.stringify(markdownBlocks(source, { ...everything, streaming })))
  check(soup(...INLINE, ...BLOCK, ...TAGS, ...MORE_TAGS, ...DELIMITERS), (source) => {
    expect(shownBy(source, false)).toBe(count(source))
    for (let length = 1; length < source.length; length += 3)
      expect(shownBy(source.slice(0, length), true)).toBeLessThanOrEqual(count(source.slice(0, length)))
  })
})
