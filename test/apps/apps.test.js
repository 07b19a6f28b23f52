import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { entries } from '../../scripts/entries.js'
import { codeSamples } from '../support/code-samples.js'
import { env, exportedNames, install, open, run, serve, setUp, tarball, tearDown } from './harness.js'
import { generateImports, writeReactAsModules } from './native-modules.js'

// Strings that survive minifying: from our core, from each parser and from a development check.
const [CORE, MARKDOWN_PARSER, LINK_FINDER] = [
  '1 million ranges',
  'NotSquareSupersetEqual',
  'com org net edu gov',
]
const KATEX = 'KaTeX parse error'
const DEVELOPMENT_CHECK = 'unknown style key'

const read = (...path) => readFileSync(join(...path), 'utf8')

beforeAll(setUp)
afterAll(tearDown)

async function expectReadmeToWork(folder) {
  writeFileSync(join(folder, 'example.tsx'), codeSamples(read('README.md'))[0])
  await run(folder, 'npx', ['tsc'])
  const { stdout, stderr } = await run(folder, 'node', ['render.js'])
  const { html, loadedNames } = JSON.parse(stdout)
  expect(html).toContain('<mark data-match="0">Crème</mark>')
  expect(html).toContain('<a href="https://example.dev">')
  expect(loadedNames).toEqual(exportedNames)
  expect(stderr).toBe('')
  expect(existsSync(join(folder, 'node_modules/katex'))).toBe(false)
}

/** Opens shared/answer.js, and checks its stylesheets, its formula and its button. Returns the scripts. */
async function expectAnswerToWork(url) {
  const { page, code } = await open(url)
  const styleOf = (selector, key) =>
    page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], key)
  expect(await styleOf('.st-code', 'borderTopWidth')).toBe('1px')
  expect(await styleOf('.katex', 'fontFamily')).toContain('KaTeX_Main')
  // A minifier must leave the colours to follow the text's.
  expect(await styleOf('.hljs-keyword', 'color')).toMatch(/^oklch\(0\.[45]/)
  await page.evaluate(() => (document.body.style.color = 'white'))
  expect(await styleOf('.hljs-keyword', 'color')).toMatch(/^oklch\(0\.[78]/)

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.getByRole('button', { name: 'Take' }).click()
  await page.getByRole('button', { name: 'Copied' }).waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('return area')
  return code
}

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
    await expectReadmeToWork(await install('readme', source, ...peers, `typescript@${typescript}`))
  },
)

test('the README’s example type-checks and renders under moduleResolution node10', async () => {
  await expectReadmeToWork(await install('node10', tarball))
})

describe.each([
  [29, 18],
  [30, 19],
])('Jest %i with React %i and no settings', (jest, react) => {
  let folder
  beforeAll(async () => {
    const tools = [`jest@${jest}`, `jest-environment-jsdom@${jest}`, `react@${react}`, `react-dom@${react}`]
    folder = await install('jest', tarball, 'katex@0.19', ...tools)
  })

  test.each(['node', 'jsdom'])('in the %s environment', async (environment) => {
    const { stdout, stderr } = await run(folder, 'npx', ['jest', '--json', `--env=${environment}`])
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: entries.length + 5 })
    expect(stderr).not.toContain('console.')
  })
})

test('the CommonJS and ESM copies take each other’s values and types', async () => {
  const folder = await install('two-copies', tarball)
  await run(folder, 'npx', ['tsc'])
  const { stdout, stderr } = await run(folder, 'node', ['--test-reporter=tap', 'values.test.js'])
  expect(stdout).toMatch(/^# pass [1-9]/m)
  expect(stderr).toBe('')
})

describe('native modules through an import map', () => {
  const [, documentedMap] = /<script type="importmap">([^]*?)<\/script>/.exec(read('docs/tool-chains.md'))

  async function openWithMap(folder, map) {
    await writeReactAsModules(folder)
    const script = `<script type="importmap">${map}</script>`
    writeFileSync(
      join(folder, 'index.html'),
      read(folder, 'index.html').replace('<!-- import map -->', script),
    )
    return open(`${await serve(folder)}/index.html`)
  }

  async function expectAppToWork(page) {
    expect(await page.evaluate(() => window.loaded)).toEqual({ names: exportedNames, cores: 1 })
    await page.getByRole('textbox').fill('creme')
    expect(await page.locator('mark').allTextContents()).toEqual(['Crème', 'crème', 'CRÈME'])
    expect(await page.getByRole('link').getAttribute('href')).toBe('https://example.dev')
  }

  test('the manual’s map loads every entry', async () => {
    const { page, code } = await openWithMap(
      await install('import-map', tarball, 'katex@0.19'),
      documentedMap,
    )
    await expectAppToWork(page)
    // As a string, or Vitest would rewrite the import.
    expect(await page.evaluate(`import('styled-text/math').then(Object.keys)`)).toEqual(['Formula'])
    expect([code.includes(CORE), code.includes(DEVELOPMENT_CHECK)]).toEqual([true, false])
  })

  // A generated map follows `exports` to the unbundled modules, where nothing has replaced `process.env`.
  test('the unbundled modules need no `process`', async () => {
    const folder = await install('import-map', tarball)
    const imports = { ...JSON.parse(documentedMap).imports, ...(await generateImports(folder)) }
    const { page, code } = await openWithMap(folder, JSON.stringify({ imports }))
    await expectAppToWork(page)
    expect(code).toContain('process.env.NODE_ENV')
  })
})

test('Next.js App Router', async () => {
  const folder = await install('next', tarball)
  await run(folder, 'npx', ['next', 'build'])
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
    await onServer.page
      .locator('#inline strong mark, #nested mark, blockquote mark, #document td mark')
      .allTextContents(),
  ).toEqual(['Crème', 'ab', 'quote', 'cell'])
  expect([onServer.code.length > 0, onServer.code.includes(CORE)]).toEqual([true, false])

  const answerCode = await expectAnswerToWork(`${origin}/answer`)
  expect([CORE, KATEX, 'hljs'].filter((marker) => answerCode.includes(marker))).toEqual([])

  const { page, code } = await open(`${origin}/client`)
  expect([CORE, MARKDOWN_PARSER, LINK_FINDER].map((marker) => code.includes(marker))).toEqual([
    true,
    false,
    false,
  ])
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

  const required = await open(`${origin}/commonjs`)
  await required.page.getByRole('textbox').fill('a12')
  expect(await required.page.locator('#required mark, [aria-hidden] [style*=red]').allTextContents()).toEqual(
    ['Crème', '2'],
  )
})

// StrictMode and React's warnings exist only in the development build.
test.each(['production', 'development'])('Vite with React 18 in StrictMode, %s', async (mode) => {
  const root = await install('vite', tarball)
  await run(root, 'npx', ['vite', 'build'], { NODE_ENV: mode })
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())

  const { page, code } = await open(server.resolvedUrls.local[0])
  expect([CORE, MARKDOWN_PARSER, LINK_FINDER].every((marker) => code.includes(marker))).toBe(true)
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
  expect(packages).toEqual(new Set(['approx-string-match', 'react', 'styled-text', 'unicode-segmenter']))
})

/** Opens the app that misspells a style key, and checks that it warns in development only. */
async function expectWarningOnlyInDevelopment(url, mode) {
  const { page, problems, code } = await open(url)
  await page.getByText('Rendered').waitFor()
  expect(await page.evaluate(() => window.loadedNames)).toEqual(exportedNames)
  if (mode === 'development') {
    const warnings = new Set(problems.splice(0))
    expect([...warnings]).toEqual([expect.stringContaining(DEVELOPMENT_CHECK)])
  } else {
    expect([CORE, DEVELOPMENT_CHECK, KATEX].filter((marker) => code.includes(marker))).toEqual([CORE])
  }
}

/** Checks the bundle of an app that imports three entries and uses only `rangeOf`. */
function expectShaken(code) {
  expect(code).toContain('rangeOf')
  expect([MARKDOWN_PARSER, LINK_FINDER, 'data-match'].filter((marker) => code.includes(marker))).toEqual([])
}

describe('Vite', () => {
  let root
  beforeAll(async () => {
    root = await install('vite', tarball)
  })

  const buildFrom = (input) =>
    build({
      root,
      configFile: false,
      logLevel: 'error',
      // Vitest has set NODE_ENV to "test" in this process.
      define: { 'process.env.NODE_ENV': '"production"' },
      build: { rolldownOptions: { input: join(root, input) } },
    })

  test('the development server shows warnings', async () => {
    const server = await createServer({ root, configFile: false, server: { host: '127.0.0.1', port: 0 } })
    onTestFinished(() => server.close())
    await server.listen()
    await expectWarningOnlyInDevelopment(`${server.resolvedUrls.local[0]}mistake.html`, 'development')
  })

  test('a production build drops the development checks', async () => {
    await buildFrom('mistake.html')
    await expectWarningOnlyInDevelopment(`${await serve(join(root, 'dist'))}/mistake.html`, 'production')
  })

  test('a production build keeps the stylesheet, formulas and code', async () => {
    await buildFrom('answer.html')
    expect(await expectAnswerToWork(`${await serve(join(root, 'dist'))}/answer.html`)).toContain(KATEX)
  })

  test('what is not used is shaken out', async () => {
    const { output } = await buildFrom('one-function.js')
    expectShaken(output[0].code)
  })
})

// The app is on 5.113, as 5.114.1 minifies even a bare React app into one that renders nothing.
describe('webpack', () => {
  let folder
  beforeAll(async () => {
    folder = await install('webpack', tarball)
  })

  test.each(['development', 'production'])('development checks run in development only: %s', async (mode) => {
    await run(folder, 'node', ['build.js', './mistake.js', mode])
    await expectWarningOnlyInDevelopment(`${await serve(folder)}/index.html`, mode)
  })

  test('a production build keeps the stylesheet, formulas and code, with the oldest KaTeX', async () => {
    await run(folder, 'node', ['build.js', './show-answer.js', 'production'])
    expect(await expectAnswerToWork(`${await serve(folder)}/answer.html`)).toContain(KATEX)
  })

  test('what is not used is shaken out', async () => {
    await run(folder, 'node', ['build.js', './one-function.js', 'production'])
    expectShaken(read(folder, 'dist/main.js'))
  })
})

test('each "use client" of the source is in both formats, and no other', () => {
  const opensWithUseClient = /^(?:["']use strict["'];\s*)?["']use client["']/
  const clientModules = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.[jt]sx?$/.test(file) && !/^(?:cjs|browser)\b|\.d\.ts$/.test(file))
      .filter((file) => statSync(join(folder, file)).isFile() && opensWithUseClient.test(read(folder, file)))
      .map((file) => file.replace(/\.\w+$/, ''))
      .toSorted((a, b) => a.localeCompare(b))

  expect(clientModules('src')).toEqual(expect.arrayContaining(['code/copy-button', 'dom', 'field']))
  expect(clientModules('dist')).toEqual(clientModules('src'))
  expect(clientModules('dist/cjs')).toEqual(clientModules('src'))
})

test('the tarball has the manual, and the licence of each dependency that it bundles', async () => {
  const folder = await install('import-map', tarball)
  expect(readdirSync(join(folder, 'node_modules/styled-text/docs'))).toEqual(readdirSync('docs'))
  const notices = read(folder, 'node_modules/styled-text/dist/THIRD-PARTY-LICENSES.txt')
  const dependencies = Object.keys(JSON.parse(read('package.json')).dependencies)
  expect(dependencies.filter((name) => !new RegExp(`^${name} \\d`, 'm').test(notices))).toEqual([])
  expect(notices).toContain('Permission is hereby granted')
})

test('the manual states the oldest browsers that the code needs', async () => {
  const { stdout } = await run(await install('oldest-browsers'), 'node', ['report.js', resolve('.')])
  console.log(stdout)
  const { chrome, firefox, safari } = JSON.parse(stdout)
  const [stated] = /Chrome and Edge \d+, Firefox \d+ and Safari [\d.]*\d/.exec(read('docs/tool-chains.md'))
  expect(stated).toBe(
    `Chrome and Edge ${chrome.oldest}, Firefox ${firefox.oldest} and Safari ${safari.oldest}`,
  )
})
