import { render, screen } from '@testing-library/react'
import { RichText, StyledText } from 'styled-text'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, textNodes } from '../support/browser'
import { stories } from '../support/stories'

/** Where each character and each of the user's elements lies in `root`. */
function layout(root) {
  const origin = root.getBoundingClientRect()
  const range = new Range()
  const boxes = textNodes(root).flatMap((node) =>
    Array.from(node.data.matchAll(/\S/g), ({ index }) => {
      range.setStart(node, index)
      range.setEnd(node, index + 1)
      return range.getBoundingClientRect()
    }),
  )
  for (const element of root.querySelectorAll('.own')) boxes.push(element.getBoundingClientRect())
  return boxes.flatMap(({ left, top }) => [left - origin.left, top - origin.top])
}

const Grow = () => <i className="own" style={{ flex: 1, height: 9 }} />
const icon = <svg className="own" width={16} height={16} />

test.each([
  [
    'text beside an icon',
    <>
      {icon}Save the file{icon}
    </>,
  ],
  [
    'a component that grows',
    <>
      Save <Grow /> the file
    </>,
  ],
  [
    'white space between items',
    <>
      <b className="own">Save</b> <b className="own">the file</b>
    </>,
  ],
  [
    'a line break',
    <>
      Lots
      <br />
      of lines
    </>,
  ],
  [
    'a field that grows',
    <>
      the name
      <input className="own" style={{ flex: 1 }} />
      {icon}
    </>,
  ],
])('a flex row keeps its layout: %s', (_, children) => {
  addCss('.flex { display: flex; gap: 20px; align-items: center; width: 400px; font: 16px monospace }')
  const props = { highlight: 'the', ranges: [{ at: /Sa|\ufffc/, style: { color: 'red' } }] }
  const { container } = render(
    <>
      <div className="flex">{children}</div>
      <StyledText as="div" {...props}>
        <div className="flex">{children}</div>
      </StyledText>
      <StyledText as="div" className="flex" {...props}>
        {children}
      </StyledText>
    </>,
  )
  const [plain, ...styled] = Array.from(container.children, layout)
  // WebKit rounds the edges of a range outwards.
  for (const places of styled)
    expect(places.map((place, index) => Math.abs(place - plain[index]) <= 1)).toEqual(plain.map(() => true))
})

test('SVG text is drawn whole, and a match takes a fill', () => {
  const Unit = () => <tspan>EUR</tspan>
  const children = (
    <>
      Sales <tspan>2024</tspan> in <Unit />
    </>
  )
  const { container } = render(
    <svg>
      <text y={20}>{children}</text>
      <StyledText as="text" y={40} highlight="les" highlightStyle={{ css: { fill: 'rgb(1, 2, 3)' } }}>
        {children}
      </StyledText>
    </svg>,
  )
  const [plain, styled] = Array.from(container.querySelectorAll('text'), (text) => text.getBBox().width)
  expect(Math.abs(styled - plain)).toBeLessThan(2)
  expect(getComputedStyle(container.querySelector('[data-match]')).fill).toBe('rgb(1, 2, 3)')
})

test('a selector between form controls still matches', () => {
  addCss('input:checked + b { color: rgb(1, 2, 3) }')
  render(
    <StyledText highlight="a">
      <label>
        <input type="checkbox" defaultChecked />
        <b>taken</b>
      </label>
    </StyledText>,
  )
  expect(getComputedStyle(document.querySelector('b')).color).toBe('rgb(1, 2, 3)')
})

test('the live table keeps what was typed through a search and a sort', async () => {
  const { container } = render(<stories.ALiveTable />)
  const marked = () => Array.from(container.querySelectorAll('mark'), ({ textContent }) => textContent)
  expect(marked()).toEqual(['Crè', 'cre', 'Crê'])
  await userEvent.type(screen.getByLabelText('Amount of Crêpes'), '12')
  await userEvent.type(screen.getByLabelText('Search'), 'p')
  await userEvent.click(screen.getByRole('button'))
  expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['', '12', '', ''])
})

test('a wide table scrolls inside a narrow document, by keyboard too', async () => {
  const head = Array.from({ length: 12 }, (_, index) => `Column${index}`)
  const blocks = [
    { type: 'table', head, rows: [head] },
    { type: 'paragraph', text: 'x'.repeat(99) },
  ]
  const { container } = render(<RichText blocks={blocks} style={{ width: 320 }} />)
  const scroller = screen.getByRole('table').parentElement
  expect(container.firstChild.scrollWidth).toBe(320)
  await userEvent.click(screen.getAllByRole('cell')[0])
  expect(document.activeElement).toBe(scroller)
  await userEvent.keyboard('{ArrowRight}')
  await expect.poll(() => scroller.scrollLeft).toBeGreaterThan(0)
})

test('an empty first or last line of code takes its room', () => {
  const { container } = render(
    <RichText blocks={['a\nb', '\na', 'a\n', 'a'].map((text) => ({ type: 'code', text }))} />,
  )
  const [two, leading, trailing, one] = Array.from(
    container.querySelectorAll('pre'),
    (pre) => pre.offsetHeight,
  )
  expect([leading, trailing]).toEqual([two, two])
  expect(one).toBeLessThan(two)
})
