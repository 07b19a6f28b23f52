import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build } from 'vite'
import { launchOptions } from '../support/chromium.js'
import { releaseFiles } from './release.js'

/** Gives a page the exports of the other release, or undefined, as the default export of `virtual:release`. */
const releasePlugin = {
  name: 'release',
  resolveId: (id) => (id === 'virtual:release' ? id : undefined),
  load(id) {
    if (id !== 'virtual:release') return undefined
    if (!releaseFiles.length) return 'export default undefined'
    const imports = releaseFiles.map(
      (file, index) => `import * as entry${index} from ${JSON.stringify(file)}`,
    )
    return `${imports.join('\n')}\nexport default { ${releaseFiles.map((_, index) => `...entry${index}`).join()} }`
  },
}

/** Bundles `script` for production, loads it in a blank page, and calls `run` with the page and the browser's name. */
export async function inChromium(script, run) {
  const input = fileURLToPath(new URL(script, import.meta.url))
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [releasePlugin],
    resolve: { dedupe: ['react'] },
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
