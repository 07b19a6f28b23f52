import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { REAL_ANSWERS, SAMPLE } from '../../stories/playground/answers'
import { holderOf, textNodes } from '../support/browser'
import { stories } from '../support/stories'

const { DocumentPlayground } = stories
const press = (name) => userEvent.click(screen.getByRole('button', { name }))
const editor = () => screen.getByLabelText('Markdown')
const shown = () => screen.getByRole('document')
const passage = () => screen.getByLabelText('Passage').textContent
const texts = (selector) => [...shown().querySelectorAll(selector)].map(({ textContent }) => textContent)

async function showSample() {
  const { container } = render(<DocumentPlayground />)
  await press('Sample')
  await press('Show all')
  return container
}

test('it starts by streaming a real answer, or else the sample', async () => {
  render(<DocumentPlayground />)
  expect([editor().value, shown().ariaBusy]).toEqual([(REAL_ANSWERS[0] ?? SAMPLE).text, 'true'])
  await expect.poll(() => shown().textContent.length).toBeGreaterThan(20)
  const soFar = shown().textContent.length
  await press('Show all')
  expect([shown().textContent.length > soFar, shown().ariaBusy]).toEqual([true, 'false'])
})

test('a visitor edits, streams, switches an option and searches', async () => {
  render(<DocumentPlayground />)
  await userEvent.fill(editor(), `# Café\n\n$x^2$ and **cafe**\n\n${'More words. '.repeat(30)}`)
  expect([texts('h1'), texts('annotation')]).toEqual([['Café'], ['x^2']])
  await userEvent.click(screen.getByLabelText('math'))
  expect(texts('p')[0]).toBe('$x^2$ and cafe')

  await press('Stream it')
  expect(shown().ariaBusy).toBe('true')
  await expect.poll(() => shown().ariaBusy).toBe('false')

  await userEvent.fill(screen.getByLabelText('Search'), 'CAFE')
  await userEvent.keyboard('{Enter}')
  expect([texts('mark'), texts('[aria-current]'), screen.getByRole('status').textContent]).toEqual([
    ['Café', 'cafe'],
    ['cafe'],
    '2 of 2',
  ])
})

test('a selection shows its quote and its offsets, which follow edits', async () => {
  await showSample()
  const [first, last] = ['exponential', 'so that'].map((words) => textNodes(holderOf(words, shown()))[0])
  getSelection().setBaseAndExtent(first, 'exponential '.length, last, ', so that'.length)
  const offsetsIn = (source) => `start: ${source.indexOf('backoff**')}, end: ${source.indexOf(' clients')} }`
  await expect.poll(passage).toContain('quote: "backoff with jitter, so that"')
  expect([passage(), getSelection().toString()]).toEqual([
    expect.stringContaining(offsetsIn(SAMPLE.text)),
    'backoff with jitter, so that',
  ])

  await userEvent.fill(editor(), `A new start.\n\n${SAMPLE.text}`)
  expect(passage()).toContain(offsetsIn(editor().value))
  await userEvent.fill(editor(), 'Another text.')
  expect(passage()).toContain('Not found')
  await press('Clear')
  expect(passage()).toContain('Select a passage')
})

test.each(['light', 'dark'])('axe finds nothing in the whole sample on a %s page', async (scheme) => {
  const container = await showSample()
  document.documentElement.style.colorScheme = scheme
  await userEvent.fill(screen.getByLabelText('Search'), 'retry')
  const { violations } = await axe.run(container)
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
})

test('it fits a phone, and leads to the other mode', async () => {
  onTestFinished(() => page.viewport(1100, 800))
  await page.viewport(360, 700)
  await showSample()
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360)
  await press('One text')
  expect(screen.getByLabelText('Text').value).toContain('Style any part')
})
