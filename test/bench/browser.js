import { inChromium } from './in-chromium.js'
import { rounded } from './measure.js'
import { book, rows, words } from './texts.js'

await inChromium('browser-page.js', async (page, browser) => {
  const results = await page.evaluate((data) => window.measure(data), {
    rows: rows(0, 2000, 100),
    book,
    words,
  })
  console.log(`${browser}, beside react-highlight-words`)
  const toRow = ([name, { ours, peer }]) => [
    name,
    { 'ours ms': rounded(ours), 'peer ms': rounded(peer), ratio: rounded(peer / ours) },
  ]
  console.table(Object.fromEntries(Object.entries(results).map(toRow)))
})
