import { render } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { RichText, StyledText } from 'styled-text'
import { Markdown, markdown, markdownBlocks } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { hasData, readData } from '../../support/data'

const dirsIn = (root) => Array.from(root.children, (block) => block.getAttribute('dir') ?? '-').join(' ')
const rootOf = (element) =>
  Object.assign(document.createElement('div'), { innerHTML: renderToStaticMarkup(element) }).firstChild
const documentOf = (source, props) => rootOf(<Markdown {...props}>{source}</Markdown>)

test.each([
  ['React هي مكتبة لبناء الواجهات', 'rtl'],
  ['The word שלום means peace', '-'],
  ['> استدعِ `retryWithExponentialBackoff()`', 'rtl'],
  ['ראו https://example.org/a/long/path/to/somewhere', 'rtl'],
  ['ראו www.example.org או someone@example.org', 'rtl'],
  ['[ראו](/a/long/path/to/somewhere)', 'rtl'],
  ['- שלום\n\n  ```\n  const greeting = translate()\n  ```', 'rtl'],
  ['| שם | גיל |\n|-|-|\n| Al | 30 |', 'rtl'],
  ['# \u{1e900}\u{1e923}\u{1e924}', 'rtl'],
  ['```\nשלום\n```', '-'],
  ['`שלום` ok', '-'],
  ['١٢٣ ok', '-'],
  ['ab אב', '-'],
  ['123', '-'],
  ['## نصب Docker Desktop', 'rtl'],
  ['שלום means peace in that language', '-'],
  ['Kubernetes Infrastructure זה לא קל', 'rtl'],
  ['שלום 是和平的意思', '-'],
  ['שלום לכולם\n\n## מה זה Kubernetes?', 'rtl rtl'],
  ['שלום לכולם\n\nעם Visual Studio Code Remote Containers', 'rtl rtl'],
  ['שלום לכולם\n\nVisual Studio Code Remote בענן', 'rtl rtl'],
  ['שלום לכולם\n\nThe word שלום means peace in that language', 'rtl -'],
  ['שלום לכולם\n\n## Docker Desktop\n\n```\nrun\n```\n\nDocker Compose בענן', 'rtl - - rtl'],
  ['שלום לכולם\n\nHere the prose turns to English again.\n\nDocker Compose בענן', 'rtl - -'],
])('%j has the dir %s, also as stored data', (source, dir) => {
  const blocks = JSON.parse(JSON.stringify(markdownBlocks(source, { gfm: true })))
  expect([dirsIn(documentOf(source)), dirsIn(rootOf(<RichText blocks={blocks} />))]).toEqual([dir, dir])
})

test.skipIf(!hasData).each(['arb', 'heb'])(
  'every block of the Declaration in %s runs right to left',
  (name) => {
    const directions = dirsIn(documentOf(readData(`text/udhr/${name}.txt`))).split(' ')
    expect(new Set(directions)).toEqual(new Set(['rtl']))
  },
)

test('a block turns when the prose before it does', () => {
  const last = { type: 'paragraph', text: 'Docker Compose בענן' }
  const view = (text) => <RichText blocks={[{ type: 'paragraph', text }, last]} />
  const { container, rerender } = render(view('Hello'))
  expect(dirsIn(container.firstChild)).toBe('- -')
  rerender(view('שלום'))
  expect(dirsIn(container.firstChild)).toBe('rtl rtl')
})

test("the root's dir decides which blocks get one, and only those at the top do", () => {
  const view = (dir) => <Markdown dir={dir}>{'> שלום\n\nhello'}</Markdown>
  const { container, rerender } = render(null)
  const seen = [undefined, 'auto', 'ltr', 'rtl'].map((dir) => {
    rerender(view(dir))
    expect(container.querySelector('blockquote [dir]')).toBeNull()
    return dirsIn(container.firstChild)
  })
  expect(seen).toEqual(['rtl -', 'rtl ltr', '- -', '- -'])
})

test.each([{}, { unstyled: true }])('code in right-to-left text runs left to right, with %j', (props) => {
  const root = documentOf('- שלום `a()`\n- `b()`\n\n  ```\n  c()\n  ```\n\nand `d()`', props)
  expect(Array.from(root.querySelectorAll('[dir=ltr]'), ({ textContent }) => textContent)).toEqual([
    'a()',
    'b()',
    'c()',
  ])
})

test('code runs left to right in a StyledText too', () => {
  expect(rootOf(<StyledText text={markdown('שלום `a()`')} />).querySelector('code').dir).toBe('ltr')
})

describe('while a document streams', () => {
  /** For each block, the directions that it has had, as `ltr>rtl`. */
  function turns(source, step = 1) {
    const seen = []
    for (let length = step; length < source.length + step; length += step) {
      const root = documentOf(source.slice(0, length), { streaming: length < source.length, dir: 'auto' })
      for (const [index, { dir }] of [...root.children].entries())
        if ((seen[index] ??= []).at(-1) !== dir) seen[index].push(dir)
    }
    return seen.map((directions) => directions.join('>'))
  }

  test.each([
    ['עם React Router אפשר לבנות ניווט ביישום', ['rtl']],
    ['React هي Vue مكتبة Next لبناء الواجهات الحديثة', ['ltr>rtl']],
    ['Say שלום עולם to greet all of the world', ['ltr']],
    ['שלום\n\n```\na\n```\n\n1. "2024" היא שנה', ['rtl', 'ltr', 'rtl']],
  ])('%j turns as %j', (source, expected) => {
    expect(turns(source)).toEqual(expected)
  })

  test.skipIf(!hasData).each(['arb', 'heb'])('no block of the Declaration in %s turns back', (language) => {
    const source = readData(`text/udhr/${language}.txt`).slice(0, 1500).replaceAll(/\n\s*/g, '\n\n')
    const seen = turns(source, 7)
    expect(seen).toContain('rtl')
    expect(seen.filter((directions) => directions.split('>').length > 2)).toEqual([])
  })
})
