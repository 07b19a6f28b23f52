import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../support/chromium.js'

/** Bundles `script` for production, loads it in a blank page, and calls `run` with the page and the browser's name. */
export async function inChromium(script, run) {
  const input = fileURLToPath(new URL(script, import.meta.url))
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, output: { format: 'iife' } } },
  })
  const browser = await chromium.launch(launchOptions())
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: output[0].code })
    await run(page, `Chromium ${browser.version()}`)
  } finally {
    await browser.close()
  }
}
