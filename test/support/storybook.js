import { chromium } from 'playwright'
import { preview } from 'vite'
import { launchOptions } from './chromium.js'

/** Serves the built Storybook at `url`, and starts a Chromium to look at it. */
export async function openStorybook() {
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 0 },
  })
  const browser = await chromium.launch(launchOptions())
  const close = () => Promise.all([browser.close(), server.close()])
  return { browser, url: server.resolvedUrls.local[0], close }
}
