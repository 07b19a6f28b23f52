import { execFile, spawn } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { chromium } from 'playwright'
import { build, preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchOptions } from '../support/chromium.js'
import { codeSamples } from '../support/code-samples.js'

const scratch = mkdtempSync(join(tmpdir(), 'styled-text-'))
const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' }
let tarball
let browser

async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** A copy of an app outside the checkout, with `packages` installed. */
async function install(app, ...packages) {
  const folder = mkdtempSync(join(scratch, `${app}-`))
  cpSync(join('test/apps', app), folder, { recursive: true })
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  return folder
}

/** A page that fails the test if it logs a problem, and the scripts that it loads. */
async function open(url) {
  const page = await browser.newPage()
  const problems = []
  const scripts = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()))
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()))
  onTestFinished(() => expect(problems).toEqual([]))
  await page.goto(url, { waitUntil: 'networkidle' })
  return { page, code: (await Promise.all(scripts)).join('\n') }
}

beforeAll(async () => {
  const { stdout } = await run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch)
  tarball = join(scratch, stdout.trim().split('\n').at(-1))
  browser = await chromium.launch(launchOptions())
})

afterAll(async () => {
  await browser?.close()
  rmSync(scratch, { recursive: true })
})

// A git install takes what is committed, not the working tree.
test.each([
  ['a tarball', 18, 5],
  ['a tarball', 19, 7],
  ['a git URL', 18, 5],
  ['a git URL', 19, 7],
])(
  'from %s, the README’s example type-checks and renders under React %i and TypeScript %i',
  async (origin, react, typescript) => {
    const source = origin === 'a tarball' ? tarball : `git+${pathToFileURL(resolve('.')).href}`
    const peers = ['react', 'react-dom', '@types/react'].map((name) => `${name}@${react}`)
    const folder = await install('readme', source, ...peers, `typescript@${typescript}`)
    writeFileSync(join(folder, 'example.tsx'), codeSamples(readFileSync('README.md', 'utf8'))[0])
    await run(folder, 'npx', 'tsc')
    const { stdout, stderr } = await run(folder, 'node', 'render.js')
    expect(stdout).toContain('<mark data-match="0">Crème</mark>')
    expect(stdout).toContain('<a href="https://example.dev">')
    expect(stderr).toBe('')
  },
)

// Strings that survive minifying, one from our core and one from each parser.
const [CORE, MARKDOWN_IT, LINKIFY_IT] = ['1 million ranges', 'blockquote_open', 'fuzzyLink']

test('Next.js App Router', async () => {
  const folder = await install('next', tarball)
  await run(folder, 'npx', 'next', 'build')
  const server = spawn(
    process.execPath,
    ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'],
    { cwd: folder, env },
  )
  onTestFinished(() => void server.kill())
  let log = ''
  server.stdout.on('data', (data) => (log += data))
  await expect.poll(() => log, { timeout: 60_000 }).toContain('Ready')
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(log)

  const onServer = await open(origin)
  expect(
    await onServer.page.locator('#inline strong mark, #nested mark, blockquote mark').allTextContents(),
  ).toEqual(['Crème', 'ab', 'quote'])
  expect([onServer.code.length > 0, onServer.code.includes(CORE)]).toEqual([true, false])

  const { page, code } = await open(`${origin}/client`)
  expect([CORE, MARKDOWN_IT, LINKIFY_IT].map((marker) => code.includes(marker))).toEqual([true, false, false])
  expect(await page.locator('output').textContent()).toBe('lazy')
  expect([await page.locator('#long b').count(), await page.locator('#long mark').textContent()]).toEqual([
    40,
    'part39',
  ])
  await page.getByRole('textbox').fill('DAY299')
  expect(await page.locator('#document mark, [aria-hidden] [style*=red]').allTextContents()).toEqual([
    '299',
    'day299',
  ])

  await page.evaluate(() => (window.wasNotReloaded = true))
  await page.getByRole('link', { name: 'Home' }).click()
  await page.waitForSelector('#inline')
  expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true)
})

// StrictMode and React's warnings exist only in the development build.
test.each(['production', 'development'])('Vite with React 18 in StrictMode, %s', async (mode) => {
  const root = await install('vite', tarball)
  await promisify(execFile)('npx', ['vite', 'build'], { cwd: root, env: { ...env, NODE_ENV: mode } })
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())

  const { page, code } = await open(server.resolvedUrls.local[0])
  expect([CORE, MARKDOWN_IT, LINKIFY_IT].every((marker) => code.includes(marker))).toBe(true)
  await page.getByRole('checkbox').check()
  await page.getByRole('textbox').pressSequentially('grosse str')
  expect(await page.locator('mark').allTextContents()).toEqual(['ss', 'Große ', 'Str', 'große Str'])
  expect(await page.getByRole('checkbox').isChecked()).toBe(true)
  expect(
    await page.locator('[data-ref]').evaluateAll((all) => all.map(({ dataset }) => dataset.ref)),
  ).toEqual(['input', 'p', 'i', 'div'])
})

test('the main entry pulls in neither parser', async () => {
  const root = await install('vite', tarball)
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: {
        input: join(root, 'node_modules/styled-text/dist/index.js'),
        preserveEntrySignatures: 'strict',
      },
    },
  })
  const packages = new Set(
    output[0].moduleIds.map((id) => /node_modules\/([^/]+)/.exec(id)?.[1]).filter(Boolean),
  )
  expect(packages).toEqual(new Set(['react', 'styled-text', 'unicode-segmenter']))
})
