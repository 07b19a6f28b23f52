import { inChromium } from './in-chromium.js'
import { median, toRatios } from './measure.js'
import { releaseFiles } from './release.js'
import { bookName, rows } from './texts.js'
import { chosen } from './workloads.js'

const ROUNDS = 3
const CASES = {
  'a first search for "whale"': { queries: ['whale'] },
  'a new query, "ship" after "whale"': { before: 'whale', queries: ['ship'] },
  'a keystroke of "whale"': { queries: ['w', 'wh', 'wha', 'whal', 'whale'] },
}

const CONTENDERS = ['ours', 'peer', ...(releaseFiles.length ? ['release'] : [])]

/** The contenders take turns, on another 300,000 characters in each round. The first round warms up. */
async function compare(page, steps) {
  const results = Object.fromEntries(CONTENDERS.map((name) => [name, []]))
  for (let round = 0; round <= ROUNDS; round++) {
    const paragraphs = rows(round, 600, 500)
    for (const turn of CONTENDERS.keys()) {
      const contender = CONTENDERS[(round + turn) % CONTENDERS.length]
      const result = await page.evaluate((data) => window.measure(data), { contender, paragraphs, ...steps })
      if (round) results[contender].push(result)
    }
  }
  const times = CONTENDERS.map((name) => [name, median(results[name].map(({ time }) => time))])
  return {
    ...toRatios(Object.fromEntries(times)),
    'our matches': results.ours[0].count,
    'its marks': results.peer[0].count,
  }
}

await inChromium('find-page.js', async (page, browser) => {
  const table = {}
  for (const [name, steps] of chosen(Object.entries(CASES))) table[name] = await compare(page, steps)
  console.log(`${browser}, 600 paragraphs of ${bookName}, beside mark.js with acrossElements`)
  console.table(table)
})
