import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome']

/** Playwright's options for the Chromium in `CHROME_BIN` or on the PATH. */
export function launchOptions() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  return { executablePath: process.env.CHROME_BIN || onPath, args: ['--disable-quic'] }
}
