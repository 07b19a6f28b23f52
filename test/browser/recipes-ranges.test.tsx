import { fireEvent, render, screen } from '@testing-library/react'
import { attributed, concat } from 'styled-text'
import { anchorTo } from 'styled-text/dom'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { styleOf, textNodes } from '../support/browser'
import { boxOf, expectNear, middleOf } from '../support/geometry'
import { Checked } from './recipes/ranges/a-grammar-checker'
import { CanvasText } from './recipes/ranges/a-renderer-of-your-own'
import { Transcript } from './recipes/ranges/a-transcript'
import { Log } from './recipes/ranges/a-virtual-list'
import { Entities } from './recipes/ranges/labelled-entities'
import { Composer } from './recipes/ranges/mentions'

const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent)
const field = () => screen.getByRole('textbox')

async function typeAt(offset, keys) {
  field().focus()
  field().setSelectionRange(offset, offset)
  await userEvent.keyboard(keys)
}

test('entities cross with one label each, and a selection over labels gives offsets in the text', async () => {
  const entities = [
    { id: 'a', start: 0, end: 14, kind: 'company' },
    { id: 'b', start: 9, end: 21, kind: 'place' },
  ]
  const onAdd = vi.fn()
  const { container } = render(
    <Entities text="New York Times Square Ann" entities={entities} onAdd={onAdd} />,
  )
  expect(texts('.entity')).toEqual(['New York Timescompany', 'Times', ' Squareplace'])
  getSelection().selectAllChildren(container.firstChild)
  await userEvent.click(screen.getByRole('button', { name: 'person' }))
  expect(onAdd.mock.calls).toEqual([[{ start: 0, end: 25, kind: 'person' }]])
})

test('a transcript marks the spoken word, and seeks to a word that is clicked', () => {
  const words = [0, 1, 2].map((index) => ({ start: 4 * index, end: 4 * index + 3, time: index + 1 }))
  const props = { text: 'one two six', words, query: 'two six', onSeek: vi.fn() }
  const { container, rerender } = render(<Transcript {...props} time={0} />)
  expect(texts('.spoken')).toEqual([])
  rerender(<Transcript {...props} time={2.5} />)
  expect([texts('.spoken'), texts('mark').join('')]).toEqual([['two'], 'two six'])
  fireEvent.click(container.firstChild, middleOf(boxOf('x')))
  expect(props.onSeek.mock.calls).toEqual([[3]])
})

test('a grammar checker moves its lines, and hangs a fix on the word, which can be undone', async () => {
  const check = async (text) =>
    Array.from(text.matchAll(/teh/g), ({ index }) => ({ start: index, end: index + 3, fix: 'the' }))
  const { container } = render(<Checked check={check} />)
  const wavy = () =>
    textNodes(container.querySelector('[data-styled-text-paint]'))
      .filter(({ parentElement }) => getComputedStyle(parentElement).textDecorationStyle === 'wavy')
      .map(({ data }) => data)
  await typeAt(0, 'see teh sea')
  await expect.poll(wavy).toEqual(['teh'])
  await typeAt(0, 'I ')
  expect(wavy()).toEqual(['teh'])

  await typeAt(6, '{ArrowRight}')
  const button = await screen.findByRole('button')
  const word = anchorTo(field(), 'teh').getBoundingClientRect()
  await vi.waitFor(() => expectNear(middleOf(button.getBoundingClientRect()), middleOf(word), ['clientX']))
  await userEvent.click(button)
  expect([field().value, wavy()]).toEqual(['I see the sea', []])
  document.execCommand('undo')
  expect(field().value).toBe('I see teh sea')
})

test('a mention is chosen from a list at the @, follows the text, and is plain once edited', async () => {
  const { container } = render(<Composer names={['Ana', 'Joanna', 'Omar']} />)
  const colorOf = (text) => styleOf(text, container.querySelector('[data-styled-text-paint]')).color
  const BLUE = 'rgb(65, 105, 225)'
  await typeAt(0, 'Hi @an')
  expect(texts('[role=option]')).toEqual(['Ana', 'Joanna'])
  const { left, bottom } = anchorTo(field(), '@').getBoundingClientRect()
  expectNear(screen.getByRole('listbox').getBoundingClientRect(), { left, top: bottom }, ['left', 'top'])
  await userEvent.keyboard('{ArrowDown}{Enter}@o')
  await userEvent.click(screen.getByText('Omar'))
  await typeAt(0, 'Oh ')
  expect([field().value, colorOf('@Joanna'), colorOf('@Omar')]).toEqual(['Oh Hi @Joanna @Omar ', BLUE, BLUE])
  await typeAt(9, '{Backspace}')
  expect([colorOf('@Janna') === BLUE, colorOf('@Omar')]).toEqual([false, BLUE])
})

test('a virtual list renders the lines in view, with their styles and matches', async () => {
  const log = Array.from({ length: 10_000 }, (_, line) => `${line} ${line === 9999 ? 'ERROR late' : 'fine'}`)
  const { container } = render(<Log log={log.join('\r\n')} query="LATE" />)
  await screen.findByText('0 fine')
  container.firstChild.scrollTop = 1e6
  await expect.poll(() => texts('mark')).toEqual(['late'])
  expect(styleOf('ERROR').color).toBe('rgb(220, 20, 60)')
  expect(container.firstChild.firstChild.childElementCount).toBeLessThan(30)
})

test('a renderer of one’s own draws each run in its font, over a bar for each of its ids', () => {
  const drawn = []
  vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText').mockImplementation(function (text, x) {
    drawn.push({ text, x, font: this.font })
  })
  const notes = [
    { id: 'a', start: 0, end: 7, color: 'red' },
    { id: 'b', start: 4, end: 7, color: 'blue' },
  ]
  render(
    <CanvasText
      text={concat('one ', attributed('two', { font: { size: '1.75rem' }, bold: true }))}
      notes={notes}
    />,
  )
  expect(drawn.map(({ text }) => text)).toEqual(['one ', 'two'])
  expect(drawn[1].font).toMatch(/^(bold|700) 28px/)
  const pen = screen.getByRole('img', { name: 'one two' }).getContext('2d')
  const barsAt = (x) => [52, 58].map((y) => pen.getImageData(x + 3, y, 1, 1).data.join())
  expect(drawn.map(({ x }) => barsAt(x))).toEqual([
    ['255,0,0,255', '0,0,0,0'],
    ['255,0,0,255', '0,0,255,255'],
  ])
})
