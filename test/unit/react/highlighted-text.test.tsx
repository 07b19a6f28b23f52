import { render } from '@testing-library/react'
import fc from 'fast-check'
import { createRef } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { HighlightedText, StyledText } from 'styled-text'
import { expect, test, vi } from 'vitest'

const marked = (props) =>
  renderToStaticMarkup(<HighlightedText {...props} />)
    .replace(/<mark[^>]*>/g, '[')
    .replaceAll('</mark>', ']')
    .replace(/<[^>]+>/g, '')

test.each([
  ['STRASSE', 'Große [Straße], große See'],
  [['see', 'grosse'], '[Große] Straße, [große] [See]'],
  [/S\w+/, 'Große [Stra]ße, große [See]'],
  [[{ start: 0, length: 2 }], '[Gr]oße Straße, große See'],
  [{ search: 'große', caseSensitive: true }, 'Große Straße, [große] See'],
  ['.*', 'Große Straße, große See'],
  [' ', 'Große Straße, große See'],
  [undefined, 'Große Straße, große See'],
])('marks %o', (highlight, expected) => {
  expect(marked({ text: 'Große Straße, große See', highlight })).toBe(expected)
})

test('has the markup of StyledText, when fresh and after updates', () => {
  const letters = fc.constantFrom('a', 'A', 'é', 'e\u0301', ' ', '<', '👩‍👩‍👦', 'b'.repeat(130))
  const string = (maxLength) => fc.string({ unit: letters, maxLength })
  const props = fc.record({
    text: string(8),
    highlight: fc.oneof(
      string(2),
      fc.array(string(2), { maxLength: 3 }),
      fc.constantFrom(/a+/, /\s?/, null),
      fc.record({ start: fc.nat(9), length: fc.nat(4) }),
      fc.record({ search: string(3), wholeWord: fc.boolean(), splitWords: fc.boolean() }),
    ),
    activeIndex: fc.option(fc.integer({ min: -1, max: 2 })),
  })
  fc.assert(
    fc.property(fc.array(props, { minLength: 1, maxLength: 3 }), (steps) => {
      const [light, full] = [render(null), render(null)]
      for (const step of steps) {
        const [ours, theirs] = [<HighlightedText {...step} key="" />, <StyledText {...step} key="" />]
        expect(renderToStaticMarkup(ours)).toBe(renderToStaticMarkup(theirs))
        light.rerender(ours)
        full.rerender(theirs)
        expect(light.container.innerHTML).toBe(full.container.innerHTML)
      }
      light.unmount()
      full.unmount()
    }),
    { seed: 1851, numRuns: 200 },
  )
})

test('the current match is black on orange, and moving it keeps the marks', () => {
  const view = (activeIndex) => (
    <HighlightedText text="a cat, a cat" highlight={/cat/} activeIndex={activeIndex} />
  )
  const { container, rerender } = render(view(0))
  const [first, second] = container.querySelectorAll('mark')
  rerender(view(1))
  expect(container.querySelector('[aria-current]')).toBe(second)
  expect([first.style.color, second.style.color, second.style.backgroundColor]).toEqual([
    '',
    'rgb(0, 0, 0)',
    'rgb(255, 150, 50)',
  ])
})

test('moving the current match does not call `normalize` again', () => {
  const normalize = vi.fn((text) => text)
  const view = (activeIndex) => (
    <HighlightedText text="a cat, a cat" highlight={{ search: 'cat', normalize }} activeIndex={activeIndex} />
  )
  const { container, rerender } = render(view(0))
  expect(normalize).toHaveBeenCalled()
  normalize.mockClear()
  rerender(view(1))
  expect(container.querySelector('[aria-current]').dataset.match).toBe('1')
  expect(normalize).not.toHaveBeenCalled()
})

test('takes children, the props of a span and a ref', () => {
  const ref = createRef()
  render(
    <HighlightedText ref={ref} className="row" highlight="b">
      {'<b>'}
    </HighlightedText>,
  )
  expect(ref.current.outerHTML).toBe(
    '<span class="row"><span>&lt;</span><mark data-match="0">b</mark><span>&gt;</span></span>',
  )
})

test('shows nothing for no text, and names a prop of the wrong type', () => {
  expect(marked({ text: null, highlight: 'a' })).toBe('')
  expect(() => marked({ text: <b>a</b> })).toThrow(/`text` takes a string/)
  expect(() => marked({ children: ['a', 'b'] })).toThrow(/`children` takes a string/)
  expect(() => marked({ text: 'a', highlight: 5 })).toThrow(/`highlight` takes/)
  expect(() => marked({ text: 'a', highlight: { quote: 'a' } })).toThrow(TypeError)
})
