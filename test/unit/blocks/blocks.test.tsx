import { fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, concat, findMatches, RichText } from 'styled-text'
import { describe, expect, test, vi } from 'vitest'
import { bold, red, takeMessages } from '../../support/helpers'

const paragraph = (text) => ({ type: 'paragraph', text })
const reference = (footnote) => attributed(footnote, { footnote })
const texts = (root, selector) =>
  Array.from(root.querySelectorAll(selector), ({ textContent }) => textContent)

const table = {
  type: 'table',
  align: [null, 'right'],
  head: ['cat', 'b'],
  rows: [
    ['ca', 't'],
    ['', 'a cat'],
  ],
}
const notes = {
  type: 'footnotes',
  items: [[paragraph('A cat.')], [paragraph(['See', reference(1)])], [paragraph('Unused.')]],
}

describe('a table', () => {
  test('has a head, aligned cells, and a scroller that the keyboard can reach', () => {
    const { container } = render(<RichText blocks={[table]} />)
    expect([texts(container, 'thead > tr > th'), texts(container, 'tbody > tr > td')]).toEqual([
      ['cat', 'b'],
      ['ca', 't', '', 'a cat'],
    ])
    expect(screen.getAllByRole('cell').map(({ style }) => style.textAlign)).toEqual([
      'start',
      'right',
      'start',
      'right',
    ])
    expect(screen.getByRole('table').parentElement.tabIndex).toBe(0)
  })

  test('is searched cell by cell, and so are notes', () => {
    const blocks = [table, notes]
    expect(findMatches(blocks, 'cat').map(({ path }) => path.join('.'))).toEqual(['0.0.0', '0.2.1', '1.0.0'])
    const { container } = render(<RichText blocks={blocks} highlight="cat" activeIndex={1} />)
    expect(texts(container, ':has(> [aria-current])')).toEqual(['a cat'])
  })

  test('keeps only its alignment under a component', () => {
    const { container } = render(
      <RichText blocks={[table]} components={{ table: (props) => <table {...props} /> }} />,
    )
    expect(
      Array.from(container.firstChild.querySelectorAll('[style]'), ({ style }) => style.cssText),
    ).toEqual(Array(3).fill('text-align: right;'))
  })

  test.each([{ head: 'a', rows: [] }, { head: [] }, { head: [], rows: ['a'] }])(
    '%j is a TypeError',
    (rest) => {
      expect(() => findMatches([{ type: 'table', ...rest }], 'a')).toThrow(/tables with an array as `head`/)
    },
  )
})

test('a task is a disabled checkbox that its item names', () => {
  const items = [
    [paragraph(attributed('done', bold))],
    [paragraph('plain')],
    [paragraph('open'), paragraph('more')],
    [table],
  ]
  render(<RichText blocks={[{ type: 'list', items, checked: [true, null, false, false] }]} />)
  const boxes = screen.getAllByRole('checkbox')
  expect(boxes.map((box) => [box.getAttribute('aria-label'), box.checked, box.disabled])).toEqual([
    ['done', true, true],
    ['open', false, true],
    ['cat', false, true],
  ])
  expect(boxes[1].parentElement.localName).toBe('p')
})

describe('footnotes', () => {
  const blocks = [paragraph(concat('a', reference(2), reference(2), reference(9))), notes]
  const target = (link) => document.getElementById(link.getAttribute('href').slice(1))

  test('link to their note, which links back to the first reference', () => {
    const { container } = render(<RichText blocks={blocks} />)
    expect(texts(container, 'sup')).toEqual(['2', '2', '9', '1'])
    const [first, second, inNote] = container.querySelectorAll('sup > a')
    const [one, two, unused] = container.querySelectorAll('li')
    expect([first, second, inNote].map(target)).toEqual([two, two, one])
    expect(target(two.lastChild)).toBe(first)
    expect(target(one.lastChild)).toBe(inNote)
    expect(unused.querySelector('a')).toBeNull()
  })

  test('have ids that are unique on the page', () => {
    const { container } = render([<RichText key="a" blocks={blocks} />, <RichText key="b" blocks={blocks} />])
    const ids = Array.from(container.querySelectorAll('[id]'), ({ id }) => id)
    expect(new Set(ids).size).toBe(10)
    expect(ids).toHaveLength(10)
  })

  test('put no link in a link', () => {
    const { container } = render(
      <RichText blocks={[paragraph(attributed(['a', reference(1)], { link: '/' })), notes]} />,
    )
    expect(texts(container, 'p > a, p > sup > a')).toEqual(['a', '1'])
  })
})

test('CodeBlock gets the code, and the usual block as its children', () => {
  const CodeBlock = vi.fn(({ children }) => <figure>{children}</figure>)
  const blocks = [
    { type: 'code', text: attributed('a()', bold), language: 'js' },
    { type: 'code', text: 'b(', complete: false },
  ]
  const { container } = render(<RichText blocks={blocks} components={{ CodeBlock }} highlight="a" />)
  expect(CodeBlock.mock.calls.map(([{ code, language, complete }]) => [code, language, complete])).toEqual([
    ['a()', 'js', true],
    ['b(', undefined, false],
  ])
  expect(texts(container, 'figure > pre > code.language-js mark')).toEqual(['a'])
})

describe('ranges and replacements', () => {
  const blocks = [paragraph('a cat'), table]

  test('act on every text', () => {
    const replacements = { b: () => 'cat' }
    const { container } = render(
      <RichText blocks={blocks} ranges={[{ at: 'cat', style: red }]} replacements={replacements} />,
    )
    expect(texts(container, '[style*=red]')).toEqual(['cat', 'cat', 'cat'])
    expect(texts(container, 'th')).toEqual(['cat', 'cat'])
    expect(findMatches(blocks, 'cat', { replacements })).toHaveLength(4)
  })

  test('can be functions of the block and its path', () => {
    const ranges = (_, path) => path.join() === '1,2,1' && [{ at: { start: 2, end: 4 }, style: red }]
    const replacements = ({ type }) => type === 'cell' && { cat: () => 'dog' }
    const { container } = render(<RichText blocks={blocks} ranges={ranges} replacements={replacements} />)
    expect(texts(container, 'td [style*=red]')).toEqual(['dog'])
    expect(findMatches(blocks, 'cat', { replacements })).toEqual([{ start: 2, end: 5, path: [0] }])
  })

  test('warn of an offset that names no block', () => {
    render(<RichText blocks={blocks} ranges={[{ at: [{ start: 0, end: 1 }], style: red }]} />)
    expect(takeMessages('warn')).toEqual([expect.stringContaining('(block, path)')])
  })
})

test('an inline onLinkClick renders no block again, and the latest is called', () => {
  const p = vi.fn((props) => <p {...props} />)
  const clicks = []
  const view = (name) => (
    <RichText
      blocks={[paragraph(attributed('a', { link: '#' }))]}
      components={{ p }}
      onLinkClick={() => clicks.push(name)}
    />
  )
  render(view('old')).rerender(view('new'))
  fireEvent.click(screen.getByRole('link'))
  expect([p.mock.calls.length, clicks]).toEqual([1, ['new']])
})

test('after any edits a document equals a fresh one, and the blocks around an edit keep their nodes', () => {
  const word = fc.constantFrom('a', 'b', 'cat')
  const { block } = fc.letrec((tie) => {
    const blocks = fc.array(tie('block'), { maxLength: 2 })
    const rows = fc.array(fc.array(word, { minLength: 1, maxLength: 2 }), { maxLength: 2 })
    return {
      block: fc.oneof(
        { maxDepth: 2 },
        word.map(paragraph),
        word.map((text) => ({ type: 'code', text })),
        fc.constant({ type: 'rule' }),
        rows.map((body) => ({ type: 'table', head: ['a'], rows: body })),
        blocks.map((inner) => ({ type: 'quote', blocks: inner })),
        fc.record({
          type: fc.constant('list'),
          items: fc.array(blocks, { maxLength: 2 }),
          checked: fc.array(fc.option(fc.boolean())),
        }),
      ),
    }
  })
  const edit = fc.tuple(fc.nat(5), fc.nat(1), fc.array(block, { maxLength: 2 }))
  const normal = (html) => {
    const root = Object.assign(document.createElement('div'), { innerHTML: html })
    for (const element of root.querySelectorAll('*'))
      for (const name of ['style', 'checked']) element.removeAttribute(name)
    return root
  }
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const fixed = [paragraph('first'), paragraph('last')]
      let middle = []
      const view = () => <RichText blocks={[fixed[0], ...middle, fixed[1]]} highlight="cat" activeIndex={1} />
      const { container, rerender, unmount } = render(view())
      const ends = [...container.firstChild.children]
      for (const [at, removed, added] of edits) {
        middle = middle.toSpliced(at, removed, ...added)
        rerender(view())
        expect(normal(container.innerHTML).isEqualNode(normal(renderToStaticMarkup(view())))).toBe(true)
        expect(container.firstChild.firstChild).toBe(ends[0])
        expect(container.firstChild.lastChild).toBe(ends[1])
      }
      unmount()
    }),
    { seed: 1851, numRuns: 60 },
  )
})
