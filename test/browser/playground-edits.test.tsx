import { render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf, textNodes } from '../support/browser'
import { stories } from '../support/stories'

const { DocumentPlayground, Playground } = stories
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

/** Selects from `start` to `end` in `field`, and presses `keys`. */
async function typeAt(field, start, keys, end = start) {
  field.focus()
  field.setSelectionRange(start, end)
  await userEvent.keyboard(keys)
}

describe('a range by offsets', () => {
  const editor = () => screen.getByRole('textbox', { name: 'Text' })
  const offsets = () => screen.queryByLabelText('Selector of range 1')
  const styled = () => [
    ...screen.getByLabelText('Result').firstChild.querySelectorAll('[style*=font-weight]'),
  ]
  const bold = () => styled().map(({ textContent }) => textContent)

  async function start(format, source, at) {
    render(<Playground />)
    await press('Overlaps')
    for (const row of [3, 2]) await press(`Remove range ${row}`)
    await userEvent.fill(offsets(), '')
    await userEvent.fill(screen.getByLabelText('Style of range 1'), '{ "bold": true }')
    await press(format)
    await userEvent.fill(editor(), source)
    await userEvent.fill(offsets(), at)
  }

  test('stays on its word, takes in what is typed inside, and goes with the word', async () => {
    await start('plain', 'one two two', '4-7')
    await typeAt(editor(), 4, 'two ')
    expect([offsets().value, bold()]).toEqual(['8-11', ['two']])
    await typeAt(editor(), 10, 'o')
    expect(bold()).toEqual(['twoo'])
    await typeAt(editor(), 8, '{Backspace}', 12)
    expect([offsets(), bold()]).toEqual([null, []])
  })

  test.each([
    ['Markdown', '[[', '](/x)'],
    ['Markdown', '~~', '~~'],
    ['markup', '<u>', '</u>'],
  ])('stays on its word as %s is typed around it and deleted: %s', async (format, open, close) => {
    await start(format, 'one two three', '4-7')
    await typeAt(editor(), 4, open)
    await typeAt(editor(), editor().value.indexOf(' three'), close)
    expect([offsets().value, bold()]).toEqual(['4-7', ['two']])
    await userEvent.keyboard('{Backspace}')
    expect(bold()).toEqual(['two'])
  })
})

test('a passage takes in words typed inside it, and does not jump to its twin when it is deleted', async () => {
  render(<DocumentPlayground />)
  const [editor, shown] = [screen.getByLabelText('Markdown'), screen.getByRole('document')]
  const card = () => screen.getByLabelText('Passage').textContent
  const painted = () => [...CSS.highlights.values()].flatMap((ranges) => [...ranges].map(String)).join('')
  await userEvent.fill(editor, '# First\n\nLog every retry.\n\n# Second\n\nLog every retry.')
  const [node] = textNodes(holderOf('Second', shown).closest('h1').nextElementSibling)
  getSelection().setBaseAndExtent(node, 0, node, 'Log every retry'.length)
  await expect.poll(card).toContain('start: 37, end: 52')

  await typeAt(editor, 47, 'slow or *failed* ')
  expect(card()).toContain('start: 37, end: 69')
  await expect.poll(painted).toBe('Log every slow or failed retry')
  await typeAt(editor, 37, '{Backspace}', 69)
  expect(card()).toContain('Not found')
  await expect.poll(painted).toBe('')
})
