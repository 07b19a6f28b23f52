import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { openStorybook } from '../support/storybook.js'

/** Serves the built Storybook to the tests of a file. Gives a function that opens one of its pages for a test. */
export function setUpVisits() {
  let storybook
  beforeAll(async () => void (storybook = await openStorybook()))
  afterAll(() => storybook.close())

  return async function visit(path) {
    const page = await storybook.browser.newPage({ viewport: { width: 1280, height: 800 } })
    const errors = []
    page.on('pageerror', ({ message }) => errors.push(message))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(`${storybook.url}?path=${path}`)
    return { page, frame: page.frameLocator('#storybook-preview-iframe') }
  }
}
