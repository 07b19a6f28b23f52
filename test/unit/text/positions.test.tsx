import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, findMatches, RichText, StyledText } from 'styled-text'
import { Markdown, markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { html, links, takeMessages, where } from '../../support/helpers'

const at = (offset, unit?) => ({ start: offset, end: offset, unit })
const add = (selector, content = '†') => ({ at: selector, after: () => content })
const bare = (markup) => markup.replace(/<\/?(span|div)[^>]*>| (data-st|style|dir)[-\w]*="[^"]*"/g, '')

describe('`after` at an empty range', () => {
  test.each([
    ['abc', at(0), '†abc'],
    ['abc', at(1), 'a†bc'],
    ['abc', at(3), 'abc†'],
    ['', at(0), '†'],
    ['abc', { start: 1, length: 0 }, 'a†bc'],
    ['abc', [at(2), 'a', () => at(0)], '†a†b†c'],
    ['😀b', at(1), '😀†b'],
    ['e\u0301b', at(1), 'e\u0301†b'],
    ['😀é!', at(6, 'utf8'), '😀é†!'],
    ['😀é!', at(1, 'codePoint'), '😀†é!'],
    ['😀é!', at(3, 'grapheme'), '😀é!†'],
    ['abc', at(4), 'abc'],
    ['abc', at(-1), 'abc'],
    ['abc', { start: 3, end: 9 }, 'abc'],
    ['abc', { start: 3 }, 'abc'],
    ['abc', /(?=b)/, 'abc'],
  ])('in %j at %j', (text, selector, expected) => {
    expect(attributed(text).replace([add(selector)]).text).toBe(expected)
    expect(bare(html({ text, replacements: [add(selector)] }))).toBe(expected)
  })

  test('shows in a text that has no content', () => {
    expect(bare(renderToStaticMarkup(<StyledText replacements={[add(at(0))]} />))).toBe('†')
  })

  test('gets an empty match, and a function that gives the range is called once', () => {
    const after = vi.fn()
    const selector = vi.fn(() => at(1))
    attributed('abc').replace([{ at: selector, after }])
    expect(after.mock.calls).toEqual([['', { start: 1, end: 1, groups: [] }]])
    expect(selector).toHaveBeenCalledOnce()
  })

  test('several at one place keep their order, and follow a replacement that they are in', () => {
    const replacements = [add(at(2), '1'), add(at(2), '2'), add(at(1), '0'), { at: 'bc', build: () => 'X' }]
    expect(attributed('abcd').replace(replacements).text).toBe('a0X12d')
  })

  test('lies in the styles that go on past it, and a search passes over it', () => {
    const text = markdown('**ab**c').replace([add([at(0), at(1), at(2)])])
    expect(where('bold', text)).toBe('†[a†b]†c')
    expect(findMatches(text, 'abc')).toHaveLength(1)
  })

  test('keeps its place in a link, of which it is no part', () => {
    const text = markdown('[one two](/a "tip")').replace([add(at(3)), add('on', '*')])
    expect(text.text).toBe('one† two*')
    expect(links(text)).toEqual(['one → /a', ' two → /a'])
    expect(text.runs[1].style).toEqual({})
  })

  test.each([
    [
      <ul key="list">
        <li>a</li>
        <li>b</li>
      </ul>,
      '<ul><li>†a†</li><li>b</li></ul>',
    ],
    [
      <p key="link">
        <a href="/a">ab</a>
      </p>,
      '<p>†<a href="/a">ab</a>†</p>',
    ],
    [<b key="inline">ab</b>, '†<b>a†b</b>'],
  ])('stays inside a block of JSX, and outside its links (%#)', (text, expected) => {
    expect(bare(html({ text, replacements: [add([at(0), at(1)])] }))).toBe(expected)
  })

  test('with `build` it does nothing, and warns', () => {
    expect(attributed('abc').replace([{ at: [at(1), 'c'], build: () => 'X' }]).text).toBe('abX')
    expect(takeMessages('warn')).toEqual([expect.stringContaining('Use `after`')])
  })
})

describe('in a document', () => {
  test('offsets count in the text of a block, which may be empty', () => {
    const blocks = [
      { type: 'paragraph', text: 'ab' },
      { type: 'paragraph', text: '' },
    ]
    const replacements = (_, [index]) => [add(at(1 - index))]
    expect(bare(renderToStaticMarkup(<RichText blocks={blocks} replacements={replacements} />))).toBe(
      '<p>a†b</p><p>†</p>',
    )
  })

  const shown = (source, replacements, props?) =>
    bare(
      renderToStaticMarkup(
        <Markdown replacements={replacements} {...props}>
          {source}
        </Markdown>,
      ),
    )

  test.each([
    ['‸one', '<p>†one</p>'],
    ['‸\n\none', '<p>†one</p>'],
    ['one‸\n\ntwo', '<p>one†</p><p>two</p>'],
    ['one\n‸\ntwo', '<p>one†</p><p>two</p>'],
    ['one\n\n‸two', '<p>one</p><p>†two</p>'],
    ['one\n\n‸# two', '<p>one</p><h1>†two</h1>'],
    ['one\n\n**‸two**', '<p>one</p><p>†<strong>two</strong></p>'],
    ['**o‸ne**', '<p><strong>o†ne</strong></p>'],
    ['**one**‸', '<p><strong>one</strong>†</p>'],
    ['- a\n- ‸b', '<ul><li>a</li><li>†b</li></ul>'],
    ['a &am‸p; b', '<p>a &amp;† b</p>'],
    ['a | ‸b\n-|-', expect.stringMatching(/>a<.*>†b</)],
    ['a‸ | b\n-|-', expect.stringMatching(/>a†<.*>b</)],
  ])('the position in the source %j', (marked, expected) => {
    expect(shown(marked.replace('‸', ''), [add({ source: at(marked.indexOf('‸')) })])).toEqual(expected)
  })

  test('a position outside the source adds nothing, and one at the end of a stream does', () => {
    expect(shown('one', [add({ source: at(4) }), add({ source: at(-1) })])).toBe('<p>one</p>')
    expect(shown('one', [add({ source: at(3) })], { streaming: true })).toContain('one†')
  })

  test('`build` at a position in the source warns', () => {
    expect(shown('one', [{ at: { source: at(1) }, build: () => 'X' }])).toBe('<p>one</p>')
    expect(takeMessages('warn')).toEqual([expect.stringContaining('Use `after`')])
  })
})
