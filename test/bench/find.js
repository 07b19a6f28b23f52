import { inChromium } from './in-chromium.js'
import { rounded } from './measure.js'
import { bookName, rows } from './texts.js'

const ROUNDS = 3
const CASES = {
  'a first search for "whale"': { queries: ['whale'] },
  'a new query, "ship" after "whale"': { before: 'whale', queries: ['ship'] },
  'a keystroke of "whale"': { queries: ['w', 'wh', 'wha', 'whal', 'whale'] },
}

const median = (results) => results.map(({ time }) => time).toSorted((a, b) => a - b)[results.length >> 1]

/** The contenders take turns, on another 300,000 characters in each round. The first round warms up. */
async function compare(page, steps) {
  const results = { ours: [], peer: [] }
  for (let round = 0; round <= ROUNDS; round++) {
    const paragraphs = rows(round, 600, 500)
    for (const contender of round % 2 ? ['ours', 'peer'] : ['peer', 'ours']) {
      const result = await page.evaluate((data) => window.measure(data), { contender, paragraphs, ...steps })
      if (round) results[contender].push(result)
    }
  }
  const [ours, peer] = [median(results.ours), median(results.peer)]
  return {
    'ours ms': rounded(ours),
    'peer ms': rounded(peer),
    ratio: rounded(peer / ours),
    'our matches': results.ours[0].count,
    'its marks': results.peer[0].count,
  }
}

await inChromium('find-page.js', async (page, browser) => {
  const table = {}
  for (const [name, steps] of Object.entries(CASES)) table[name] = await compare(page, steps)
  console.log(`${browser}, 600 paragraphs of ${bookName}, beside mark.js with acrossElements`)
  console.table(table)
})
