import { render, screen } from '@testing-library/react'
import { createPortal } from 'react-dom'
import { Markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { frames } from '../support/browser'

const FILLER = 'Some words.\n\n'.repeat(40)
const SOURCE = `[Down](#the-end) and a note[^1]\n\n${FILLER}## The end\n\n${FILLER}[^1]: The note.`

/** The window of a page of its own, which has this `<base>` and shows `element`. */
async function pageWith(base, element) {
  render(<iframe title="Page" src="/test/support/empty.html?kept" width={500} height={200} />)
  const frame = screen.getByTitle('Page')
  await new Promise((resolve) => frame.addEventListener('load', resolve))
  const page = frame.contentWindow
  page.document.head.append(Object.assign(page.document.createElement('base'), base))
  render(createPortal(element, page.document.body))
  return page
}

async function expectToReach(page, link, text) {
  const { document } = page
  const before = link.outerHTML
  link.click()
  await expect.poll(() => document.querySelector(':target')?.textContent).toContain(text)
  await frames()
  const { top } = document.querySelector(':target').getBoundingClientRect()
  expect(top).toBeGreaterThan(-2)
  expect(top).toBeLessThan(page.innerHeight)
  expect([page.document === document, page.location.search, link.outerHTML]).toEqual([true, '?kept', before])
}

describe.each([{ href: '/elsewhere/' }, { target: '_blank' }, { href: '/', target: '_parent' }])(
  'in a page with the base %j',
  (base) => {
    test('a #link, a footnote and its link back all scroll there', async () => {
      const page = await pageWith(base, <Markdown headingIds="doc-">{SOURCE}</Markdown>)
      const [down, reference, back] = page.document.links
      await expectToReach(page, down, 'The end')
      await expectToReach(page, reference, 'The note')
      await expectToReach(page, back, '1')
      await expectToReach(page, back, '1')
    })

    test('a handler may stop the click from spreading, or prevent it', async () => {
      let handle = (event) => event.preventDefault()
      const page = await pageWith(
        base,
        <Markdown headingIds onLinkClick={(event) => handle(event)}>
          {SOURCE}
        </Markdown>,
      )
      page.document.links[0].click()
      await frames()
      expect([page.location.hash, page.scrollY]).toEqual(['', 0])
      handle = (event) => event.stopPropagation()
      await expectToReach(page, page.document.links[0], 'The end')
    })
  },
)
