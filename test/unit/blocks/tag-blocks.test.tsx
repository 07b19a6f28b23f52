import { fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode, useState } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { excerpt, findMatches, plainText, RichText } from 'styled-text'
import { describe, expect, test, vi } from 'vitest'
import { takeMessages } from '../../support/helpers'
import { bracketed, toDom } from '../../support/passages'

const p = (text) => ({ type: 'paragraph', text })
const think = (...blocks) => ({ type: 'tag', name: 'think', blocks })
const artifact = (content) => ({ type: 'raw', name: 'artifact', content })
const Think = ({ children }) => <aside>{children}</aside>
const Artifact = ({ children }) => <output>{children}</output>
const tags = { think: { block: Think }, artifact: { raw: Artifact } }

const BLOCKS = [p('A cat.'), think(p('Which cat?'), think(p('This cat.'))), artifact('cat'), p('The end.')]

test('a component gets the strings among the attributes, and whether its tag is complete', () => {
  const Spy = vi.fn(() => null)
  const attributes = JSON.parse('{ "__proto__": "x", "onclick": "y", "size": 1 }')
  const blocks = [{ ...think(), attributes, complete: false }, artifact('<b>a</b>')]
  render(<RichText blocks={blocks} tags={{ THINK: { block: Spy }, artifact: { raw: Spy } }} />)
  const [[block], [raw]] = Spy.mock.calls
  expect(JSON.stringify(block)).toBe('{"attributes":{"__proto__":"x","onclick":"y"},"complete":false}')
  expect(raw).toEqual({ attributes: {}, complete: true, children: '<b>a</b>' })
})

test.each([
  ['an HTML element', { think: { block: 'aside' }, artifact: { raw: 'aside' } }, 2],
  ['no entry', {}, 0],
  ['an entry of another kind', { think: { inline: 'aside' }, artifact: { block: 'aside' } }, 0],
])('with %s for its name, the content shows and no attribute reaches the page', (_, given, asides) => {
  const attributes = { title: 'secret', style: 'secret', href: 'secret' }
  const blocks = [think(p('One')), artifact('<i>Two</i>')].map((block) => ({ ...block, attributes }))
  const root = toDom(<RichText blocks={blocks} tags={given} />)
  expect([root.textContent, root.querySelectorAll('aside').length]).toEqual(['One<i>Two</i>', asides])
  expect(root.outerHTML).not.toContain('secret')
})

describe('the content of a block tag is text of the document, and that of a raw one is not', () => {
  test('to a search', () => {
    const root = toDom(<RichText blocks={BLOCKS} tags={tags} highlight="cat" activeIndex={2} />)
    expect(bracketed(root)).toBe('A ⟦cat⟧.|Which ⟦cat⟧?|This ⟦cat⟧.|The end.')
    expect(root.querySelector('aside aside [aria-current]').dataset.match).toBe('2')
    expect(findMatches(BLOCKS, 'cat').map(({ path }) => path)).toEqual([[0], [1, 0], [1, 1, 0]])
  })

  test('to a quote', () => {
    const root = toDom(<RichText blocks={BLOCKS} tags={tags} highlight={{ quote: 'This cat. The end' }} />)
    expect(bracketed(root)).toBe('A cat.|Which cat?|⟦This cat.⟧|⟦The end⟧.')
  })

  test('to plainText', () => {
    expect(plainText(BLOCKS)).toBe('A cat.\n\nWhich cat?\n\nThis cat.\n\nThe end.')
  })

  test('to an excerpt, which keeps the tag around it', () => {
    const long = p('Far away. '.repeat(30))
    const tag = { ...think(long, p('A whale.'), long), attributes: { title: 'Plan' } }
    const cut = excerpt([long, tag, artifact('whale'), long], 'whale', { length: 30 })
    expect(cut).toMatchObject([{ type: 'tag', name: 'think', attributes: { title: 'Plan' } }])
    expect(plainText(cut)).toMatch(/^….{0,20}\n\nA whale\.\n\n.{0,20}…$/)
  })
})

test('the blocks in a top-level tag get their own direction, and pass it on', () => {
  const blocks = [
    think(p('The user asks in Hebrew.'), p('שלום לכולם')),
    p('מה זה Docker Compose Watch Mode Now?'),
  ]
  const root = toDom(<RichText blocks={blocks} tags={tags} />)
  expect(Array.from(root.querySelectorAll('aside, p'), ({ dir }) => dir)).toEqual(['', '', 'rtl', 'rtl'])
})

test('a component keeps its state as its content changes, and as blocks come before it', () => {
  function Counter({ children }) {
    const [count, setCount] = useState(0)
    return (
      <div>
        <button onClick={() => setCount(count + 1)}>{count}</button>
        {children}
      </div>
    )
  }
  const view = (...blocks) => <RichText blocks={blocks} tags={{ think: { block: Counter } }} />
  const { rerender } = render(view(think()))
  fireEvent.click(screen.getByRole('button'))
  rerender(view(p('Before'), think(p('One'), p('Two')), p('After')))
  expect(screen.getByRole('button').textContent).toBe('1')
})

test('tags that nest past the limit give way to their content', () => {
  let block = p('Deep')
  for (let depth = 0; depth < 20_000; depth++) block = think(block)
  const root = toDom(<RichText blocks={[block]} tags={tags} />)
  expect([root.textContent, root.querySelectorAll('aside').length]).toEqual(['Deep', 100])
  expect(takeMessages('error')).toHaveLength(1)
})

test.each([
  [{ type: 'tag', blocks: [] }, '`name`'],
  [{ type: 'tag', name: 'think' }, '`blocks`'],
  [{ type: 'raw', name: 'artifact', content: [] }, '`content`'],
])('%j is a TypeError that names %s', (block, name) => {
  expect(() => renderToStaticMarkup(<RichText blocks={[block]} />)).toThrow(name)
})

test('an anchor is an empty target', () => {
  const blocks = [p('One'), { type: 'anchor', id: 'two' }, p('Two')]
  expect(toDom(<RichText blocks={blocks} />).querySelector('#two:empty + p').textContent).toBe('Two')
  expect(plainText(blocks)).toBe('One\n\nTwo')
})

test('after any changes in and around tags, a document equals a fresh one', () => {
  const note = { version: 1, text: '1', ranges: [{ start: 0, end: 1, style: { footnote: 1 } }] }
  // The same objects come again and again, so that what has not changed is passed over.
  const leaves = [
    p('cat'),
    p('a cat, a cat'),
    p('dog'),
    p('שלום לכולם'),
    p('מה זה A B C D E'),
    p(note),
    artifact('x'),
  ]
  const notes = { type: 'footnotes', items: [[p('cat')]] }
  const edit = fc.record({
    path: fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
    removes: fc.nat(1),
    added: fc.subarray([...leaves, think(), think(leaves[0], leaves[3])], { maxLength: 1 }),
    props: fc.option(
      fc.record({
        highlight: fc.constantFrom(null, 'cat', { quote: 'cat dog' }, { quote: 'dog' }),
        activeIndex: fc.nat(3),
      }),
      { freq: 2 },
    ),
  })
  const apply = (blocks, [index, ...rest], change) =>
    rest.length && blocks[index]?.type === 'tag'
      ? blocks.with(index, think(...apply(blocks[index].blocks, rest, change)))
      : blocks.toSpliced(index, change.removes, ...change.added)
  const outlineOf = (root) =>
    Array.from(root.querySelectorAll('aside, p, mark, a'), (node) =>
      [node.localName, node.textContent, node.dir, node.dataset.match, node.ariaCurrent, !!node.id].join(),
    )

  fc.assert(
    fc.property(fc.array(edit, { minLength: 8, maxLength: 14 }), (edits) => {
      let blocks = [think(leaves[1], think(leaves[2]), leaves[0]), leaves[2], think(leaves[5])]
      let props = { highlight: 'cat', activeIndex: 1 }
      const { container, rerender, unmount } = render(null, { wrapper: StrictMode })
      for (const change of edits) {
        blocks = apply(blocks, change.path, change)
        props = change.props ?? props
        const view = <RichText blocks={[...blocks, notes]} tags={tags} {...props} />
        rerender(view)
        expect(outlineOf(container)).toEqual(outlineOf(toDom(view)))
      }
      unmount()
    }),
    { seed: 30, numRuns: Number(process.env.RUNS ?? 25) },
  )
})
