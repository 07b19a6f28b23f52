import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const config = fileURLToPath(new URL('size-limit.js', import.meta.url))
const checks = JSON.parse(
  execFileSync('npx', ['size-limit', '--json', '--config', config], { encoding: 'utf8' }),
)
console.log('Minified and gzipped, without React or KaTeX')
console.table(Object.fromEntries(checks.map(({ name, size }) => [name, { kB: Math.round(size / 100) / 10 }])))
