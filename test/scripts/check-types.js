// Type-checks the tests of the types and every code sample in the README and docs, against the built package.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { allEntries } from '../../scripts/entries.js'
import { codeSamples } from '../support/code-samples.js'

const FOLDER = 'test/types/samples'

async function importOfAll({ specifier }) {
  const names = Object.keys(await import(specifier))
  return `import { ${names.join(', ')} } from '${specifier}'\n`
}

// A sample with no imports of its own may use the whole API.
const IMPORTS = (await Promise.all(allEntries.map(importOfAll))).join('')

rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER)
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  codeSamples(readFileSync(page, 'utf8')).forEach((code, index) => {
    writeFileSync(
      `${FOLDER}/${basename(page, '.md')}-${index + 1}.tsx`,
      code.startsWith('import') ? code : IMPORTS + code,
    )
  })
}
execFileSync('npx', ['tsc', '-p', 'test/types'], { stdio: 'inherit' })
console.log(`${readdirSync(FOLDER).length} code samples and the tests of the types check.`)
