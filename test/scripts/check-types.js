// Type-checks the tests of the types and every code sample in the README and docs, against the built package.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { codeSamples } from '../support/code-samples.js'

const FOLDER = 'test/types/samples'
// A sample with no imports of its own may use the whole API.
const IMPORTS = `import { attributed, computeRuns, concat, defineStyle, excerpt, findMatches, markup, rangeOf, RichText, StyledText, useStyledRuns } from 'styled-text'
import { StyledTextField } from 'styled-text/field'
import { linkify } from 'styled-text/links'
import { markdown, markdownBlocks, md } from 'styled-text/markdown'
`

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
