import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../support/chromium.js'
import { rounded } from './measure.js'

const input = fileURLToPath(new URL('streaming-page.js', import.meta.url))
const { output } = await build({
  configFile: false,
  logLevel: 'error',
  build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
})

const browser = await chromium.launch(launchOptions())
try {
  const page = await browser.newPage()
  await page.addScriptTag({ content: output[0].code })
  const { ours, ...peers } = await page.evaluate(() => window.measure())
  console.log(`Chromium ${browser.version()}: a 15 kB answer that arrives 60 characters at a time`)
  const toRow = ([name, peer]) => [
    name,
    { 'ours ms': rounded(ours), 'peer ms': rounded(peer), ratio: rounded(peer / ours) },
  ]
  console.table(Object.fromEntries(Object.entries(peers).map(toRow)))
} finally {
  await browser.close()
}
