import { render } from '@testing-library/react'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { findMatches, RichText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { prefixesOf, written, writtenText } from '../../../support/written'

const blocksOf = (source, options) => markdownBlocks(source, { gfm: true, html: true, ...options })
const read = (source, options) => written(blocksOf(source, options))
const show = (source, props) =>
  render(
    <Markdown html {...props}>
      {source}
    </Markdown>,
  ).container

const LOGO = 'p:center(a(img(Logo /logo.png width=80) → /))'

const DOCUMENTS = [
  ['H<sub>2</sub>O <kbd>Esc</kbd>', 'p(Hsub(2)O kbd(Esc))'],
  [
    '<B>a</B> <i>b</i> <u>c</u> <strike>d</strike> <tt>e</tt> <sup>f</sup>',
    'p(strong(a) em(b) ins(c) del(d) code(e) sup(f))',
  ],
  ['<kbd>*</kbd> or <code>*</code>', 'p(kbd(*) or code(*))'],
  ['<b>a *b</b> c*', 'p(strong(a )em(strong(b))em( c))'],
  ['a<br>b<br/>\nc', 'p(a\nb\nc)'],
  ['<a href="/a?b=1&amp;c=é" title=t>d</a> <a name="e"></a>f', 'p(a(d → /a?b=1&c=%C3%A9) f)'],
  ['<img src=/a.png width="50%" height="20px">', 'p(img( /a.png width=50% height=20))'],
  ['<picture>\n  <source srcset="/d.png">\n  <img alt="A" src="/a.png">\n</picture>', 'p(img(A /a.png))'],
  ['<img\n  src="/a.png"\n>', 'p(img( /a.png))'],
  ['<p align="center"><a href="/"><img src="/logo.png" width="80" alt="Logo"></a></p>', LOGO],
  [
    '<p align="center">\n    <a href="/">\n        <img src="/logo.png" width="80" alt="Logo">\n    </a>\n</p>',
    LOGO,
  ],
  [
    '<p\n  align="center">\n  <a href="/a">a</a>\n  -\n  <!-- b\n\n  c -->\n  <a href="/d">d</a>\n</p>',
    'p:center(a(a → /a) - a(d → /d))',
  ],
  [
    '<div align="center">\n\n# a\n\n<p align=right>b</p>\n\n*c*\n\n</div>\n\nd',
    'h1:center(a) p:right(b) p:center(em(c)) p(d)',
  ],
  ['<center><h2>1. a</h2>b</center><hr>', 'h2:center(1. a) p:center(b) hr'],
  ['<details>\n<summary>More</summary>\n\n- a\n\n</details>', 'details(More: ul(p(a)))'],
  [
    '<details open><summary><h3>**a**</h3></summary>\n- b\n</details>\nc',
    'details:open(strong(a): ul(p(b))) p(c)',
  ],
  [
    '- <details>\n  <summary>a</summary>\n\n  ```js\n  </details>\n  ```\n  </details>',
    'ul(details(a: js(</details>)))',
  ],
  ['<div>\n    - a\n    - b\n</div>', 'ul(p(a); p(b))'],
  [
    '<div>\n<a href="/x">\n<div><img src="/a.png" alt="A"></img></div>\n<b>Hi</b>\n</a>\n</div>',
    'p(a(img(A /a.png) → /x)) p(a(strong(Hi) → /x))',
  ],
  ['<a href="/"><h1>a</h1></a>\n\n<sub>\nb\n\n- c\n</sub>\n\nd', 'h1(a(a → /)) p(sub(b)) ul(p(sub(c))) p(d)'],
  ['<details>\n<p>\n\n`&lt;p `\n\n</p>\n</p>\n</details>', 'details(: p(code(&lt;p )))'],
  ['<table><tr><td><code>\\\\ a*b*c &amp;</code> *d*</table>', 'table( / code(\\\\ a*b*c &) em(d))'],
  ['<blockquote>a</blockquote>', 'quote(p(a))'],
  ['<pre><code>\n*a* &lt;\n\n  <b>c</b>\n</code></pre>', 'pre(*a* <\n\n  strong(c))'],
  ['<ol>\n  <li>a\n  <li>b</li>\n  <ul><li>c</li></ul>\n</ol>', 'ol(p(a); p(b) ul(p(c)))'],
  ['<table>\n<tr><th>a</th><th>b</th></tr>\n\n    <tr><td>-</td></tr>\n</table>', 'table(a|b / -|)'],
  [
    '<table><caption>t</caption><tr><td rowspan=2>a<td>b<tr><td>c<tr><td colspan=2>d</table>',
    'p(t) table( / a|b; |c; d|)',
  ],
  [
    '<table><tr><td>\n\na\n\n- b\n\n```\n*c*\nd\n```\n\n</td></tr></table>',
    'table( / a\n• b\ncode(*c*)code(\n)code(d))',
  ],
  ['| a |\n|-|\n| <ul><li>rope</li> <li>map</li></ul> |', 'table(a / • rope\n• map)'],
  ['| a |\n|-|\n| b<ol><li>c<li>d</ol>e |', 'table(a / b\n1. c\n2. d\ne)'],
  ['<!-- ![old](/old.png) -->', ''],
  ['a <!-- b\n- c --> d\n\n<!--\n\n# e\n-->\nf', 'p(a  d) p(f)'],
  ['<span style="position:fixed">z</span>', 'p(z)'],
]

test.each(DOCUMENTS)('%j', (source, expected) => {
  const blocks = blocksOf(source)
  expect(written(blocks)).toBe(expected)
  expect(JSON.parse(JSON.stringify(blocks))).toEqual(blocks)
})

test.each(DOCUMENTS)('no prefix of %j shows a tag', (source, expected) => {
  if (expected.includes('<')) return expect(read(source, { streaming: true })).toBe(expected)
  for (const prefix of prefixesOf(source))
    expect(read(prefix, { streaming: true }), prefix).not.toMatch(/[<>]|old/)
})

test.each([
  'a List<String> of <name>',
  '<script>x</script>',
  'use a <b> tag',
  'use a <div> or a <p> tag',
  '<div> is a block',
  '</div>',
  'a </b> b',
  '<li>a</li>',
  '<!-- a',
  'if a <b and c> d',
  '<video src="/a.mp4"></video>',
])('%s is as typed', (source) => expect(read(source)).toBe(`p(${source})`))

test('is off unless asked for', () => {
  expect(written(markdownBlocks('<p><b>a</b></p><!-- c -->'))).toBe('p(<p><b>a</b></p><!-- c -->)')
})

test('`markdown` reads the inline tags', () => {
  expect(writtenText(markdown('<p><b>a</b></p><!-- c -->', { html: true }))).toBe('<p>strong(a)</p>')
})

test('a search goes through tags', () => {
  const source = 'H<sub>2</sub>O\n\n<details><summary>h2o</summary>H2O</details>'
  expect(findMatches(blocksOf(source), 'H2O').map(({ path }) => path)).toEqual([[0], [1, 0], [1, 1]])
  expect(show(source, { highlight: 'H2O' }).querySelector('p sub').textContent).toBe('2')
})

test('a script address leaves plain text, and `images: false` holds', () => {
  expect(show('<a href="javascript:x" onclick="y">z</a>').querySelector('p').innerHTML).toBe('z')
  expect(read('<img src="/a.png" alt="A">', { images: false })).toBe('p(A)')
})

test('a value is never a tag, and can be an address', () => {
  const values = { a: '<b>x</b>', b: '/x" y' }
  expect(read('{a} <a href="{b}">c</a>', { values })).toBe('p(<b>x</b> a(c → /x" y))')
})

describe('a stranger’s tags', () => {
  const NAMES =
    'a img picture source b span p div h1 details summary ul li table tr td pre code br script style iframe svg form input'
  const ATTRIBUTES =
    'href src srcset alt title width height align open style class id name onclick onerror target colspan'
  const VALUES = [
    'javascript:evil()',
    ' jav&#x61;script:evil()',
    'data:text/html,evil',
    '/picture.png',
    'evil',
    'center',
    '80',
    '1;evil:1',
    '" evil="',
  ]
  const attribute = fc
    .tuple(
      fc.constantFrom(...ATTRIBUTES.split(' ')),
      fc.constantFrom(...VALUES),
      fc.constantFrom('"', "'", ''),
    )
    .map(([name, value, quote]) => ` ${name}=${quote}${value}${quote}`)
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom('Ж', '\n', '\n\n', '*', '- ', '</p>', '<div>'),
          tie('element'),
        ),
        { maxLength: 4 },
      )
      .map((parts) => parts.join('')),
    element: fc
      .tuple(
        fc.constantFrom(...NAMES.split(' ')),
        fc.array(attribute, { maxLength: 3 }),
        tie('content'),
        fc.nat(5),
      )
      .map(
        ([name, attributes, inner, closes]) =>
          `<${name}${attributes.join('')}>${String(inner)}${closes ? `</${name}>` : ''}`,
      ),
  }))

  test.each([true, false])(
    'run no script, set no style, class or id, and lose no letter, with `images: %s`',
    (images) => {
      const page = document.createElement('div')
      const holds = (source) => {
        const stored = JSON.parse(JSON.stringify(blocksOf(source, { images })))
        page.innerHTML = renderToStaticMarkup(<RichText unstyled blocks={stored} />)
        expect(
          page.querySelector(`script, style, iframe, svg, form, input, source${images ? '' : ', img, link'}`),
        ).toBe(null)
        for (const element of page.querySelectorAll('*')) {
          for (const { name, value } of element.attributes) {
            expect(name).not.toMatch(/^(on|style$|id$|name$|target$|srcset$|evil)/)
            if (name === 'class') expect(value).toMatch(/^st-[a-z-]+$/)
            if (name === 'href' || name === 'src')
              expect(new URL(value, 'https://example.org').protocol).toBe('https:')
          }
        }
        expect(page.textContent.split('Ж').length).toBe(source.split('Ж').length)
      }
      fc.assert(fc.property(content, holds), { seed: 21, numRuns: 600 })
    },
  )
})
