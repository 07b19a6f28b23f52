import { markdownBlocks } from 'styled-text/markdown'
import { answers, answersName } from './answers.js'
import { inChromium } from './in-chromium.js'
import { toRatios } from './measure.js'

/** The fence starts at this length, and is 20 kB long in the middle of the rounds that count. */
const LENGTH = 17_250

const fences = answers.flatMap((source) => markdownBlocks(source)).filter(({ type }) => type === 'code')
const python = fences.filter(({ language }) => language === 'python')
const sample = (python.length ? python : fences).map(({ text }) => `${String(text)}\n\n`).join('')
const program = sample.repeat(Math.ceil((2 * LENGTH) / sample.length))

await inChromium('fence-page.js', async (page, browser) => {
  const times = await page.evaluate((data) => window.measureFence(data), { program, length: LENGTH })
  console.log(
    `fence: 20 more characters in an open, coloured fence of 20 kB from ${answersName}, in ${browser}`,
  )
  console.table({ 'against lowlight colouring it once': toRatios(times) })
})
