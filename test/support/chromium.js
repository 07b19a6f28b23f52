import { onPath } from './engines/programs.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome']

/** Playwright's options for the Chromium in `CHROME_BIN` or on the PATH. */
export function launchOptions() {
  return { executablePath: process.env.CHROME_BIN || onPath(NAMES), args: ['--disable-quic'] }
}
