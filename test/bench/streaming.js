import { inChromium } from './in-chromium.js'
import { rounded } from './measure.js'

await inChromium('streaming-page.js', async (page, browser) => {
  const { ours, ...peers } = await page.evaluate(() => window.measure())
  console.log(`${browser}: a 15 kB answer that arrives 60 characters at a time`)
  const toRow = ([name, peer]) => [
    name,
    { 'ours ms': rounded(ours), 'peer ms': rounded(peer), ratio: rounded(peer / ours) },
  ]
  console.table(Object.fromEntries(Object.entries(peers).map(toRow)))
})
