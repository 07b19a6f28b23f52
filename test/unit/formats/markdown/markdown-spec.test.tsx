import { HtmlRenderer, Parser } from 'commonmark'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { RichText, StyledText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../../../support/data'

const INLINE = new Set(['strong', 'em', 'code', 'del', 'a'])
const linkSchemes = ['irc', 'a+b+c', 'made-up-scheme', 'localhost', 'ftp']

/** Each visible character and each empty element of `html`, with the elements around it. */
function describeHtml(html) {
  const root = document.createElement('div')
  root.innerHTML = html
  const lines = []
  let blockCount = 0
  const walk = (node, blocks, marks) => {
    const place = () =>
      `${blocks.join('>')} ${[...new Set(marks)].sort((a, b) => a.localeCompare(b)).join(' ')}`
    if (node.nodeType === Node.TEXT_NODE) {
      for (const character of node.data.replace(/\s/g, '')) lines.push(`${character} ${place()}`)
      return
    }
    const { localName: tag } = node
    const name = [
      tag,
      ...['href', 'src', 'alt', 'title', 'start', 'class'].map((key) => node.getAttribute(key) ?? ''),
      node.getAttribute('align') ?? (/^t[dh]$/.test(tag) ? node.style.textAlign.replace('start', '') : ''),
      ...['type', 'checked', 'disabled'].map((key) => tag === 'input' && node[key]),
    ].join('|')
    if (tag === 'img') lines.push(`${name} ${place()}`)
    // Blocks do not record whether a list is loose, which is all that a <p> in an item shows.
    const isWrapper =
      /^(span|div|br|img|link|label)$/.test(tag) || (tag === 'p' && node.parentNode.localName === 'li')
    if (INLINE.has(tag)) marks = [...marks, name]
    else if (!isWrapper) lines.push((blocks = [...blocks, `${name}#${blockCount++}`]).join('>'))
    for (const child of node.childNodes) walk(child, blocks, marks)
  }
  walk(root, [], [])
  return lines
}

/** Whether the reference parser finds raw HTML in `source`, which is text here. */
function hasRawHtml(source) {
  const walker = new Parser().parse(source).walker()
  for (let step; (step = walker.next());) if (step.node.type.startsWith('html')) return true
  return false
}

function differing(file, count, toElement, adapt = (html) => html, counts = () => true) {
  const cases = JSON.parse(readData(`markdown/${file}.json`)).filter((example) => counts(example.markdown))
  expect(cases).toHaveLength(count)
  return cases
    .filter(
      (example) =>
        describeHtml(renderToStaticMarkup(toElement(example.markdown))).join('\n') !==
        describeHtml(adapt(example.html)).join('\n'),
    )
    .map((example) => example.markdown)
}

const asDocument = (source) => (
  <RichText blocks={markdownBlocks(source, { autolink: false })} linkSchemes={linkSchemes} />
)

describe.skipIf(!hasData)('the specifications', () => {
  const paragraph = (text) => <StyledText as="p" text={text} linkSchemes={linkSchemes} />

  test('CommonMark, inline', () => {
    expect(
      differing('commonmark-inline', 253, (source) => paragraph(markdown(source, { autolink: false }))),
    ).toEqual([])
  })

  test('GFM, inline', () => {
    // A bare domain gets https here, and http in GFM.
    const secure = (html) => html.replaceAll('href="http://www.', 'href="https://www.')
    expect(differing('gfm-inline', 24, (source) => paragraph(markdown(source)), secure)).toEqual([
      'www.google.com/search?q=(business))+ok\n',
      'www.google.com/search?q=commonmark&hl;\n',
    ])
  })

  test('GFM, tables and tasks', () => {
    expect(differing('gfm-blocks', 10, (source) => <Markdown>{source}</Markdown>)).toEqual([])
  })

  test('CommonMark, blocks', () => {
    expect(
      differing('commonmark-blocks', 198, (source) => (
        <RichText blocks={markdownBlocks(source, { autolink: false })} />
      )),
    ).toEqual([])
  })

  test('CommonMark, every example without raw HTML', () => {
    const same = (html) => html
    expect(differing('commonmark-all', 580, asDocument, same, (source) => !hasRawHtml(source))).toEqual([])
  })
})

describe('agrees with the reference parser', () => {
  const BLOCKS = [
    '\n',
    '\n',
    '\n\n',
    ' ',
    '  ',
    '    ',
    '\t',
    '- ',
    '* ',
    '1. ',
    '2) ',
    '>',
    '> ',
    '# ',
    '#',
    '```',
    '~~~\n',
    '=',
    '--',
    'a',
    'b ',
  ]
  const INLINES = [
    '*',
    '**',
    '_',
    '__',
    '`',
    '``',
    '[',
    ']',
    '](/b)',
    '](/b "c")',
    ')',
    '\\',
    '&amp;',
    '<https://a.b>',
    'a',
    ' ',
    '.',
    '\n',
  ]
  const REFERENCES = [
    '[a]',
    '[A][]',
    '[b]',
    '[',
    ']',
    '![a]',
    '\n[a]: /A',
    '\n[b]:',
    ' /B',
    ' "t"',
    '\n',
    '\n\n',
    '> ',
    'c ',
  ]

  test.each([
    ['blocks', BLOCKS],
    ['inlines', INLINES],
    ['references', REFERENCES],
    ['both', [...BLOCKS, ...INLINES]],
  ])('on %s', (_, pieces) => {
    const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' })
    const agrees = (parts) => {
      const source = parts.join('')
      // Strikethrough is GFM's, and HTML cannot hold a link in a link.
      fc.pre(!hasRawHtml(source) && !/\S.*~~~|\[[^]*</.test(source))
      const theirs = new HtmlRenderer().render(new Parser().parse(source))
      expect(describeHtml(renderToStaticMarkup(asDocument(source)))).toEqual(describeHtml(theirs))
    }
    fc.assert(fc.property(sources, agrees), { seed: 20, numRuns: 500 })
  })
})
