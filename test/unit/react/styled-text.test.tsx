import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { createRef, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { attributed, defineStyle, StyledText, useStyledRuns } from 'styled-text'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test, vi } from 'vitest'
import { bold, html, links, red, runsOf } from '../../support/helpers'

const bare = (props) => html(props).replace(/<\/?span>/g, '')

test('native props and the ref go to the one root', () => {
  const ref = createRef()
  const { container } = render(
    <StyledText as="p" ref={ref} id="x" className="c" style={{ margin: 0 }} text="<b>" textStyle={red} />,
  )
  expect(container.innerHTML).toBe('<p id="x" class="c" style="color: red; margin: 0px;">&lt;b&gt;</p>')
  expect(ref.current).toBe(container.firstChild)
})

test('null shows nothing, and zero shows', () => {
  expect(html({ text: null })).toBe('')
  expect(html({ text: 0 })).toBe('0')
})

test('a shared style sits once around its runs', () => {
  expect(html({ text: attributed('abcd').style(red, 'abc').style(bold, 'b') })).toBe(
    '<span style="color:red"><span>a</span><span style="font-weight:700">b</span><span>c</span></span><span>d</span>',
  )
})

test('layers nest as host, link, button, custom style, match', () => {
  const box = defineStyle('box', (children) => <u>{children}</u>)
  const ranges = [box(), { onClick() {} }, { link: '/' }].map((style) => ({ at: 'x', style }))
  const { container } = render(
    <StyledText ranges={ranges} highlight="x">
      <b>x</b>
    </StyledText>,
  )
  expect(container.querySelector('b > a > [role=button] > u > mark').textContent).toBe('x')
})

test('a link and a match stay one element while styles change, and the match splits where they cross', () => {
  expect(bare({ text: markdown('[a**bc**d](/)e'), highlight: 'cde' })).toBe(
    '<a href="/">a<strong>b</strong><mark data-match="0"><strong>c</strong>d</mark></a><mark data-match="0">e</mark>',
  )
})

test('a mark lies on a background without splitting it', () => {
  const { container } = render(
    <StyledText text="a pill" ranges={[{ at: 'pill', style: { backgroundColor: 'pink' } }]} highlight="pi" />,
  )
  expect([...container.querySelectorAll('[style*=pink]')].map((element) => element.textContent)).toEqual([
    'pill',
  ])
})

describe('links', () => {
  test.each([
    'https://a.com',
    'HTTP://a.com',
    'mailto:a@b.c',
    'tel:1',
    'sms:1',
    '/a:b',
    '#x',
    '?a=b:c',
    '//a.com',
  ])('%s is allowed', (link) => {
    expect(html({ text: attributed('a', { link }) })).toContain('<a href')
  })

  test.each([
    'javascript:x',
    ' JaVa\nScript:x',
    '\x01javascript:x',
    'data:text/html,x',
    'file:///x',
    'myapp:x',
  ])('%j is text', (link) => {
    expect(html({ text: attributed('a', { link }), linkSchemes: ['javascript'] })).toBe('a')
    expect(links(attributed('a', { link }))).toEqual([])
  })

  test('linkSchemes allows more, also on a nested text', () => {
    const text = attributed('a', { link: 'myapp://x' })
    expect(html({ text, linkSchemes: ['MyApp'] })).toBe('<a href="myapp://x">a</a>')
    expect(bare({ children: [text, <StyledText key="" text={text} linkSchemes={['myapp']} />] })).toBe(
      'a<a href="myapp://x">a</a>',
    )
  })

  test('none goes inside another', () => {
    const textStyle = { link: '/outer' }
    expect(
      bare({
        children: [
          'a',
          <a key="" href="/own">
            b
          </a>,
        ],
        textStyle,
      }),
    ).toBe('<a href="/outer">a</a><a href="/own">b</a>')
    expect(html({ as: 'a', text: 'a', textStyle })).toBe('a')
  })

  test('a click can be intercepted, through a component of one’s own', () => {
    const onLinkClick = vi.fn((event) => event.preventDefault())
    render(
      <StyledText
        text={markdown('go [**he**re](/x)')}
        onLinkClick={onLinkClick}
        components={{ a: (props) => <a data-own {...props} /> }}
      />,
    )
    expect(fireEvent.click(screen.getByRole('link'))).toBe(false)
    expect(screen.getByRole('link').dataset.own).toBe('true')
    expect(onLinkClick.mock.calls[0][1]).toEqual({ url: '/x', text: 'here', start: 3, end: 7 })
  })
})

test('each selected range is its own button', () => {
  const onClick = vi.fn()
  render(
    <StyledText
      text="abab"
      ranges={[
        { at: 'ab', style: { onClick } },
        { at: 'b', style: bold },
      ]}
    />,
  )
  for (const button of screen.getAllByRole('button')) fireEvent.click(button)
  expect(onClick.mock.calls.map(([, stretch]) => stretch)).toEqual([
    { text: 'ab', start: 0, end: 2 },
    { text: 'ab', start: 2, end: 4 },
  ])
})

test('components replace each inline element', () => {
  const tags = ['mark', 'strong', 'em', 'code', 'del', 'img']
  const components = Object.fromEntries(
    tags.map((tag) => [tag, ({ children }) => <i title={tag}>{children}</i>]),
  )
  const { container } = render(
    <StyledText text={markdown('x **a** *b* `c` ~~d~~ ![e](/e)')} highlight="x" components={components} />,
  )
  expect([...container.querySelectorAll('i')].map(({ title }) => title)).toEqual(tags)
})

describe('JSX children', () => {
  function Counter({ name }) {
    const [count, setCount] = useState(0)
    return (
      <button onClick={() => setCount(count + 1)}>
        {name}
        {count}
      </button>
    )
  }

  test('a nested text is flattened, and the inner style wins', () => {
    const children = [
      'a',
      <StyledText key="" textStyle={red} ranges={[{ at: { start: 1 }, style: bold }]}>
        bc
      </StyledText>,
    ]
    expect(runsOf({ children, textStyle: { color: 'blue' } }).map(({ style }) => style)).toEqual([
      { color: 'blue' },
      red,
      { ...red, ...bold },
    ])
  })

  test('a nested text keeps its class, ref and handlers', () => {
    const [ref, onClick, onLinkClick] = [createRef(), vi.fn(), vi.fn((event) => event.preventDefault())]
    render(
      <StyledText highlight="ab">
        a
        <StyledText
          className="in"
          ref={ref}
          onClick={onClick}
          onLinkClick={onLinkClick}
          textStyle={{ link: '/' }}
        >
          bc
        </StyledText>
      </StyledText>,
    )
    fireEvent.click(screen.getByRole('link'))
    expect([
      ref.current.className,
      ref.current.textContent,
      ref.current.querySelector('mark').textContent,
    ]).toEqual(['in', 'bc', 'b'])
    expect([onClick.mock.calls.length, onLinkClick.mock.calls.length]).toEqual([1, 1])
  })

  test('any other element is one character, and an svg is left alone', () => {
    const icon = (
      <svg>
        <title>x</title>
      </svg>
    )
    const runs = runsOf({ children: ['a', icon, icon, <b key="">c</b>] })
    expect(runs.map(({ text, node, hosts }) => [text, node, hosts?.length])).toEqual([
      ['a', undefined, undefined],
      ['\ufffc', icon, undefined],
      ['\ufffc', icon, undefined],
      ['c', undefined, 1],
    ])
    expect(bare({ children: [icon, '\u0301', <i key="">{''}</i>], highlight: 'x' })).toBe(
      '<svg><title>x</title></svg>\u0301<i></i>',
    )
  })

  test('elements keep their state while the query, the ranges and the text change', () => {
    const view = (lead, highlight, at) => (
      <StyledText highlight={highlight} ranges={[{ at, style: { ...red, strong: true } }]}>
        {lead}
        <Counter name="a" /> two{' '}
        <b>
          three <Counter name="b" />
        </b>
      </StyledText>
    )
    const { container, rerender } = render(view('one ', '', null))
    const host = container.querySelector('b')
    for (const button of screen.getAllByRole('button')) fireEvent.click(button)
    for (const next of [
      view('one ', 'e', null),
      view('', /.+/, /./),
      view('longer one ', 'two th', { start: 2 }),
    ]) {
      rerender(next)
      expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual(['a1', 'b1'])
      expect(container.querySelector('b')).toBe(host)
    }
  })

  test('keyed elements keep their state when reordered, and keys may repeat between lists', () => {
    const view = (names) => (
      <StyledText>
        {names.map((name) => (
          <Counter key={name} name={name} />
        ))}
        {[<Counter key="a" name="z" />]}
      </StyledText>
    )
    const { container, rerender } = render(view(['a', 'b']))
    fireEvent.click(screen.getByText('a0'))
    rerender(view(['b', 'a']))
    expect(container.textContent).toBe('b0a1z0')
  })
})

describe('useStyledRuns', () => {
  test('does no work for equal inline props', () => {
    const at = vi.fn(() => 'a')
    const { result, rerender } = renderHook(
      (flags) =>
        useStyledRuns({
          text: ['a', markdown('**b**')],
          textStyle: [{ css: { top: 1 } }],
          ranges: [{ at, style: { ...red } }],
          highlight: [new RegExp('B', flags)],
        }),
      { initialProps: 'i' },
    )
    const first = result.current
    rerender('i')
    expect(result.current).toBe(first)
    expect(at).toHaveBeenCalledTimes(1)
    rerender('')
    expect([first[1].matchIndex, result.current[1].matchIndex]).toEqual([0, undefined])
  })

  test('compares functions and elements by identity', () => {
    const { result, rerender } = renderHook((options) => useStyledRuns(options), {
      initialProps: { text: [<br key="" />] },
    })
    const node = <br key="" />
    rerender({ text: [node] })
    expect(result.current[0].node).toBe(node)
    for (const onClick of [() => {}, () => {}]) {
      rerender({ text: 'a', textStyle: { onClick } })
      expect(result.current[0].style.onClick).toBe(onClick)
    }
  })
})

test('moving activeIndex runs no search and changes two marks', () => {
  const highlight = vi.fn(() => 'a')
  const view = (activeIndex) => (
    <StyledText text="a b a b a b a" highlight={highlight} activeIndex={activeIndex} />
  )
  const { container, rerender } = render(view(0))
  const observer = new MutationObserver(() => {})
  observer.observe(container, { subtree: true, childList: true, attributes: true, characterData: true })
  rerender(view(2))
  expect(new Set(observer.takeRecords().map(({ target }) => target.dataset.match))).toEqual(
    new Set(['0', '2']),
  )
  expect(highlight).toHaveBeenCalledTimes(1)
})

test.each([
  ['row', ''],
  ['long text', ' …'.repeat(200)],
])('a %s follows the query and the active match as they change', (_, padding) => {
  const view = (highlight, activeIndex) => (
    <StyledText text={`Crème and cream${padding}`} highlight={highlight} activeIndex={activeIndex} />
  )
  const { container, rerender } = render(view('x'))
  const marks = (highlight, activeIndex) => {
    rerender(view(highlight, activeIndex))
    expect(container.textContent).toBe(`Crème and cream${padding}`)
    return [...container.querySelectorAll('mark')].map(
      (mark) => mark.textContent + (mark.hasAttribute('aria-current') ? '!' : ''),
    )
  }
  expect(marks('cre', 0)).toEqual(['Crè!', 'cre'])
  const [first] = container.querySelectorAll('mark')
  expect(marks('cre', 1)).toEqual(['Crè', 'cre!'])
  expect(marks('cre', null)).toEqual(['Crè', 'cre'])
  expect(marks('crem', 1)).toEqual(['Crèm'])
  expect(container.querySelector('mark')).toBe(first)
  expect(marks('cremx', 0)).toEqual([])
  expect(marks(['and', 'cr'], 1)).toEqual(['Cr', 'and!', 'cr'])
})

test('the server’s markup hydrates', () => {
  const view = (
    <StyledText
      text={markdown('👩‍👩‍👦 **a**\n[b](/b) é')}
      textStyle={{ font: 'title', underline: true }}
      highlight="e"
      activeIndex={0}
    />
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(view)
  const [before, onRecoverableError] = [container.innerHTML, vi.fn()]
  act(() => void hydrateRoot(container, view, { onRecoverableError }))
  expect(container.innerHTML).toBe(before)
  expect(onRecoverableError).not.toHaveBeenCalled()
})
