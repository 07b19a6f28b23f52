import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { PNG } from 'pngjs'
import { remote } from 'webdriverio'
import { findProgram } from './programs.js'

// Overlay scrollbars fade, so two screenshots of one page would differ.
const GTK_SETTINGS = { GDK_BACKEND: 'x11', GTK_OVERLAY_SCROLLING: '0', NO_AT_BRIDGE: '1' }

/** Starts a program in a process group of its own, so that `stop` also ends what it has started. */
function start(program, parameters, options) {
  const child = spawn(program, parameters, { detached: true, stdio: 'ignore', ...options })
  const stop = () => {
    process.off('exit', stop)
    if (child.exitCode === null && child.signalCode === null) process.kill(-Number(child.pid))
  }
  process.once('exit', stop)
  return { child, stop }
}

/** MiniBrowser has no headless mode. Xvfb picks a free display, and writes its number once it is ready. */
async function startDisplay({ width, height }) {
  const { child, stop } = start(
    findProgram('XVFB_BIN', ['Xvfb']),
    ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', `${width}x${height}x24`],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  )
  for await (const number of child.stdout.iterator({ destroyOnReturn: false }))
    return { name: `:${String(number).trim()}`, stop }
  throw new Error('Xvfb ended before it opened a display.')
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function startDriver(display) {
  const port = await freePort()
  const { child, stop } = start(
    findProgram('WEBKIT_DRIVER_BIN', ['WebKitWebDriver']),
    [`--port=${port}`, '--host=127.0.0.1'],
    { env: { ...process.env, ...GTK_SETTINGS, DISPLAY: display } },
  )
  while (child.exitCode === null && child.signalCode === null) {
    const status = await fetch(`http://127.0.0.1:${port}/status`).catch(() => undefined)
    if (status?.ok) return { port, stop }
    await delay(50)
  }
  throw new Error('WebKitWebDriver ended before it took a connection.')
}

function crop(png, { x, y, width, height }) {
  const part = new PNG({ width, height })
  PNG.bitblt(PNG.sync.read(png), part, x, y, width, height)
  return PNG.sync.write(part, { deflateLevel: 0, filterType: 0 })
}

/** Starts WebKitGTK's MiniBrowser on a display of its own, and drives it over classic WebDriver. */
export async function launchWebKit(windowSize) {
  // The window's own bars take some of its height.
  const screen = { width: windowSize.width, height: windowSize.height + 100 }
  const display = await startDisplay(screen)
  const driver = await startDriver(display.name)
  const browser = await remote({
    hostname: '127.0.0.1',
    port: driver.port,
    logLevel: 'silent',
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  })
  await browser.setWindowRect(0, 0, screen.width, screen.height)

  return {
    open: (url) => browser.navigateTo(url),
    evaluate: (script, ...values) => browser.executeScript(`return (${script})(...arguments)`, values),
    perform: (source) => browser.performActions([source]),
    // Of the whole window, because a screenshot of an element in a frame is black.
    screenshot: async ({ clip }) => crop(Buffer.from(await browser.takeScreenshot(), 'base64'), clip),
    async close() {
      try {
        await browser.deleteSession()
      } finally {
        driver.stop()
        display.stop()
      }
    },
  }
}
