import fc from 'fast-check'
import { MarkdownExit } from 'markdown-exit/core'
import { attributed } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { addressesOf, shownText } from '../../../support/blocks'

describe('agrees with the parser without our rules', () => {
  const other = new MarkdownExit()
  const KEYS = { strong: 'strong', em: 'em', s: 'del' }

  /** Each character, with all that is said about it. */
  function theirs(source) {
    const open = []
    return other.parseInline(source)[0].children.flatMap((token) => {
      const target = (name) => ({ [name]: token.attrGet(name), title: token.attrGet('title') || undefined })
      if (token.type === 'link_open') open.push(target('href'))
      else if (token.nesting > 0) open.push({ [KEYS[token.tag]]: true })
      else if (token.nesting < 0) open.pop()
      const around = Object.assign({}, ...open, token.tag === 'code' && { code: true })
      if (token.type === 'image') return [{ ...around, character: '\ufffc', src: token.attrGet('src') }]
      return Array.from(token.tag === 'br' ? '\n' : token.content, (character) => ({ ...around, character }))
    })
  }

  function ours(source) {
    return markdown(source, { autolink: false }).runs.flatMap(({ text, style, image }) => {
      const { strong, em, del, code, link, title } = style
      const around = { strong, em, del, code, href: link, title: title ?? undefined, src: image?.src }
      return Array.from(text, (character) => ({ ...around, character }))
    })
  }

  test.each([
    ['emphasis', ['*', '**', '***', '_', '__', '~', '~~', ' ', 'a', '.', '(', '😀', '\xa0', '\\', '`']],
    ['code', ['`', '``', '```', ' ', 'a', '\n', '  \n', '\\', '*', '&lt;', '&#0;', '&#x1F600;', '&no;']],
    [
      'links',
      ['[', '[a', '![', ']', '](', '](/é)', '(', ')', ' "t"', " 't", '\\', '<', '>', '**a', '`', ' '],
    ],
    [
      'angles',
      ['<', '>', '<https://a.b/', '<a@b', '.c', '-', ' ', '\\', '*', '[', '](/a)', '`', '%', '&amp;'],
    ],
  ])('on %s', (_, pieces) => {
    const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' })
    fc.assert(
      fc.property(sources, (parts) => {
        const source = `${parts.join('')} z`
        expect(ours(source)).toEqual(theirs(source))
      }),
      { seed: 15, numRuns: 1500 },
    )
  })
})

test.each([
  ['/a b', '/a%20b'],
  ['/é?q=%20&r=100%#[x]', '/%C3%A9?q=%20&r=100%25#%5Bx%5D'],
  ['https://joé@münchen.de:8080/ü', 'https://jo%C3%A9@xn--mnchen-3ya.de:8080/%C3%BC'],
  ['mailto:joe@münchen.de?subject=ü', 'mailto:joe@xn--mnchen-3ya.de?subject=%C3%BC'],
  ['http://[::1]:3000/[a]', 'http://[::1]:3000/%5Ba%5D'],
  ['/\ud800', '/%EF%BF%BD'],
])('the destination %j is %j', (destination, link) => {
  expect(markdown(`[a](<${destination}>)`).runs[0].style.link).toBe(link)
})

test('no entity is a property of every object', () => {
  expect(markdown('&constructor; &toString;').text).toBe('&constructor; &toString;')
})

describe('in a document', () => {
  const read = (source) => markdownBlocks(`${source}\n\n[a]: /A\n\n[^n]: Note`, { gfm: true }).slice(0, 1)

  test.each([
    ['[a](', '[a](', []],
    ['[](<[a]][', '[](<a][', ['/A']],
    ['[b](c d[a]', '[b](c da', ['/A']],
    ['![a](not one)', '!a(not one)', ['/A']],
    ['[b][ A ] [A][] [b][c]', 'b A [b][c]', ['/A', '/A']],
  ])('a reference beside a broken link loses no character: %j', (source, text, addresses) => {
    expect(attributed(read(source)[0].text).text).toBe(text)
    expect(addressesOf(read(source))).toEqual(addresses)
  })

  test('a note in a link is text, and takes no number', () => {
    const blocks = markdownBlocks('[b[^n]](/b) c[^m]\n\n[^n]: N\n\n[^m]: M', { gfm: true })
    expect(shownText(blocks.slice(0, 1))).toBe('b[^n] c1')
  })
})
