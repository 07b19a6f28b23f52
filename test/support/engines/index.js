import { playwright } from '@vitest/browser-playwright'
import { execFileSync } from 'node:child_process'
import { PNG } from 'pngjs'
import { launchOptions } from '../chromium.js'
import { findProgram, onPath } from './programs.js'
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

/** A PNG's size, and its RGBA bytes in base64. */
function decode(png) {
  const { width, height, data } = PNG.sync.read(Buffer.from(png))
  return { width, height, bytes: data.toString('base64') }
}

// Inside the window, and outside the tests' frame.
const CORNER = { x: WINDOW.width - 20, y: VIEWPORT.height + 20 }

// Playwright's `page` and the other engines' `driver` have most methods in common.
const COMMANDS = {
  async parkPointer({ page, driver }) {
    const actions = [{ type: 'pointerMove', duration: 0, ...CORNER }]
    await (page
      ? page.mouse.move(CORNER.x, CORNER.y)
      : driver.perform({ type: 'pointer', id: 'mouse', actions }))
  },
  // In CI a missing program is an error, so that no test goes unrun.
  skipsPrint: () => !process.env.CI && !process.env.PDFTOPPM_BIN && !onPath(['pdftoppm']),
  emulateMedia: ({ page, driver }, media) => (page ?? driver).emulateMedia(media),
  // Playwright would hide the caret by changing the fields' styles, which their paint would notice.
  capture: async ({ page, driver }, clip) =>
    decode(await (page ?? driver).screenshot({ clip, caret: 'initial' })),
  async capturePrint({ page, driver }, { x, y, width, height }) {
    const pdf = await (page ?? driver).pdf({ width: `${WINDOW.width}px`, height: `${WINDOW.height}px` })
    const options = ['-png', '-singlefile', '-r', 96, '-x', x, '-y', y, '-W', width, '-H', height, '-'].map(
      String,
    )
    return decode(execFileSync(findProgram('PDFTOPPM_BIN', ['pdftoppm']), options, { input: pdf }))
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
