import { renderToStaticMarkup } from 'react-dom/server'
import { RichText, StyledText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../support/data'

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

function differing(file, count, toElement, adapt = (html) => html) {
  const cases = JSON.parse(readData(`markdown/${file}.json`))
  expect(cases).toHaveLength(count)
  return cases
    .filter(
      (example) =>
        describeHtml(renderToStaticMarkup(toElement(example.markdown))).join('\n') !==
        describeHtml(adapt(example.html)).join('\n'),
    )
    .map((example) => example.markdown)
}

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
})
