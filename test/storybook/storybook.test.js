// Uses the built Storybook as a visitor does: with its sidebar, its controls, and the `<base>` in its frame.
import { describe, expect, test } from 'vitest'
import { setUpVisits } from './visit.js'

const visit = setUpVisits()

async function visitDocs(id) {
  const { frame } = await visit(`/docs/${id}--docs`)
  const row = (prop) =>
    frame.locator('.docblock-argstable-body > tr', {
      has: frame.locator(`td:first-child :text-is("${prop}")`),
    })
  return {
    frame,
    row,
    example: frame.locator('.docs-story'),
    code: frame.locator('.sbdocs-content > * pre.prismjs').first(),
  }
}

describe('a docs page', () => {
  test.each([
    ['StyledText', 'core', 'square', 'mark'],
    ['useStyledRuns', 'core', 'evening', 'tspan[text-decoration]'],
    ['StyledTextField', 'fields', 'leaves', 'mark'],
    ['HighlightedText', 'search', 'caramel', 'mark'],
    ['Markdown', 'documents', 'harbour', 'mark'],
    ['RichText', 'documents', 'pier', 'mark'],
  ])(
    'says what %s is for, and a control changes its example and its code',
    async (name, group, query, mark) => {
      const { frame, row, example, code } = await visitDocs(`${group}-${name.toLowerCase()}`)
      expect(await frame.locator('h1.sbdocs-title').textContent()).toBe(name)
      await frame.getByText(/^Use it /).waitFor()
      await row('highlight').getByRole('textbox').fill(query)
      await expect
        .poll(async () => (await example.locator(mark).allTextContents()).join().toLowerCase())
        .toBe(query)
      await expect.poll(() => code.textContent()).toContain(`highlight="${query}"`)
      expect(await code.textContent()).toMatch(new RegExp(`import \\{[^}]*\\b${name} \\} from .styled-text`))
    },
  )

  test('has switches and choices', async () => {
    const markdown = await visitDocs('documents-markdown')
    await markdown.row('streaming').getByText('False', { exact: true }).click()
    await expect.poll(() => markdown.example.textContent()).toContain('**before you cast')
    const text = await visitDocs('core-styledtext')
    await text.row('as').getByRole('combobox').selectOption('h2')
    await expect
      .poll(() => text.example.locator('h2').allTextContents())
      .toEqual([expect.stringContaining('Times')])
  })

  test('lists own and inherited props, with the types and defaults of the source', async () => {
    const { row, frame } = await visitDocs('documents-markdown')
    const read = async (prop) => {
      await row(prop).waitFor()
      const [, description, byDefault] = await row(prop).locator('> td').allTextContents()
      return [description, byDefault]
    }
    for (const prop of ['gfm', 'breaks', 'images', 'autolink'])
      expect(await read(prop), prop).toEqual([expect.stringContaining('boolean'), 'true'])
    for (const prop of ['html', 'streaming', 'headingIds', 'unstyled'])
      expect(await read(prop), prop).toEqual([expect.stringContaining('boolean'), 'false'])
    expect(await read('linkSchemes')).toEqual([expect.stringMatching(/\w.*string\[\]$/), '-'])
    await row('highlight').getByText('Selector', { exact: true }).click()
    await frame.getByText('type Selector =').waitFor()
  })
})

test('a link out of a story opens a tab, and Storybook stays', async () => {
  const { page, frame } = await visit('/story/documents-looks--our-stylesheet')
  await page.context().route('https://example.com/**', (route) => route.fulfill({ body: 'Elsewhere' }))
  const link = frame.locator('a[href="https://example.com/tides"]').first()
  const [tab] = await Promise.all([page.context().waitForEvent('page'), link.click()])
  await tab.getByText('Elsewhere').waitFor()
  expect(page.url()).toContain('documents-looks--our-stylesheet')
})
