import { render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { attributed, defineStyle, findMatches, RichText } from 'styled-text'
import { markdownBlocks } from 'styled-text/markdown'
import { expect, test, vi } from 'vitest'

const source = '# A cat\n\n> cat\n>\n> > *cat*\n\n3. dog\n4. cat\n\n```js\ncat({x})\n```\n\n---\n'
const paragraph = (text) => ({ type: 'paragraph', text })

test('markdownBlocks gives plain data', () => {
  const blocks = markdownBlocks(source)
  expect(JSON.parse(JSON.stringify(blocks))).toStrictEqual(blocks)
  expect(blocks.slice(2)).toEqual([
    { type: 'list', ordered: true, start: 3, items: [[paragraph('dog')], [paragraph('cat')]] },
    { type: 'code', text: 'cat({x})', language: 'js' },
    { type: 'rule' },
  ])
})

test('a table stays readable, and values and references reach every block', () => {
  const blocks = markdownBlocks('| a | b |\n|---|---|\n| {v} | [c] |\n\n[c]: /c\n\n    {v}', {
    values: { v: <b>{'\n# x'}</b> },
  })
  const { container } = render(<RichText blocks={blocks} />)
  expect(container.querySelector('p').textContent).toBe('| a | b |\n|---|---|\n| \n# x | c |')
  expect(container.querySelectorAll('p > a[href="/c"], pre b')).toHaveLength(2)
})

test('matches are counted through all blocks', () => {
  const blocks = markdownBlocks(source)
  const { container } = render(<RichText blocks={blocks} highlight="cat" activeIndex={2} />)
  expect([...container.querySelectorAll('mark')].map(({ dataset }) => dataset.match)).toEqual([
    '0',
    '1',
    '2',
    '3',
    '4',
  ])
  expect([...container.querySelectorAll('[aria-current]')]).toEqual([
    container.querySelector('blockquote blockquote mark'),
  ])
  expect(findMatches(blocks, 'cat').map(({ path, start }) => `${path.join('.')}@${start}`)).toEqual([
    '0@2',
    '1.0@0',
    '1.1.0@0',
    '2.1.0@0',
    '3@0',
  ])
})

test('components replace block elements, and native props reach the root', () => {
  const tags = ['h1', 'blockquote', 'p', 'ol', 'li', 'pre', 'code', 'hr']
  const components = Object.fromEntries(
    tags.map((tag) => [tag, ({ children }) => <div data-tag={tag}>{children}</div>]),
  )
  const ref = createRef()
  render(<RichText blocks={markdownBlocks(source)} components={components} ref={ref} aria-label="doc" />)
  expect([
    ...new Set([...ref.current.querySelectorAll('[data-tag]')].map(({ dataset }) => dataset.tag)),
  ]).toEqual(tags)
  expect(screen.getByLabelText('doc')).toBe(ref.current)
})

test('when one block of 1,000 changes or arrives, the others are left alone', () => {
  const apply = vi.fn((children) => children)
  const probe = defineStyle('probe', apply)
  const highlight = vi.fn(() => 'x')
  const view = (texts) => (
    <RichText blocks={texts.map((text) => paragraph(attributed(text, probe())))} highlight={highlight} />
  )
  const texts = Array.from({ length: 1000 }, (_, index) => `x ${index}`)
  const { rerender } = render(view(texts))
  rerender(view(texts.with(500, 'x changed')))
  rerender(view(['new', ...texts.with(500, 'x changed')]))
  expect([highlight.mock.calls.length, apply.mock.calls.length]).toEqual([1002, 1002])
})

test('a block of unknown type is a TypeError that names it', () => {
  const blocks = [{ type: 'quote', blocks: [{ type: 'figure' }] }]
  expect(() => render(<RichText blocks={blocks} />)).toThrow(
    new TypeError(
      'StyledText: `blocks` takes the types paragraph, heading, quote, details, list, code, rule, table, footnotes, tag, raw and anchor, but got "figure".',
    ),
  )
  expect(() => findMatches([{ type: 'list' }], 'a')).toThrow(/`items`/)
})
