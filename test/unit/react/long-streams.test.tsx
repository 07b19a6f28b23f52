import { render } from '@testing-library/react'
import fc from 'fast-check'
import { renderToStaticMarkup } from 'react-dom/server'
import { Markdown } from 'styled-text/markdown'
import { expect, test } from 'vitest'

const numbered = (count) => Array.from({ length: count }, (_, index) => `cat ${index}`)
const view = (lines, streaming) => (
  <Markdown streaming={streaming} highlight="cat" activeIndex={70}>
    {lines.join('\n\n')}
  </Markdown>
)
const nodesOf = ({ firstChild }) =>
  new Map(Array.from(firstChild.children, (node) => [node.textContent, node]))
const remounted = (before, after) =>
  [...after.keys()].filter((text) => before.has(text) && before.get(text) !== after.get(text))

test('the blocks of a long stream keep their nodes as it grows and ends', () => {
  const lines = numbered(150)
  const { container, rerender } = render(null)
  for (let count = 1; count <= 157; count += 3) {
    const before = container.firstChild ? nodesOf(container) : new Map()
    rerender(view(lines.slice(0, count), count <= 150))
    expect(remounted(before, nodesOf(container))).toEqual([])
  }
  expect(container.textContent).toBe(lines.join(''))
})

test('an edit to a long stream mounts no block anew but one that moves', () => {
  const edit = fc.tuple(fc.constantFrom('insert', 'remove', 'move'), fc.nat(120), fc.nat(120), fc.boolean())
  const marksIn = (root) =>
    Array.from(root.querySelectorAll('mark'), (mark) => `${mark.dataset.match} ${mark.ariaCurrent}`).join()
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      let lines = numbered(100)
      const { container, rerender, unmount } = render(view(lines, true))
      edits.forEach(([kind, at, other, streaming], step) => {
        const before = nodesOf(container)
        const moved = kind === 'move' ? lines.slice(at, at + 1) : []
        if (kind === 'insert')
          lines = lines.toSpliced(at, 0, ...numbered(other % 50).map((line) => `${line} of ${step}`))
        else if (kind === 'remove') lines = lines.toSpliced(at, other % 50)
        else lines = lines.toSpliced(at, 1).toSpliced(other, 0, ...moved)
        rerender(view(lines, streaming))

        // A move past one neighbour is also that neighbour's move.
        expect(remounted(before, nodesOf(container)).length).toBeLessThanOrEqual(moved.length)
        const fresh = Object.assign(document.createElement('div'), {
          innerHTML: renderToStaticMarkup(view(lines, streaming)),
        })
        expect([container.textContent, marksIn(container)]).toEqual([fresh.textContent, marksIn(fresh)])
      })
      unmount()
    }),
    { seed: 1851, numRuns: 40 },
  )
})

test('in a document that never streamed, a block keeps its node however far it moves', () => {
  const lines = numbered(100)
  const { container, rerender } = render(view(lines))
  const before = nodesOf(container)
  rerender(view(lines.toReversed()))
  expect(remounted(before, nodesOf(container))).toEqual([])
})

test('characters that need preparing are read right when they arrive late, and after that', () => {
  const pieces = fc.array(fc.constantFrom('a', '*', '\r', '\n', '\0', '\ufeff', '\ufdd0', '\ufdd1', '0'))
  fc.assert(
    fc.property(pieces, (all) => {
      const { container, rerender, unmount } = render(null)
      all.forEach((_, index) => {
        const element = view([all.slice(0, index + 1).join('')], true)
        rerender(element)
        const fresh = render(element)
        expect(container.textContent).toBe(fresh.container.textContent)
        expect(container.textContent).not.toMatch(/[\0\r]/)
        fresh.unmount()
      })
      unmount()
    }),
    { seed: 1851, numRuns: 100 },
  )
})
