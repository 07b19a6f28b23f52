import { render, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { frames } from '../support/browser'

/** The window of a page that was rendered on the server, sent with a strict policy, and hydrated. */
async function open(name) {
  const response = await fetch(`/strict/${name}`)
  expect(response.headers.get('content-security-policy'), await response.text()).toContain(
    "style-src 'self';",
  )
  render(<iframe title="Strict" src={`/strict/${name}`} width={700} height={600} />)
  const frame = screen.getByTitle('Strict')
  await expect.poll(() => frame.contentWindow.isHydrated).toBe(true)
  await frames()
  return frame.contentWindow
}

test('the policy refuses the looks of a document as it comes', async () => {
  const page = await open('styled')
  await expect.poll(() => [...page.problems]).toContainEqual(expect.stringMatching(/^style-src/))
})

test('an unstyled document breaks no rule, and keeps its line break, alignment and current match', async () => {
  const page = await open('unstyled')
  const find = (selector) => page.document.querySelector(selector)
  const styleOf = (selector) => page.getComputedStyle(find(selector))
  expect([[...page.problems], find('[style]')]).toEqual([[], null])

  const [paragraph, match] = [find('p'), find('[aria-current]')].map((element) =>
    element.getBoundingClientRect(),
  )
  expect(match.top).toBeGreaterThan(paragraph.top + match.height)
  expect(styleOf('[aria-current]').backgroundColor).toBe('rgb(255, 150, 50)')
  expect(styleOf('td:last-child').textAlign).toMatch(/right$/)
  expect(styleOf('p:has(kbd)').textAlign).toMatch(/center$/)
})

test('a selection across its <br> has the right offsets, and is copied with a newline', async () => {
  const page = await open('unstyled')
  render(<textarea />)
  const lineBreak = page.document.querySelector('br')
  const walker = page.document.createTreeWalker(lineBreak.closest('p'), NodeFilter.SHOW_TEXT)
  const first = walker.nextNode()
  walker.currentNode = lineBreak
  await userEvent.click(screen.getByTitle('Strict'))
  page.focus()
  page.getSelection().setBaseAndExtent(first, 'first '.length, walker.nextNode(), 'second'.length)
  expect(page.selectedRange(page.document.querySelector('.styled-text'))).toEqual({
    start: 'first '.length,
    end: 'first line\nsecond'.length,
    unit: 'utf16',
    path: [0],
  })

  await userEvent.copy()
  await userEvent.click(screen.getByRole('textbox'))
  await userEvent.paste()
  expect(screen.getByRole('textbox').value).toBe('line\nsecond')
})
