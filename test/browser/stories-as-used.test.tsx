import { render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { frames, holderOf, styleOf } from '../support/browser'
import { stories } from '../support/stories'

const { AnswerWithSources, DocumentPlayground, Field, FindBar, FindInALongText } = stories
const status = () => screen.getByRole('status').textContent

describe.each([
  ['FindBar', FindBar, '.card', 'children', 'light'],
  ['FindInALongText', FindInALongText, '.card', 'glance', 'light'],
  ['the playground', DocumentPlayground, '[role=document]', 'seconds or a date', 'retry'],
])('the search of %s', (_, Story, scroller, once, often) => {
  async function search(query) {
    const { container } = render(<Story />)
    for (const name of Story === DocumentPlayground ? ['Sample', 'Show all'] : [])
      await userEvent.click(screen.getByRole('button', { name }))
    await userEvent.fill(screen.getByRole('searchbox'), query)
    await expect.poll(status).toMatch(/^1 of/)
    return container.querySelector(scroller)
  }

  test('scrolls back to the only match on Enter', async () => {
    const page = await search(once)
    await expect.poll(() => page.scrollTop).toBeGreaterThan(0)
    page.scrollTop = 0
    await frames()
    expect([status(), page.scrollTop]).toEqual(['1 of 1', 0])
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => page.scrollTop).toBeGreaterThan(0)
  })

  test('goes to the match before on Shift+Enter', async () => {
    await search(often)
    await userEvent.keyboard('{Enter}{Shift>}{Enter}{Enter}{/Shift}')
    await expect.poll(status).toMatch(/^([2-9]|\d\d) of \1$/)
  })
})

test('a click on the current citation scrolls back to its quote', async () => {
  render(<AnswerWithSources />)
  const marker = await screen.findByLabelText('Source 3', {}, { timeout: 20_000 })
  const pane = screen.getByLabelText('Source')
  await userEvent.click(marker)
  const top = pane.scrollTop
  pane.scrollTop = 0
  await userEvent.click(marker)
  expect([top > 0, pane.scrollTop]).toEqual([true, top])
})

test('the text of a field stays where it is on focus', async () => {
  render(<Field />)
  await expect
    .poll(() => styleOf('#coffee', screen.getByLabelText('Note').previousSibling).color)
    .toBeTruthy()
  const field = screen.getByLabelText('Note')
  const places = () => [
    getComputedStyle(field).font,
    holderOf('#ferry', field.previousSibling).getBoundingClientRect().toJSON(),
  ]
  const resting = places()
  await userEvent.click(field)
  await frames()
  expect(places()).toEqual(resting)
})

test.each(['#हिन्दी', '#cafe\u0301', '#தமிழ்'])('a field colours all of %s, and no number', async (tag) => {
  render(<Field />)
  const field = screen.getByLabelText('Title')
  await userEvent.fill(field, `See ${tag}, #1`)
  const coloured = () =>
    [...field.previousSibling.querySelectorAll('[style*="--red"]')].map(({ textContent }) => textContent)
  await expect.poll(coloured).toEqual([tag])
})
