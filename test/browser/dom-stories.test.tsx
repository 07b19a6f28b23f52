import { render, screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { holderOf } from '../support/browser'
import { painted } from '../support/find'
import { screenshot } from '../support/pixels'
import { stories } from '../support/stories'

const { FindBar, NotesOnASelection } = stories
const expectStatus = (text) =>
  waitFor(() => expect(screen.getByRole('status').textContent).toBe(text), { timeout: 10_000 })
const tip = () => [...(screen.queryByRole('tooltip')?.children ?? [])].map(({ textContent }) => textContent)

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

test('NotesOnASelection draws a line for each note that overlaps, and shows them all on hover', async () => {
  const { container } = render(<NotesOnASelection />)
  await userEvent.hover(screen.getByRole('list'))
  const word = holderOf('November', container)
  const { left, right, top, bottom } = word.getBoundingClientRect()
  const picture = await screenshot({ left, right, top, bottom: bottom + 12 })
  for (const color of [
    [26, 86, 214],
    [196, 32, 26],
    [17, 107, 58],
  ])
    expect(picture.count(color)).toBeGreaterThan(60)
  await userEvent.hover(word)
  await expect.poll(tip).toEqual(['Which year?', 'The green book says ten days.', 'Or was it October?'])
  await userEvent.keyboard('{Escape}')
  await expect.poll(tip).toEqual([])
})

test('NotesOnASelection gives each note one stop for the keyboard', async () => {
  const { container } = render(<NotesOnASelection />)
  await userEvent.hover(screen.getByRole('list'))
  expect(container.querySelectorAll('mark[tabindex]')).toHaveLength(3)
  container.tabIndex = -1
  container.focus()
  for (const body of ['Which year?', 'The green book says ten days.', 'Or was it October?']) {
    await userEvent.tab()
    await expect.poll(tip).toEqual([body])
  }
})

test('NotesOnASelection attaches a note to the selected words, and removes one', async () => {
  const { container } = render(<NotesOnASelection />)
  await userEvent.dblClick(holderOf('November', container))
  await expectStatus('November')
  await userEvent.click(screen.getByLabelText('Note'))
  await userEvent.keyboard('Cold{Enter}')
  await userEvent.click(screen.getByLabelText('Remove the note: Which year?'))
  await userEvent.hover(holderOf('November', container))
  await expect.poll(tip).toEqual(['The green book says ten days.', 'Or was it October?', 'Cold'])
})
