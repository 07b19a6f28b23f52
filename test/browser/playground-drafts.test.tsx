import { cleanup, render, screen } from '@testing-library/react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { stories } from '../support/stories'

const { DocumentPlayground, Playground } = stories
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

beforeEach(() => localStorage.clear())

describe.each([
  ['Document', DocumentPlayground, 'Markdown', 'Sample', 'One text'],
  ['One text', Playground, 'Text', 'Overlaps', 'Document'],
])('what is typed in %s', (mode, Story, label, preset, otherMode) => {
  const editor = () => screen.getByRole('textbox', { name: label })

  beforeEach(async () => {
    render(<Story />)
    await userEvent.fill(editor(), 'My words')
  })

  test('is kept through the other mode', async () => {
    await press(otherMode)
    await press(mode)
    expect(editor().value).toBe('My words')
  })

  test('comes back with one click after a preset, also one that was searched and edited', async () => {
    await press(preset)
    await userEvent.type(screen.getByLabelText('Search'), 'four')
    await userEvent.type(editor(), 'four')
    expect(screen.getAllByRole('button', { name: /^Yours/ })).toHaveLength(2)
    await press('Yours: My words')
    expect(editor().value).toBe('My words')
  })

  test('comes back with one click after a reload', async () => {
    cleanup()
    render(<Story />)
    await press('Yours: My words')
    expect(editor().value).toBe('My words')
  })

  test('is kept on the page where storage is refused', async () => {
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError')
    })
    await userEvent.fill(editor(), 'More')
    await press(preset)
    await press('Yours: More')
    expect(editor().value).toBe('More')
  })
})

test('the JSX has the element and the direction that the playground shows', async () => {
  render(<Playground />)
  await press('JSX')
  const { localName, dir } = screen.getByLabelText('Result').firstChild
  expect(screen.getByLabelText('JSX').textContent).toContain(`as="${localName}"\n    dir="${dir}"`)
})
