import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../support/chromium.js'
import { rounded } from './measure.js'
import { book, rows, words } from './texts.js'

const input = fileURLToPath(new URL('browser-page.js', import.meta.url))
const { output } = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
})

const browser = await chromium.launch(launchOptions())
try {
  const page = await browser.newPage()
  await page.addScriptTag({ content: output[0].code })
  const results = await page.evaluate((data) => window.measure(data), {
    rows: rows(0, 2000, 100),
    book,
    words,
  })
  console.log(`Chromium ${browser.version()}, beside react-highlight-words`)
  const toRow = ([name, { ours, peer }]) => [
    name,
    { 'ours ms': rounded(ours), 'peer ms': rounded(peer), ratio: rounded(peer / ours) },
  ]
  console.table(Object.fromEntries(Object.entries(results).map(toRow)))
} finally {
  await browser.close()
}
