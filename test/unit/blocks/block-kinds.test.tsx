import { render, screen } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, computeRuns, concat, findMatches, RichText, StyledText } from 'styled-text'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { html } from '../../support/helpers'

const paragraph = (text) => ({ type: 'paragraph', text })
const object = (kind) => ({ version: 1, text: '\ufffc', ranges: [{ start: 0, end: 1, ...kind }] })
const formula = (tex, display = false) => object({ formula: { tex, display } })
const texts = (root, selector) =>
  Array.from(root.querySelectorAll(selector), ({ textContent }) => textContent)

describe('an alert', () => {
  const alert = (kind) => ({ type: 'quote', alert: kind, blocks: [paragraph('A note')] })

  test('has a title that a search passes over', () => {
    const blocks = ['note', 'tip', 'important', 'warning', 'caution'].map(alert)
    const { container } = render(<RichText blocks={blocks} highlight="note" />)
    expect(texts(container, '[role=note] > .st-alert-title').join()).toBe(
      'Note,Tip,Important,Warning,Caution',
    )
    expect(texts(container, 'mark')).toEqual(Array(5).fill('note'))
    expect(findMatches(blocks, 'note')[0]).toEqual({ start: 2, end: 6, path: [0, 0] })
  })

  test.each(['other', 'constructor', 5])('of the kind %j is a quote', (kind) => {
    const { container } = render(<RichText blocks={[alert(kind)]} />)
    expect(texts(container, 'blockquote')).toEqual(['A note'])
  })
})

describe('labels', () => {
  const blocks = [
    { type: 'quote', alert: 'tip', blocks: [paragraph(attributed('1', { footnote: 1 }))] },
    { type: 'quote', alert: 'note', blocks: [] },
    { type: 'details', summary: '', blocks: [] },
    { type: 'code', text: 'a' },
    { type: 'footnotes', items: [[paragraph('b')]] },
  ]
  const CodeBlock = ({ labels }) => <output>{`${labels.copy} ${labels.copied}`}</output>
  const view = (labels) => <RichText blocks={blocks} labels={labels} components={{ CodeBlock }} />

  test('replace each word of ours, and the rest stay in English', () => {
    const { container, rerender } = render(view())
    const words = () =>
      [
        ...texts(container, '.st-alert-title, summary, output'),
        container.querySelector('li > a').ariaLabel,
      ].join()
    expect(words()).toBe('Tip,Note,Details,Copy Copied,Back to reference 1')
    rerender(
      view({
        tip: 'Tipp',
        note: undefined,
        details: 'Mehr',
        copy: 'Kopieren',
        backToReference: (n) => `Zu ${n}`,
      }),
    )
    expect(words()).toBe('Tipp,Note,Mehr,Kopieren Copied,Zu 1')
  })

  test.each([
    ['de', /`labels` takes an object/],
    [['Tipp'], /`labels` takes an object/],
    [{ tip: 5 }, /`labels.tip` takes a string/],
    [{ backToReference: 'Back' }, /`labels.backToReference` takes a function/],
  ])('%j is a TypeError', (labels, message) => {
    expect(() => renderToStaticMarkup(view(labels))).toThrow(message)
  })
})

describe('details', () => {
  const details = (summary, ...blocks) => ({ type: 'details', summary, blocks })
  const blocks = [
    details('a cat', paragraph('cat cat'), details('b', paragraph('cat'))),
    details('c', paragraph('d')),
  ]
  const view = (activeIndex, props) => (
    <RichText blocks={blocks} highlight="cat" activeIndex={activeIndex} {...props} />
  )
  const states = (root) => Array.from(root.querySelectorAll('details'), ({ open }) => open)

  test('count their summary as text 0', () => {
    expect(findMatches(blocks, 'cat').map(({ path }) => path.join('.'))).toEqual([
      '0.0',
      '0.1',
      '0.1',
      '0.2.1',
    ])
  })

  test('open for the current match if they hide it, and stay open', () => {
    const { container, rerender } = render(null)
    const seen = [null, 0, 1, 3, null].map((index) => (rerender(view(index)), states(container).join()))
    expect(seen).toEqual([
      'false,false,false',
      'false,false,false',
      'true,false,false',
      'true,true,false',
      'true,true,false',
    ])
  })

  test('open on the server, and under a component', () => {
    expect(renderToStaticMarkup(view(3)).match(/<details open/g)).toHaveLength(2)
    const { container } = render(view(1, { components: { details: (props) => <details {...props} /> } }))
    expect(states(container)).toEqual([true, false, false])
  })

  test('that the reader closed open for the next match, but not because their text grows', () => {
    const growing = (text, activeIndex) => view(activeIndex, { blocks: [details('a', paragraph(text))] })
    const { container, rerender } = render(growing('cat cat', 0))
    container.querySelector('details').open = false
    rerender(growing('cat cat and more', 0))
    expect(states(container)).toEqual([false])
    rerender(growing('cat cat and more', 1))
    expect(states(container)).toEqual([true])
  })

  test('that the reader opened stay open as they change', () => {
    const { container, rerender } = render(<RichText blocks={[details('a')]} />)
    container.querySelector('details').open = true
    rerender(<RichText blocks={[paragraph('new'), details('a', paragraph('b'))]} />)
    expect(states(container)).toEqual([true])
  })

  test('without blocks are a TypeError', () => {
    expect(() => findMatches([{ type: 'details', summary: 'a' }], 'a')).toThrow(/`details` with an array/)
  })
})

describe('a formula', () => {
  const text = concat('a ', formula('x^2'), formula('y', true))
  const Formula = ({ tex, display }) => <var>{`${tex} ${display}`}</var>

  test.each([
    ['StyledText', (components) => <StyledText text={text} components={components} />],
    [
      'a nested StyledText',
      (components) => <StyledText text={<StyledText text={text} components={components} />} />,
    ],
    ['RichText', (components) => <RichText blocks={[paragraph(text)]} components={components} />],
    [
      'Markdown',
      (components) => (
        <Markdown values={{ text }} components={components}>
          {'{text}'}
        </Markdown>
      ),
    ],
  ])('in %s goes to components.Formula, or else is code', (_, view) => {
    const { container, rerender } = render(view({ Formula }))
    expect(texts(container, '.st-formula > var')).toEqual(['x^2 false', 'y true'])
    rerender(view())
    expect(texts(container, '.st-formula > code')).toEqual(['x^2', 'y'])
    expect(texts(container, '.st-formula-display')).toEqual(['y'])
  })

  test('is one character, which a search does not look into', () => {
    expect(computeRuns({ text })[1]).toEqual({
      text: '\ufffc',
      start: 2,
      end: 3,
      style: {},
      formula: { tex: 'x^2', display: false },
    })
    expect(findMatches(text, 'x')).toEqual([])
  })

  test('keeps its node as a search comes and goes', () => {
    const view = (highlight) => <StyledText text={text} components={{ Formula }} highlight={highlight} />
    const { container, rerender } = render(view())
    const node = container.querySelector('var')
    rerender(view(/.+/))
    expect(container.querySelector('var')).toBe(node)
  })

  test('names the task that has no other words', () => {
    const items = [formula('x^2'), object({ image: { src: '/a', alt: 'A map' } })].map((item) => [
      paragraph(item),
    ])
    render(<RichText blocks={[{ type: 'list', items, checked: [true, false] }]} />)
    expect(screen.getAllByRole('checkbox').map(({ ariaLabel }) => ariaLabel)).toEqual(['x^2', 'A map'])
  })

  test('with no TeX, or a component that is none, is a TypeError', () => {
    expect(() => html({ text: formula(5) })).toThrow(/formulas with a string as their `tex`/)
    expect(() => html({ text, components: { Formula: true } })).toThrow(
      /`components.Formula` takes a component/,
    )
    expect(() => html({ text, components: { Formula: <Formula /> } })).toThrow(/`components.Formula`/)
  })
})

test.each(['kbd', 'sub', 'sup', 'small', 'ins'])('the key %s is that element, or its component', (tag) => {
  const text = attributed('a', { [tag]: true })
  expect(html({ text })).toBe(`<${tag}>a</${tag}>`)
  const component = vi.fn(({ children }) => children)
  render(<RichText blocks={[paragraph(text)]} components={{ [tag]: component }} />)
  expect(component).toHaveBeenCalledOnce()
})

test('an image takes only sizes as its width and height', () => {
  const image = (size) => html({ text: object({ image: { src: '/a', alt: '', ...size } }) })
  expect(image({ width: 80, height: '50%' })).toContain('width="80" height="50%"')
  expect(image({ width: '1;x', height: -1 })).not.toMatch(/(width|height)=/)
})

test('every kind of block and text survives JSON', () => {
  const text = concat(
    ...['kbd', 'sub', 'sup', 'small', 'ins'].map((key) => attributed(key, { [key]: true })),
    formula('x'),
    formula('y', true),
    object({ image: { src: '/a', alt: 'a', width: 80, height: '50%' } }),
  )
  const blocks = [
    { type: 'heading', level: 2, text, id: 'top', align: 'center' },
    { type: 'quote', alert: 'warning', blocks: [{ type: 'paragraph', text, align: 'right' }] },
    { type: 'details', summary: text, open: true, blocks: [{ type: 'table', head: [], rows: [[text]] }] },
  ]
  const stored = JSON.parse(JSON.stringify(blocks))
  expect(attributed(stored[0].text).runs).toEqual(text.runs)
  const markup = renderToStaticMarkup(<RichText blocks={stored} />)
  expect(markup).toBe(renderToStaticMarkup(<RichText blocks={blocks} />))
  expect(markup).toMatch(/<h2[^>]+id="top".*<details open.*<table[^>]*><tbody>/)
})

test('a passage that ends in an unchanged block gets a new number when a match arrives above it', () => {
  const below = [paragraph('the harbour was full'), paragraph('of small boats')]
  const view = (first) => (
    <RichText
      blocks={[paragraph(first), ...below]}
      highlight={['cat', { quote: 'was full of small boats' }]}
    />
  )
  const { container, rerender } = render(view('dog'))
  rerender(view('cat'))
  expect(Array.from(container.querySelectorAll('mark'), ({ dataset }) => dataset.match)).toEqual([
    '0',
    '1',
    '1',
  ])
})
