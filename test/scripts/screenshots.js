// Photographs the built Storybook: the pictures of the manual or, given a folder, every story into it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openStorybook } from '../support/storybook.js'

const ENTITIES = 'ranges-entities--label-words'
const PLAYGROUND = 'playground--document-playground'

const [folder] = process.argv.slice(2)
const { browser, url, close } = await openStorybook()

/** Shows the sample, since public data stays out of the repository, with a search and a passage. */
async function showSample(page) {
  await page.getByRole('button', { name: 'Sample' }).click()
  await page.getByRole('button', { name: 'Show all' }).click()
  await page.getByLabel('Search').fill('retry')
  await page.locator('.styled-text').evaluate((root) => {
    const [first, last] = ['strong', 'a + *'].map((selector) => root.querySelector(selector))
    const textOf = (element) => document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode()
    getSelection().setBaseAndExtent(textOf(first), 0, textOf(last), ', so that clients'.length)
  })
  await page.getByText('In the source', { exact: true }).click()
  await page.evaluate(() => document.fonts.ready)
}

async function shoot(id, path, { width, height, colorScheme }) {
  const page = await browser.newPage({ viewport: { width, height }, colorScheme })
  await page.goto(`${url}iframe.html?id=${id}&viewMode=${id.endsWith('--docs') ? 'docs' : 'story'}`)
  await page.waitForSelector('#storybook-root > *, .sbdocs-content')
  if (id === PLAYGROUND) await showSample(page)
  await page.screenshot({ path, fullPage: !!folder })
  await page.close()
}

try {
  if (!folder) {
    await shoot(ENTITIES, 'docs/entities.png', { width: 680, height: 246, colorScheme: 'light' })
    await shoot(PLAYGROUND, 'docs/playground.png', { width: 1200, height: 744, colorScheme: 'light' })
  }
  for (const colorScheme of folder ? ['light', 'dark'] : []) {
    for (const id of Object.keys(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries)) {
      await shoot(id, join(folder, `${colorScheme}-${id}.png`), {
        width: id.startsWith('playground') ? 1200 : 700,
        height: 160,
        colorScheme,
      })
    }
    await shoot(PLAYGROUND, join(folder, `${colorScheme}-phone.png`), {
      width: 375,
      height: 700,
      colorScheme,
    })
  }
} finally {
  await close()
}
