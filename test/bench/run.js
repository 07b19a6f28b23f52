import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

// `npm run bench -- server chat` runs one part, and only its workloads with "chat" in the name.
// With `STYLED_TEXT_RELEASE`, the `dist` folder of another release, that one runs beside ours.
const [part, ...filter] = process.argv.slice(2)
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of part
  ? [part]
  : [
      'updates',
      'documents',
      'fence',
      'passages',
      'server',
      'browser',
      'find',
      'growth',
      'hostile',
      'memory',
      'size',
    ]) {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url))
  execFileSync(process.execPath, ['--expose-gc', script, ...filter], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  })
}
