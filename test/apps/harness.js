import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { chromium } from 'playwright'
import { expect, onTestFinished } from 'vitest'
import { entries } from '../../scripts/entries.js'
import { launchOptions } from '../support/chromium.js'

const CONTENT_TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
}

export const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' }
export let tarball
/** For each entry, the sorted names that its ES module exports. */
export const exportedNames = {}
let scratch
let browser

/** Runs a command, and fails with its output. */
export async function run(cwd, command, args, moreEnv) {
  try {
    return await promisify(execFile)(command, args, { cwd, env: { ...env, ...moreEnv } })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** Builds and packs the working tree, and starts the browser. */
export async function setUp() {
  scratch = mkdtempSync(join(tmpdir(), 'styled-text-'))
  const { stdout } = await run('.', 'npm', ['pack', '--silent', '--pack-destination', scratch])
  tarball = join(scratch, stdout.trim().split('\n').at(-1))
  for (const { specifier, name } of entries) {
    exportedNames[specifier] = Object.keys(await import(resolve(`dist/${name}.js`))).toSorted()
  }
  browser = await chromium.launch(launchOptions())
}

export async function tearDown() {
  await browser?.close()
  rmSync(scratch, { recursive: true })
}

/** A module, valid as JavaScript and as TypeScript, that loads every entry but `math` and lists what each exports. */
function everyEntry() {
  const imports = entries.map(({ specifier, name }) => `import * as ${name} from '${specifier}'`)
  const lists = entries.map(({ specifier, name }) => `'${specifier}': Object.keys(${name}).sort()`)
  return `${imports.join('\n')}\nexport const loadedNames = { ${lists.join(', ')} }\n`
}

/** A copy of an app outside the checkout, with `packages` installed and the files that list the entries. */
export async function install(app, ...packages) {
  const folder = mkdtempSync(join(scratch, `${app}-`))
  for (const source of ['shared', app]) cpSync(join('test/apps', source), folder, { recursive: true })
  writeFileSync(join(folder, 'exported-names.json'), JSON.stringify(exportedNames))
  for (const file of ['every-entry.js', 'every-entry.ts']) writeFileSync(join(folder, file), everyEntry())
  await run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages])
  return folder
}

/** Serves a folder's files as they are, until the test ends. Returns the origin. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    try {
      const body = readFileSync(join(folder, pathname))
      response.writeHead(200, { 'content-type': CONTENT_TYPES[extname(pathname)] ?? 'text/plain' }).end(body)
    } catch {
      response.writeHead(404).end()
    }
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}`
}

/**
 * A page, and the scripts that it loads. The test fails if the page asks another host for anything, or logs a
 * problem that the test does not take out of `problems`.
 */
export async function open(url) {
  const page = await browser.newPage()
  const problems = []
  const scripts = []
  await page.route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => {
      problems.push(`Blocked a request for ${route.request().url()}`)
      return route.abort()
    },
  )
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()))
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.goto(url, { waitUntil: 'networkidle' })
  return { page, problems, code: (await Promise.all(scripts)).join('\n') }
}
