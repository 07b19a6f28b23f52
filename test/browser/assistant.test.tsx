import { render, screen } from '@testing-library/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { stories } from '../support/stories'
import { WithImages } from './recipes/chat/allowed-image-hosts'
import { Turn } from './recipes/chat/reasoning-and-tool-tags'

const one = (selector) => document.querySelector(selector)

test('the story of a turn folds its reasoning, and shows a call, a mention, a file name and one image', async () => {
  render(<stories.AnAssistantsTurn />)
  const reasoning = (await screen.findByText('Thinking…')).parentElement
  expect(reasoning.open).toBe(true)
  await screen.findByText(/a tracking pixel/, {}, { timeout: 20_000 })
  expect([one('details'), reasoning.open]).toEqual([reasoning, false])
  expect(one('.tool-call').textContent).toBe(
    'Called tide_table with {"harbour": "Westport", "day": "Friday"}',
  )
  expect(screen.getByRole('link', { name: 'the harbour master' }).pathname).toBe('/people/7')
  expect(screen.getByText('window.ts').checkVisibility()).toBe(true)
  await expect.poll(() => Array.from(document.images, ({ naturalWidth }) => naturalWidth)).toEqual([320])
  await userEvent.click(screen.getByText('Reasoning'))
  expect(screen.getByText('Look up the tides.').checkVisibility()).toBe(true)
}, 30_000)

test('the recipe for tags shows no tag while it streams, and folds the reasoning', () => {
  const text = '<think>A **plan**.</think><tool_call name="find">{"q": "*a*"}</tool_call>Done.'
  const { container, rerender } = render(null)
  for (let length = '<think>'.length; length <= text.length; length++) {
    rerender(<Turn text={text.slice(0, length)} done={length === text.length} />)
    expect(container.textContent).not.toContain('<')
    expect(one('details').open).toBe(!text.slice(0, length).includes('</think>'))
  }
  expect(container.textContent).toBe('ReasoningA plan.find{"q": "*a*"}Done.')
})

test('the recipe for hosts lets through only the images of its own', () => {
  const refused = [
    'https://images.example.com.evil.example/a',
    'https://images.example.com@evil.example/a',
    '//evil.example/a',
    '/a',
  ]
  const text = `${refused.map((url) => `![no](${url})`).join(' ')} ![yes](https://images.example.com/a) [link](/b)`
  // As a string, so that nothing is fetched.
  const markup = renderToStaticMarkup(<WithImages text={text} />)
  expect(markup.match(/(?<=<img[^>]* src=")[^"]*/g)).toEqual(['https://images.example.com/a'])
  expect(markup).toContain('no no no no')
  expect(markup).toContain('href="/b"')
})
