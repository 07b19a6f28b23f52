import { inChromium } from './in-chromium.js'
import { toRatios } from './measure.js'
import { book, rows, words } from './texts.js'
import { chosen } from './workloads.js'

await inChromium('browser-page.js', async (page, browser) => {
  const data = { rows: rows(0, 2000, 100), book, words }
  const table = {}
  for (const [name] of chosen(await page.evaluate(() => Object.keys(window.workloads).map((name) => [name]))))
    table[name] = toRatios(await page.evaluate(([name, data]) => window.workloads[name](data), [name, data]))
  console.log(`${browser}, beside react-highlight-words`)
  console.table(table)
})
