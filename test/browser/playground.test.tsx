import { render, screen } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { engine, holderOf, styleOf } from '../support/browser'
import { stories } from '../support/stories'

const { Playground } = stories
const press = (name) => userEvent.click(screen.getByRole('button', { name }))
const fill = (label, text) => userEvent.fill(screen.getByLabelText(label), text)
const result = () => screen.getByLabelText('Result').firstChild

test('a visitor writes, selects, styles, reorders and searches', async () => {
  render(<Playground />)
  await press('Overlaps')
  for (let left = 3; left; left--) await press('Remove range 1')
  await fill('Text', '😀 one **two** thrée')
  await press('Markdown')
  expect(result().textContent).toBe('😀 one two thrée')

  await userEvent.dblClick(holderOf('two', result()))
  await press('Colour')
  expect(screen.getByLabelText('Selector of range 1').value).toBe('7-10')

  await press('Add a range')
  await fill('Selector of range 2', 'two')
  await fill('Style of range 2', '{ "color": "red" }')
  expect(styleOf('two', result()).color).toBe('rgb(255, 0, 0)')
  await press('Move range 2 up')
  expect(styleOf('two', result()).color).toBe('rgb(26, 86, 214)')

  await fill('Search', 'THREE')
  expect(screen.getAllByRole('row').at(-1).textContent).toBe('11–16"thrée"0')
  await press('Elements')
  expect(screen.getByLabelText('Elements').textContent).toContain('<mark data-match="0"> "thrée"')
  await press('JSX')
  expect(screen.getByLabelText('JSX').textContent).toContain('{ at: "two", style: { color: "red" } }')
})

test.each([
  [
    'Selector of range 1',
    '(',
    engine === 'firefox' ? 'unterminated parenthetical' : 'Invalid regular expression',
  ],
  ['Style of range 1', '{ bold', 'A style is a JSON object'],
  ['Style of range 1', '{ "blod": true }', '"blod" is not a style key'],
  ['Style of range 1', '{ "color": 3 }', '"color" takes a string'],
])('a mistake in %s, %s, shows in its row', async (label, text, message) => {
  render(<Playground />)
  await fill(label, text)
  expect(screen.getByLabelText(label).closest('li').querySelector('[role=alert]').textContent).toContain(
    message,
  )
  expect(result().querySelector('mark').textContent).toBe('Crème brûlée')
})

test('it fits a phone', async () => {
  onTestFinished(() => page.viewport(1100, 800))
  await page.viewport(360, 700)
  render(<Playground />)
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360)
})
