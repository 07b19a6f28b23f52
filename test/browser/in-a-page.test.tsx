import { render, screen } from '@testing-library/react'
import { Profiler } from 'react'
import { attributed, defineStyle, RichText, StyledText } from 'styled-text'
import { markdown, markdownBlocks } from 'styled-text/markdown'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf, skipIn, textNodes } from '../support/browser'

function translate(root) {
  for (const node of textNodes(root))
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: '¿' }))
}

test('updates survive page translation', () => {
  const starred = defineStyle('starred', (children) => (
    <i>
      {children}
      <hr />
    </i>
  ))
  const components = {
    a: ({ children, ...props }) => (
      <a {...props}>
        {children}
        <hr />
      </a>
    ),
  }
  const view = (source, highlight, at) => (
    <>
      <StyledText text={source} highlight={highlight} />
      <StyledText
        text={markdown(source)}
        highlight={highlight}
        ranges={[{ at, style: starred() }]}
        components={components}
      />
      <StyledText highlight={highlight}>
        <b>{source}</b> <img alt="" />
      </StyledText>
      <RichText blocks={markdownBlocks(`- ${source}`)} highlight={highlight} />
    </>
  )
  const { container, rerender } = render(view('one [two](/) **three**', '', null))
  for (const [highlight, at] of [
    ['t', null],
    ['wo', 'one'],
    ['n', 'one t'],
    ['', /./],
    ['e', null],
    ['', null],
  ]) {
    translate(container)
    rerender(view('one [two](/) **three**', highlight, at))
  }
  translate(container)
  rerender(view('four [five](/) **six**', '', null))
  expect(
    [...container.children].map(({ textContent }) =>
      textContent.replaceAll('¿', ' ').trim().replace(/ +/g, ' '),
    ),
  ).toEqual(['four [five](/) **six**', 'four five six', 'four [five](/) **six**', 'four five six'])
})

const width = (element) => element.getBoundingClientRect().width

test('no space is lost in a flex parent', () => {
  const { container } = render(
    <div style={{ display: 'flex' }}>
      <span>one two three</span>
      <StyledText text="one two three" highlight="two" />
    </div>,
  )
  const [plain, styled] = container.firstChild.children
  expect(width(styled)).toBeCloseTo(width(plain), 0)
})

test('a truncated cell stays one line', () => {
  const cell = {
    width: 80,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    lineHeight: '20px',
  }
  const { container } = render(
    <StyledText
      as="div"
      style={cell}
      text={markdown('a **long** line with [a link](/) in it')}
      highlight="line with"
    />,
  )
  expect(container.firstChild.offsetHeight).toBe(20)
  expect(container.firstChild.scrollWidth).toBeGreaterThan(80)
})

test('Arabic runs right to left and stays joined across a highlight', (context) => {
  skipIn(context, { webkit: 'it does not join letters across the edge of an element' })
  const word = 'المكتبة'
  const { container } = render(
    <p dir="rtl" style={{ fontSize: 40 }}>
      <span>{word}</span>
      <br />
      <StyledText text={word} highlight="كت" />
      <br />
      <span>{'الم\u200cكت\u200cبة'}</span>
    </p>,
  )
  const [joined, , styled, , broken] = container.firstChild.children
  expect(Math.abs(width(styled) - width(joined))).toBeLessThan(0.5)
  expect(Math.abs(width(broken) - width(joined))).toBeGreaterThan(5)
  expect(styled.firstChild.getBoundingClientRect().left).toBeGreaterThan(
    styled.lastChild.getBoundingClientRect().left,
  )
})

test('copying gives the plain text', async () => {
  const { container } = render(
    <>
      <StyledText text={markdown('**Crème** [brûlée](/) 👩‍👩‍👦\nnext')} highlight="me bru" />
      <textarea />
    </>,
  )
  await userEvent.click(holderOf('next'))
  getSelection().selectAllChildren(container.firstChild)
  await userEvent.copy()
  await userEvent.click(screen.getByRole('textbox'))
  await userEvent.paste()
  expect(screen.getByRole('textbox').value).toBe('Crème brûlée 👩‍👩‍👦\nnext')
})

test('an inline element sits on the baseline and wraps, and a resize costs no render', async () => {
  const onRender = vi.fn()
  const block = <span data-testid="block" style={{ display: 'inline-block', width: 30, height: 30 }} />
  const { container } = render(
    <Profiler id="text" onRender={onRender}>
      <p style={{ width: 400 }}>
        <StyledText text={attributed(['some words ', block], { color: 'red' })} />
        {block}
      </p>
    </Profiler>,
  )
  const bottoms = () =>
    screen.getAllByTestId('block').map((element) => element.getBoundingClientRect().bottom)
  const [ours, native] = bottoms()
  expect(ours).toBe(native)
  container.firstChild.style.width = '90px'
  await new Promise(requestAnimationFrame)
  expect(bottoms()[0]).toBeGreaterThan(ours)
  expect(onRender).toHaveBeenCalledTimes(1)
})
