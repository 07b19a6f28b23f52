import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { build } from 'rolldown'

/** React ships only CommonJS. Writes the app's React into its `vendor` folder as ES modules, as a CDN would. */
export async function writeReactAsModules(folder) {
  const require = createRequire(join(folder, 'package.json'))
  const input = {}
  for (const specifier of ['react', 'react/jsx-runtime', 'react-dom/client']) {
    const name = specifier.replace('/', '-')
    const exported = Object.keys(require(specifier)).join(', ')
    input[name] = join(folder, `${name}.mjs`)
    writeFileSync(input[name], `export { ${exported} } from '${specifier}'`)
  }
  await build({
    input,
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { dir: join(folder, 'vendor') },
  })
}

/** The imports of a generated map: each package that the app reaches, React aside, and its own ES module. */
export async function generateImports(folder) {
  const imports = {}
  const recorder = {
    name: 'record-imports',
    async resolveId(specifier, importer) {
      if (!importer || specifier.startsWith('.')) return null
      const resolved = await this.resolve(specifier, importer)
      imports[specifier] = `/${relative(folder, resolved.id)}`
      return resolved
    },
  }
  await build({
    input: join(folder, 'every-entry.js'),
    external: /^react(?:-dom)?(?:\/|$)/,
    plugins: [recorder],
    logLevel: 'silent',
    write: false,
  })
  return imports
}
