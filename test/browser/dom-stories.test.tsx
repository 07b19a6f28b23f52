import { fireEvent, render, screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf } from '../support/browser'
import { painted } from '../support/find'
import { marksIn } from '../support/passages'
import { screenshot } from '../support/pixels'
import { stories } from '../support/stories'

const { AnswerWithSources, FindBar, NotesOnASelection } = stories
const expectStatus = (text) =>
  waitFor(() => expect(screen.getByRole('status').textContent).toBe(text), { timeout: 10_000 })

test('FindBar counts, steps, scrolls and follows the page', async () => {
  const { container } = render(<FindBar />)
  const page = container.querySelector('.card')
  await expectStatus('1 of 11')
  await userEvent.click(screen.getByText('Previous'))
  await expectStatus('11 of 11')
  expect((await screenshot(page)).count([255, 150, 50])).toBeGreaterThan(200)
  await userEvent.click(screen.getByText('Opening hours'))
  await expectStatus('11 of 12')
  await userEvent.fill(screen.getByRole('searchbox'), 'CAFE')
  await userEvent.keyboard('{Enter}')
  await expectStatus('2 of 2')
  await userEvent.click(screen.getByText('Read on'))
  await expectStatus('2 of 3')
  await userEvent.fill(screen.getByRole('searchbox'), 'lighthouse')
  await expectStatus('1 of 1')
  expect(painted()).toEqual([[], ['Lighthouse']])
})

const documentsIn = (container) => container.querySelectorAll('[data-st-blocks]')

test('NotesOnASelection keeps notes that span blocks and overlap, and says which have lost their text', () => {
  const [root] = documentsIn(render(<NotesOnASelection />).container)
  expect(marksIn(root, '.noted')).toEqual([
    'so that callers don’t all return at once.',
    'Never retry1 a POST2',
  ])
  expect(marksIn(root, '.noted .noted')).toEqual(['retry'])
  expect(screen.getAllByText('Its text is gone.')).toHaveLength(1)

  const source = screen.getByLabelText('Edit the source')
  fireEvent.change(source, { target: { value: `Cache the answer for a minute.\n\n${source.value}` } })
  expect(marksIn(root, '.noted')).toHaveLength(3)
  expect(screen.queryByText('Its text is gone.')).toBeNull()
})

test('NotesOnASelection attaches a note to the selected words, saves it, shows it and removes it', async () => {
  const [root] = documentsIn(render(<NotesOnASelection />).container)
  const words = holderOf('exponential', root)
  getSelection().selectAllChildren(words)
  await expectStatus('exponential backoff')
  await userEvent.click(screen.getByLabelText('Note'))
  await userEvent.keyboard('Capped?{Enter}')
  const saved = JSON.parse(screen.getByLabelText('The notes, as they are saved').value)
  expect(saved.at(-1)).toMatchObject({ id: 4, at: { quote: 'exponential backoff' }, body: 'Capped?' })
  await userEvent.click(screen.getAllByText('Show').at(-1))
  expect(marksIn(root)).toEqual(['exponential backoff'])
  await userEvent.click(screen.getByLabelText('Remove note 4'))
  expect(marksIn(root, 'mark, .noted')).toHaveLength(2)
})

test('AnswerWithSources adds its markers as it streams, and a click on one shows its quote', async () => {
  const [answer, handbook] = documentsIn(render(<AnswerWithSources />).container)
  expect(answer.querySelector('button')).toBeNull()
  await waitFor(() => expect(answer.getAttribute('aria-busy')).toBe('false'), { timeout: 20_000 })
  expect(answer.textContent).toMatch(/strong\.1Radio.*crew\.2Settle up at the café3: /)

  await userEvent.click(screen.getByLabelText('Source 2'))
  expect(marksIn(handbook)).toEqual(['Call the harbour office on channel 12.', 'Give your draught'])
  await userEvent.click(screen.getByLabelText('Source 3'))
  expect(marksIn(answer, '.claim')).toEqual(['Settle up at the café'])
  expect(marksIn(handbook)).toEqual(['Dues are paid at the café by the lock'])
  const [mark, pane] = [handbook.querySelector('mark'), handbook].map((element) =>
    element.getBoundingClientRect(),
  )
  expect([mark.top > pane.top, mark.bottom < pane.bottom]).toEqual([true, true])
  expect(document.activeElement).toBe(screen.getByLabelText('Source 3'))
})
