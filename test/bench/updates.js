import { inChromium } from './in-chromium.js'
import { rounded, toRatios } from './measure.js'
import { book } from './texts.js'
import { chosen } from './workloads.js'

await inChromium('updates-page.js', async (page, browser) => {
  await page.evaluate((text) => window.setBook(text), book)
  const measure = (name, count) => page.evaluate((given) => window.measureUpdate(...given), [name, count])

  const table = {}
  for (const [name] of chosen(await page.evaluate(() => window.updateNames.map((name) => [name]))))
    table[name] = toRatios(await measure(name, 5000))
  console.log(
    `updates: one of 5,000 ranges in 55 kB, written inline, beside keyed spans by hand, in ${browser}`,
  )
  console.table(table)
  if (process.argv.length > 2) return

  const growth = {}
  for (const count of [500, 5000, 50_000])
    growth[`${count} ranges`] = toRatios(await measure('colour', count))
  console.log('updates: a colour changes, among more and more ranges')
  console.table(growth)

  const session = await page.context().newCDPSession(page)
  const heap = {}
  for (const name of ['render', 'text added at the end']) {
    await page.evaluate((given) => window.startUpdates(given), name)
    heap[name] = {}
    for (const [total, more] of [
      [1000, 1000],
      [5000, 4000],
      [10_000, 5000],
    ]) {
      await page.evaluate((count) => window.runUpdates(count), more)
      await session.send('HeapProfiler.collectGarbage')
      heap[name][`after ${total}`] = rounded((await session.send('Runtime.getHeapUsage')).usedSize / 1e6)
    }
  }
  console.log('updates: the heap in MB, with 500 ranges')
  console.table(heap)
})
