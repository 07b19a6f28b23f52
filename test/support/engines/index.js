import { playwright } from '@vitest/browser-playwright'
import { execFileSync } from 'node:child_process'
import { PNG } from 'pngjs'
import { launchOptions } from '../chromium.js'
import { findProgram } from './programs.js'
import { providerFor } from './provider.js'

const VIEWPORT = { width: 1100, height: 800 }
// Vitest shrinks the tests' frame to fit the window, which would blur every screenshot.
const WINDOW = { width: 1200, height: 900 }

// The drivers are slow to load, so only the one in use is.
const PROVIDERS = {
  chromium: () => playwright({ launchOptions: launchOptions(), contextOptions: { viewport: WINDOW } }),
  firefox: () => providerFor('firefox', async () => (await import('./firefox.js')).launchFirefox(WINDOW)),
  webkit: () => providerFor('webkit', async () => (await import('./webkit.js')).launchWebKit(WINDOW)),
}

/** Part of a PNG, as its size and its RGBA bytes in base64. */
function crop(png, { x, y, width, height }) {
  const part = new PNG({ width, height })
  PNG.bitblt(PNG.sync.read(png), part, x, y, width, height)
  return { width, height, bytes: part.data.toString('base64') }
}

// Playwright's `page` and the other engines' `driver` have these methods in common.
const COMMANDS = {
  emulateMedia: ({ page, driver }, media) => (page ?? driver).emulateMedia(media),
  // Always the whole window: in WebKit a screenshot of an element in a frame is black.
  async capture({ page, driver }, area) {
    return crop(await (page ? page.screenshot({ caret: 'initial' }) : driver.screenshot()), area)
  },
  async capturePrint({ page, driver }, area) {
    const pdf = await (page ?? driver).pdf({ width: `${WINDOW.width}px`, height: `${WINDOW.height}px` })
    const rasteriser = findProgram('PDFTOPPM_BIN', ['pdftoppm'])
    return crop(execFileSync(rasteriser, ['-png', '-r', '96', '-singlefile', '-'], { input: pdf }), area)
  },
}

/** Vitest's `browser` options for an engine. */
export function browserOptions(engine) {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: VIEWPORT,
    connectTimeout: 180_000,
    provider: PROVIDERS[engine](),
    commands: COMMANDS,
    instances: [{ browser: engine }],
  }
}
