import puppeteer from 'puppeteer-core'
import { findProgram } from './programs.js'

// Firefox has no command to emulate these, so they are set as a user would set them.
const MEDIA_PREFERENCES = {
  forcedColors: (value) => ['browser.display.document_color_use', value === 'active' ? 2 : 1],
  reducedMotion: (value) => ['ui.prefersReducedMotion', value === 'reduce' ? 1 : 0],
}

/** Starts the Firefox in `FIREFOX_BIN` or on the PATH, and drives it over WebDriver BiDi. */
export async function launchFirefox(windowSize) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_BIN', ['firefox-esr', 'firefox']),
    // Lets `emulateMedia` change preferences while the browser runs.
    args: ['--remote-allow-system-access'],
    // Overlay scrollbars fade, so two screenshots of one page would differ.
    extraPrefsFirefox: { 'widget.gtk.overlay-scrollbars.enabled': false },
    defaultViewport: windowSize,
    timeout: 120_000,
  })
  // The first tab keeps the focus in its address bar.
  const page = await browser.newPage()
  const send = async (method, parameters) => (await browser.connection.send(method, parameters)).result

  async function setPreference(name, value) {
    const { contexts } = await send('browsingContext.getTree', { 'moz:scope': 'chrome' })
    const outcome = await send('script.evaluate', {
      expression: `Services.prefs.setIntPref('${name}', ${value})`,
      target: { context: contexts[0].context },
      awaitPromise: false,
    })
    if (outcome.type !== 'success') throw new Error(outcome.exceptionDetails.text)
  }

  return {
    open: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    perform: (source) =>
      send('input.performActions', { context: page.mainFrame().browsingContext.id, actions: [source] }),
    screenshot: ({ clip }) => page.screenshot({ clip }),
    pdf: (options) => page.pdf(options),
    async emulateMedia(media) {
      for (const [feature, value] of Object.entries(media))
        await setPreference(...MEDIA_PREFERENCES[feature](value))
    },
    close: () => browser.close(),
  }
}
