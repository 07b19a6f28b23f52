import { render } from '@testing-library/react'
import fc from 'fast-check'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { StyledText } from 'styled-text'
import { expect, test } from 'vitest'
import { build, states, templates } from '../../support/jsx-trees'

const style = fc.constantFrom(
  { color: 'red' },
  { strong: true },
  { backgroundColor: 'gold', underline: true },
  { className: 'x' },
)
const selector = fc.oneof(
  fc.constantFrom('car', 'pet', 'e', ' ', /.+/, /\ufffc/),
  fc.record({ start: fc.nat(9), length: fc.nat(9) }),
)
const styling = fc.record({
  highlight: fc.option(selector),
  activeIndex: fc.nat(1),
  textStyle: fc.option(style, { freq: 2 }),
  ranges: fc.array(fc.record({ at: selector, style }), { maxLength: 2 }),
})
const updates = fc.array(fc.tuple(states, styling), { minLength: 2, maxLength: 4 })

/** The markup of `node`, and with `isShown` only the elements that pass it. */
function shape(node, isShown = () => true) {
  if (node.nodeType === Node.COMMENT_NODE) return ''
  if (node.nodeType === Node.TEXT_NODE) return node.data
  const inner = Array.from(node.childNodes, (child) => shape(child, isShown)).join('')
  return isShown(node) ? `<${node.localName} ${node.getAttribute('data-own') ?? ''}>${inner}</>` : inner
}
const isOwn = (element) => element.hasAttribute('data-own')

/** For each of the user's elements, when its DOM node was first seen. */
function ages(container, seen) {
  return Array.from(container.querySelectorAll('[data-own]'), (element) => {
    if (!seen.has(element)) seen.set(element, seen.size)
    return seen.get(element)
  })
}

test('any JSX is rendered and updated as under a plain element', () => {
  fc.assert(
    fc.property(templates, updates, ({ as, children }, steps) => {
      const [plain, styled] = [render(null), render(null)]
      const [seenPlain, seenStyled] = [new Map(), new Map()]
      for (const [state, props] of steps) {
        const jsx = children.map((child, index) => build(child, state, `${index}`))
        const view = createElement(StyledText, { as, ...props }, ...jsx)
        plain.rerender(createElement(as, null, ...jsx))
        styled.rerender(view)

        expect(shape(styled.container, isOwn)).toBe(shape(plain.container, isOwn))
        expect(ages(styled.container, seenStyled)).toEqual(ages(plain.container, seenPlain))
        const parents = 'table, tbody, tr, ul, ol, dl, select, datalist, option'
        expect(styled.container.querySelector(`:is(${parents}) > :not([data-own])`)).toBeNull()
        const parsed = Object.assign(document.createElement('div'), { innerHTML: renderToString(view) })
        expect(shape(parsed)).toBe(shape(styled.container))
      }
      plain.unmount()
      styled.unmount()
    }),
    { seed: 1851, numRuns: 150 },
  )
})
