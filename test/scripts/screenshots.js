// Photographs the built Storybook: the playground for the README or, given a folder, every story into it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { launchOptions } from '../support/chromium.js'

const [folder] = process.argv.slice(2)
const server = await preview({
  configFile: false,
  build: { outDir: 'storybook-static' },
  preview: { host: '127.0.0.1', port: 0 },
})
const browser = await chromium.launch(launchOptions())

async function shoot(id, path, { width, height, colorScheme }) {
  const page = await browser.newPage({ viewport: { width, height }, colorScheme })
  await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${id}`)
  await page.waitForSelector('#storybook-root > *')
  await page.screenshot({ path, fullPage: !!folder })
  await page.close()
}

try {
  const playground = 'playground--playground'
  if (!folder)
    await shoot(playground, 'docs/playground.png', { width: 1200, height: 560, colorScheme: 'light' })
  for (const colorScheme of folder ? ['light', 'dark'] : []) {
    for (const id of Object.keys(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries)) {
      await shoot(id, join(folder, `${colorScheme}-${id}.png`), {
        width: id === playground ? 1200 : 700,
        height: 160,
        colorScheme,
      })
    }
    await shoot(playground, join(folder, `${colorScheme}-phone.png`), {
      width: 375,
      height: 700,
      colorScheme,
    })
  }
} finally {
  await browser.close()
  await server.close()
}
