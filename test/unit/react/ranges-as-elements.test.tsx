import { fireEvent, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { attributed, computeRuns, defineStyle, RichText, StyledText, useStyledRuns } from 'styled-text'
import { linkify } from 'styled-text/links'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { html, red, takeMessages } from '../../support/helpers'

const SIGNS = { U: '⟦⟧', A: '[]', MARK: '«»', Q: '{}', STRONG: '**', B: '<>', P: '¶¶' }

/** The text under `node`, with a pair of signs for each element that matters. A button is in parentheses. */
function signed(node) {
  if (!node.tagName) return node.data
  const [open = '', close = ''] = node.matches('[role=button]') ? '()' : (SIGNS[node.tagName] ?? '')
  return open + Array.from(node.childNodes, signed).join('') + close
}

function shape(element) {
  const container = document.createElement('div')
  container.innerHTML = renderToStaticMarkup(element)
  return signed(container)
}

const u = (at, more) => ({ at, render: <u />, ...more })
const link = (at) => ({ at, style: { link: '/' } })
const onClick = () => {}
const button = (at) => ({ at, style: { onClick } })
const quoted = defineStyle('quoted', (children) => <q>{children}</q>)
const custom = (at) => ({ at, style: quoted(true) })

function Counter({ children }) {
  const [count, setCount] = useState(0)
  return (
    <button data-count={count} onClick={() => setCount(count + 1)}>
      {children}
    </button>
  )
}

describe('nesting', () => {
  test.each([
    ['Bank of England', [u('England'), u('Bank of England')], '⟦Bank of ⟦England⟧⟧'],
    ['New York Times Square', [u('Times Square'), u('New York Times')], '⟦New York ⟦Times⟧⟧⟦ Square⟧'],
    ['ab', [u(/\w/)], '⟦a⟧⟦b⟧'],
    ['a b c', [link('a b c'), u('b')], '[a ⟦b⟧ c]'],
    ['a b c', [link('b c'), u('a b')], '⟦a ⟧[⟦b⟧ c]'],
    ['a b c', [button('a b'), u('b c')], '(a ⟦b⟧)⟦ c⟧'],
    ['a b c', [custom('b'), u('a b c')], '⟦a {b} c⟧'],
    ['a', [custom('a'), button('a'), link('a'), u('a')], '⟦[({a})]⟧'],
    ['a', [u('a', { style: { link: '/', strong: true } })], '⟦*[a]*⟧'],
    // The link has to stay outside the button, which contains the range.
    ['a b c d e', [link('c'), button('a b c d e'), u('b c d')], '(a ⟦b ⟧)[(⟦c⟧)](⟦ d⟧ e)'],
    ['a b c d e', [u('a b c'), u('b c d e'), link('c d')], '⟦a ⟦b ⟧⟧[⟦⟦c⟧⟧⟦ d⟧]⟦ e⟧'],
    ['a b c', [{ at: 'a b c', style: { strong: true } }, u('b')], '*a ⟦b⟧ c*'],
    ['👩‍💻!', [u({ start: 1, end: 2 })], '⟦👩‍💻⟧!'],
  ])('in %j, case %#', (text, ranges, expected) => {
    expect(shape(<StyledText text={text} ranges={ranges} />)).toBe(expected)
  })

  test('a link inside and a match across leave one element', () => {
    const ranges = [u('a b c'), link('b')]
    expect(shape(<StyledText text="a b c d" ranges={ranges} highlight="c d" />)).toBe('⟦a [b] «c»⟧« d»')
  })

  test('with the same start and end, the earlier entry goes outside', () => {
    const ranges = [
      { at: 'a', render: <i /> },
      { at: 'a', render: <b />, style: red },
    ]
    expect(html({ text: 'a', ranges })).toBe('<i><b><span style="color:red">a</span></b></i>')
  })

  test('passages nest as wholes, in each block that they cover', () => {
    const ranges = [{ at: { quote: 'two three' }, render: <q /> }, u({ quote: 'one two three four' })]
    expect(shape(<Markdown ranges={ranges}>{'one two\n\nthree\n\nfour'}</Markdown>)).toBe(
      '¶⟦one {two}⟧¶¶⟦{three}⟧¶¶⟦four⟧¶',
    )
  })

  test("the user's elements stay where they are", () => {
    expect(
      shape(
        <StyledText ranges={[u('b c')]}>
          a b <b>c d</b>
        </StyledText>,
      ),
    ).toBe('a ⟦b ⟧<⟦c⟧ d>')
  })

  test('a colour from further out is declared again inside, over what the element sets', () => {
    const ranges = [
      { at: 'a b', style: { link: '/', ...red } },
      { at: 'b', render: <mark /> },
    ]
    expect(html({ text: 'a b', ranges })).toContain('<mark><span style="color:red">b</span></mark>')
  })

  test('an element that takes no children loses no text', () => {
    expect(html({ text: 'a', ranges: [{ at: 'a', render: <br /> }] })).toBe(
      '<br/><span data-st-start="0">a</span>',
    )
  })
})

describe('a function', () => {
  const told = (children, { text, start, end, isFirst, isLast }) => (
    <u>
      {isFirst && `${start}:${text}:${end} `}
      {children}
      {isLast && '!'}
    </u>
  )

  test('is told of the whole range, and which piece is first and last', () => {
    const ranges = ['New York Times', 'Times Square'].map((at) => ({ at, render: told }))
    expect(shape(<StyledText text="New York Times Square" ranges={ranges} />)).toBe(
      '⟦0:New York Times:14 New York ⟦9:Times Square:21 Times⟧!⟧⟦ Square!⟧',
    )
  })

  test('has one first and one last piece across blocks', () => {
    const ranges = [{ at: { quote: 'two three four' }, render: told }]
    expect(shape(<Markdown ranges={ranges}>{'one two\n\nthree\n\nfour five'}</Markdown>)).toBe(
      '¶one ⟦4:two:7 two⟧¶¶⟦three⟧¶¶⟦four!⟧ five¶',
    )
  })

  test('has them where the ends of its range have no room for an element', () => {
    const list = (
      <ul>
        {' '}
        <li>a</li> <li>b</li>{' '}
      </ul>
    )
    expect(shape(<StyledText as="div" text={list} ranges={[{ at: { start: 0 }, render: told }]} />)).toBe(
      ' ⟦0: a b :5 a⟧ ⟦b!⟧ ',
    )
  })

  test('counts in the text as shown', () => {
    const view = (
      <StyledText text="x b" ranges={[{ at: 'b', render: told }]} replacements={{ x: () => 'aaa' }} />
    )
    expect(shape(view)).toBe('aaa ⟦4:b:5 b!⟧')
  })
})

describe('no link of ours lies in or around an <a> from `render`', () => {
  const element = <a href="/own" />
  test.each([
    ['an element', element],
    ['a function', (children) => <a href="/own">{children}</a>],
    [
      'a function that goes deeper',
      (children) => (
        <i>
          <a href="/own">
            <em>{children}</em>
          </a>
        </i>
      ),
    ],
  ])('%s', (_, anchor) => {
    const view = (text, at) => <StyledText text={text} ranges={[{ at, render: anchor }]} />
    const { container, rerender } = render(view(linkify('see example.com now'), 'see example.com'))
    expect(signed(container)).toBe('[see example.com] now')
    rerender(view(linkify('see example.com now!'), 'see example.com'))
    expect(signed(container)).toBe('[see example.com] now!')
    rerender(view(attributed('a b c', { link: '/' }), 'b'))
    expect(signed(container)).toBe('[a ][b][ c]')
  })
})

describe('identity', () => {
  test('a focused button stays the one that it was as a colour grows over it', () => {
    const report = vi.fn()
    const view = (end) => (
      <StyledText
        text="one two three"
        ranges={[
          { at: /\w+/, style: { onClick: (_, { text }) => report(text) } },
          { at: { start: 0, end }, style: { color: 'grey' } },
        ]}
      />
    )
    const { rerender } = render(view(0))
    const two = screen.getByRole('button', { name: 'two' })
    two.focus()
    rerender(view(4))
    rerender(view(8))
    fireEvent.keyDown(document.activeElement, { key: 'Enter' })
    expect([document.activeElement, report.mock.calls]).toEqual([two, [['two']]])
  })

  test.each([
    ['StyledText', (text, ranges) => <StyledText text={text} ranges={ranges} />],
    [
      'a box with JSX',
      (text, ranges) => (
        <StyledText as="p" ranges={ranges}>
          <b>{text}</b>
        </StyledText>
      ),
    ],
    [
      'a nested StyledText',
      (text, ranges) => (
        <StyledText>
          <StyledText text={text} ranges={ranges} />
        </StyledText>
      ),
    ],
    ['Markdown', (text, ranges) => <Markdown ranges={ranges}>{`**${text} more** and **more**`}</Markdown>],
    ['RichText', (text, ranges) => <RichText blocks={[{ type: 'paragraph', text }]} ranges={ranges} />],
  ])('in %s, an id keeps its count, focus and node as entries and text change', (_, view) => {
    const [one, two] = ['one', 'two'].map((word) => ({ id: word, at: word, render: <Counter /> }))
    const { rerender } = render(view('one two', [two]))
    const node = screen.getByRole('button')
    node.focus()
    fireEvent.click(node)
    rerender(view('one two', [one, two]))
    rerender(view('six one two', [one, two]))
    rerender(view('two one', [two, one]))
    rerender(view('two', [one, two]))
    expect([document.activeElement, node.dataset.count, node.textContent]).toEqual([node, '1', 'two'])
  })

  test.each([{ link: '/' }, { onClick }, quoted(true)])('an id names the element of %j', (style) => {
    const view = (text, ...words) => (
      <StyledText text={text} ranges={words.map((at) => ({ id: at, at, style }))} />
    )
    const { container, rerender } = render(view('one two', 'two'))
    const elements = () => container.querySelectorAll('a, [role=button], q')
    const [two] = elements()
    rerender(view('six one two', 'one', 'two', 'six'))
    expect(elements()[2]).toBe(two)
  })

  test.each([
    ['an item', '- a\n- two', '- z\n- a\n- two'],
    ['a row', '|h|i|\n|-|-|\n|a|two|', '|h|i|\n|-|-|\n|a|z|\n|a|two|'],
  ])('a range stays mounted as %s comes and goes above it', (_, first, second) => {
    const view = (source) => (
      <Markdown ranges={[{ id: 1, at: 'two', render: <Counter /> }]}>{source}</Markdown>
    )
    const { rerender } = render(view(first))
    const node = screen.getByRole('button')
    for (const source of [second, first]) {
      rerender(view(source))
      expect(screen.getByRole('button')).toBe(node)
    }
  })

  test('a rendered range stays mounted as replacements come and go around it', () => {
    const replacements = { ':)': () => <svg /> }
    const ranges = ['one', 'two'].map((at) => ({ id: at, at, render: <Counter /> }))
    const view = (text) => <StyledText as="p" text={text} ranges={ranges} replacements={replacements} />
    const { rerender } = render(view('one two'))
    const before = screen.getAllByRole('button')
    for (const text of ['one :) two', ':) one two :)', 'one two']) {
      rerender(view(text))
      expect(screen.getAllByRole('button').map((node) => before.indexOf(node))).toEqual([0, 1])
    }
  })

  test('entries with no id go by their count, also when one lands where another was', () => {
    const view = (text) => (
      <StyledText text={text} ranges={['one', 'two'].map((at) => ({ at, render: <Counter /> }))} />
    )
    const { rerender } = render(view('one two'))
    fireEvent.click(screen.getByRole('button', { name: 'two' }))
    rerender(view('six one two'))
    expect(screen.getAllByRole('button').map(({ dataset }) => dataset.count)).toEqual(['0', '1'])
  })

  test('two entries with one id draw a warning, and both render', () => {
    const { container } = render(
      <StyledText text="a b" ranges={[u('a', { id: 1 }), u('b', { id: 1 }), u('b', { id: '1' })]} />,
    )
    expect([signed(container), takeMessages('warn')]).toEqual([
      '⟦a⟧ ⟦⟦b⟧⟧',
      [expect.stringContaining('the id "1"')],
    ])
  })

  test('an id of another type is ignored, and none keeps equal neighbours apart', () => {
    const ranges = [
      { id: {}, at: 'a', style: red },
      { id: 2, at: 'b', style: red },
      { id: {}, at: 'a' },
    ]
    expect(computeRuns({ text: 'ab', ranges })).toEqual([{ text: 'ab', start: 0, end: 2, style: red }])
    expect(
      shape(
        <StyledText
          text="ab"
          ranges={[
            { ...link('a'), id: 1 },
            { ...link('b'), id: 2 },
          ]}
        />,
      ),
    ).toBe('[ab]')
  })

  test('a run has the ids of the entries with `render` or no `style`, outermost first', () => {
    const ranges = [
      { id: 0, at: 'b' },
      u('ab', { id: 'outer' }),
      { id: 'styled', at: 'abc', style: red },
      u('c'),
    ]
    expect(computeRuns({ text: 'abcd', ranges }).map(({ ids }) => ids)).toEqual([
      ['outer'],
      ['outer', 0],
      undefined,
      undefined,
    ])
    expect(html({ text: 'abc', ranges: [{ id: 0, at: 'b' }] })).toBe('abc')
  })
})

describe('a change costs what it touches', () => {
  const text = 'word '.repeat(1000)
  const entries = (make) =>
    Array.from({ length: 1000 }, (_, id) => ({ id, at: { start: id * 5, length: 4 }, ...make(id) }))

  test.each([
    ['StyledText', (props) => <StyledText {...props} />],
    [
      'RichText',
      ({ text, ranges, ...rest }) => (
        <RichText blocks={[{ type: 'paragraph', text }]} ranges={() => ranges} {...rest} />
      ),
    ],
  ])('in %s, only the components that it concerns run', (_, view) => {
    const Word = vi.fn(({ children }) => <i>{children}</i>)
    const ranges = (active) => entries((id) => ({ render: <Word isActive={id === active} /> }))
    const { rerender } = render(view({ text, ranges: ranges(-1), highlight: 'or' }))
    const runsFor = (props) => {
      Word.mockClear()
      rerender(view({ text, ranges: ranges(7), highlight: 'or', ...props }))
      return Word.mock.calls.length
    }
    expect(runsFor({})).toBe(1)
    expect(runsFor({ ranges: ranges(7).toSpliced(500, 1) })).toBe(0)
    expect(runsFor({})).toBe(1)
    expect(runsFor({ text: `${text}and more` })).toBe(0)
    expect(runsFor({ activeIndex: 3 })).toBe(1)
    expect(runsFor({ activeIndex: 900 })).toBe(2)
    expect(runsFor({ activeIndex: 900, onLinkClick: () => {} })).toBe(0)
  })

  test('a new ref is a change, also where both are empty', () => {
    const refs = [{ current: null }, { current: null }]
    const view = (ref) => <StyledText text="a" ranges={[{ at: 'a', render: <u ref={ref} /> }]} />
    const { rerender } = render(view(refs[0]))
    rerender(view(refs[1]))
    expect(refs.map(({ current }) => current?.tagName)).toEqual([undefined, 'U'])
  })

  test('a <Markdown> with equal props does no work, and takes a new ref', () => {
    const refs = [{ current: null }, { current: null }]
    const onRender = vi.fn()
    const stable = {
      get copy() {
        onRender()
        return 'Copy'
      },
    }
    const view = (ref) => (
      <Markdown ref={ref} labels={stable} ranges={[u('a')]}>
        a
      </Markdown>
    )
    const { rerender } = render(view(refs[0]))
    expect(onRender).toHaveBeenCalled()
    onRender.mockClear()
    rerender(view(refs[0]))
    expect(onRender).not.toHaveBeenCalled()
    rerender(view(refs[1]))
    expect(refs.map(({ current }) => current?.tagName)).toEqual([undefined, 'DIV'])
  })

  test('a new function is a change, and a stable one is not', () => {
    const stable = vi.fn((children) => children)
    const view = (other) => (
      <StyledText
        text="a b"
        ranges={[
          { at: 'a', render: stable },
          { at: 'b', render: () => other },
        ]}
      />
    )
    const { container, rerender } = render(view('x'))
    rerender(view('y'))
    expect([container.textContent, stable.mock.calls.length]).toEqual(['a y', 1])
  })

  test('useStyledRuns keeps each run that is not touched, also one that a builder made', () => {
    let runs
    const replacements = [{ at: { start: 4, end: 5 }, build: () => <br /> }]
    const Probe = (options) => {
      const own = useStyledRuns({ ...options, replacements })
      return <i ref={() => void (runs = own)} />
    }
    const ranges = (active) => entries((id) => ({ style: { color: id === active ? 'red' : 'blue' } }))
    const { rerender } = render(<Probe text={text} ranges={ranges(-1)} />)
    const fresh = (element) => {
      const before = new Set(runs)
      rerender(element)
      return runs.filter((run) => !before.has(run)).map((run) => run.text)
    }
    expect(fresh(<Probe text={text} ranges={ranges(500)} />)).toEqual(['word'])
    expect(fresh(<Probe text={`${text}end`} ranges={ranges(500)} />)).toEqual([' end'])
  })
})

describe('bad input', () => {
  test('a component in place of its element draws a warning', () => {
    const Label = ({ children }) => <b>{children}</b>
    html({ text: 'a', ranges: [{ at: 'a', render: Label }] })
    expect(takeMessages('warn')).toEqual([expect.stringContaining('pass `<Label />`')])
  })

  test.each(['mark', true, {}])('%j as `render` is a TypeError that names it', (value) => {
    expect(() => html({ text: 'a', ranges: [{ at: 'a', render: value }] })).toThrow(
      /ranges\.render.*an element or a function/,
    )
  })

  test.each([false, null, undefined, 0, ''])('%j as `render` is none', (value) => {
    expect(html({ text: 'a', ranges: [{ at: 'a', render: value }] })).toBe('a')
  })

  test.each([
    [100, 100],
    [101, 0],
    [50_000, 0],
  ])('of %i ranges that nest, %i are rendered, and the text and its styles stay', (count, shown) => {
    const markup = html({ text: 'a', ranges: [...Array(count).fill(u('a')), { at: 'a', style: red }] })
    expect([markup.split('<u>').length - 1, takeMessages('error').length]).toEqual([shown, shown ? 0 : 1])
    expect(markup).toContain('<span style="color:red">a</span>')
  })
})
