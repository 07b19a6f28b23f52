import { render } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { excerpt, findMatches, HighlightedText, markup, RichText } from 'styled-text'
import { selectedRange, useHighlight } from 'styled-text/dom'
import { StyledTextField } from 'styled-text/field'
import { linkify } from 'styled-text/links'
import { expect, test } from 'vitest'
import { links, marked, takeMessages } from '../../support/helpers'

const blocks = [{ type: 'paragraph', text: 'a a a' }]
const richText = (props) => renderToStaticMarkup(<RichText blocks={blocks} highlight="a" {...props} />)
const highlighted = (props) => renderToStaticMarkup(<HighlightedText text="a a" highlight="a" {...props} />)
const field = (props) => renderToStaticMarkup(<StyledTextField {...props} />)

function Finder({ options }) {
  useHighlight(null, 'a', options)
  return null
}
const finder = (options) => renderToStaticMarkup(<Finder options={options} />)

test.each([
  ['activeIndex', () => richText({ activeIndex: true })],
  ['activeIndex', () => richText({ activeIndex: [1] })],
  ['activeIndex', () => richText({ activeIndex: 'last' })],
  ['activeIndex', () => highlighted({ activeIndex: '1' })],
  ['activeIndex', () => field({ activeIndex: () => 1 })],
  ['activeIndex', () => finder({ activeIndex: {} })],
  ['onLinkClick', () => richText({ onLinkClick: 'go()' })],
  ['components', () => richText({ components: () => null })],
  ['components', () => richText({ components: new Map([['p', 'div']]) })],
  ['components.h1', () => richText({ components: { h1: <h2>Title</h2> } })],
  ['components.Table', () => richText({ components: { Table: true } })],
  ['labels', () => richText({ labels: new Map([['note', 'Hinweis']]) })],
  ['tags', () => richText({ tags: ['think'] })],
  ['options', () => excerpt('a b', 'a', 40)],
  ['options', () => findMatches('a b', 'a', [{ at: 'b', build: () => 'a' }])],
  ['options', () => linkify('a.com', 'urls')],
  ['options', () => markup('{0}', ['a'])],
  ['options', () => selectedRange(document.body, 'utf8')],
  ['options', () => finder(2)],
  ['scroll', () => finder({ scroll: 'false' })],
  ['multiline', () => field({ multiline: 'false' })],
  ['focusBorder', () => field({ focusBorder: 'red' })],
  ['values', () => markup('{a}', { values: new Map([['a', 'b']]) })],
  ['decodeEntities', () => markup('&lt;', { decodeEntities: 'no' })],
  ['marksOnly', () => markup('a', { marksOnly: () => false })],
  ['wholeWord', () => marked('a', { search: 'a', wholeWord: 'false' })],
  ['caseSensitive', () => marked('a', { search: 'a', caseSensitive: 'false' })],
  ['normalize', () => marked('a', { search: 'a', normalize: 'NFC' })],
  ['inclusiveEnd', () => marked('ab', { start: 0, end: 1, inclusiveEnd: 'false' })],
])('a wrong type of %s is a TypeError that names it (%#)', (name, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(`\`${name}\` takes`)
})

test('what `condition && value` gives counts as left out', () => {
  for (const off of [false, '', null])
    expect(richText({ activeIndex: off, onLinkClick: off, components: { p: off }, tags: off })).toBe(
      richText(),
    )
})

test('values that say what is meant keep working', () => {
  expect(richText({ activeIndex: '1' })).toBe(richText({ activeIndex: 1 }))
  expect(field({ multiline: 1 })).toBe(field({ multiline: true }))
  expect(marked('a A', { search: 'A', caseSensitive: 'true', wholeWord: 0 })).toBe('a [A]')
  expect(['a.com', 'b.com'].map(linkify).flatMap((text) => links(text))).toHaveLength(2)
  expect(markup('{0}', { values: ['a'] }).text).toBe('a')
})

test('an unknown key of `components` warns once while a document changes', () => {
  const view = (text) => (
    <RichText blocks={[{ type: 'paragraph', text }]} components={{ Codeblock: 'div', em: 'i', td: 'th' }} />
  )
  render(view('a')).rerender(view('ab'))
  expect(takeMessages('warn')).toEqual([expect.stringContaining('`components.Codeblock` is never used')])
})
