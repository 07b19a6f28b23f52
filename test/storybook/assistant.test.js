import { expect, onTestFinished, test } from 'vitest'
import { openStorybook } from '../support/storybook.js'

test("an assistant's turn streams in the built Storybook, and asks no other host for anything", async () => {
  const { browser, url, close } = await openStorybook()
  onTestFinished(close)
  const page = await browser.newPage()
  const foreign = []
  await page.route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => (foreign.push(route.request().url()), route.abort()),
  )
  await page.goto(`${url}iframe.html?id=documents-an-assistant-s-turn--an-assistants-turn`)
  await page.locator('details[open]', { hasText: 'Thinking…' }).waitFor()
  await page.locator('[aria-busy=false]', { hasText: 'a tracking pixel' }).waitFor()
  expect(await page.getByText('Look up the tides.').isVisible()).toBe(false)
  expect(await page.getByText('window.ts').isVisible()).toBe(true)
  await expect.poll(() => page.locator('.turn img').evaluate(({ naturalWidth }) => naturalWidth)).toBe(320)
  expect(foreign).toEqual([])
})
