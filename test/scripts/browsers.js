// Runs the browser tests in each engine in turn.
// Arguments that name an engine choose it. The others go to Vitest: file filters, or `-t` and a test's name.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const ENGINES = ['chromium', 'firefox', 'webkit']
const VITEST = fileURLToPath(new URL('vitest.mjs', import.meta.resolve('vitest/package.json')))

const given = process.argv.slice(2)
const named = ENGINES.filter((engine) => given.includes(engine))
const forVitest = given.filter((argument) => !ENGINES.includes(argument))

function passesIn(engine) {
  const { status, signal } = spawnSync(process.execPath, [VITEST, 'run', '--project=browser', ...forVitest], {
    stdio: 'inherit',
    env: { ...process.env, BROWSER_ENGINE: engine },
  })
  if (signal === 'SIGINT') process.exit(130)
  return status === 0
}

const failed = (named.length ? named : ENGINES).filter((engine) => !passesIn(engine))
if (failed.length) {
  console.error(`The browser tests failed in ${failed.join(' and ')}.`)
  process.exitCode = 1
}
