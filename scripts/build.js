// Builds the package's three forms into dist. docs/tool-chains.md says who loads which.
import { execSync } from 'node:child_process'
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { allEntries } from './entries.js'
import { licenseNotices } from './licenses.js'

const LICENSES = 'THIRD-PARTY-LICENSES.txt'
const PEERS = /^(?:react|react-dom|katex)(?:\/|$)/
const PACKAGE_IMPORT = /^import .*from ['"]([^.][^'"]*)['"];$/gm
const UP_TO_PACKAGE_NAME = /^.*node_modules[\\/]/

function onLog(level, log, report) {
  // The directives stay, as the consumer apps check.
  if (log.code === 'MODULE_LEVEL_DIRECTIVE') return
  // An import that is not found is only a warning, yet would break the package for its users.
  report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log)
}

/**
 * Converts the compiled modules, with every dependency but the peers inside: Jest cannot require an ESM-only one,
 * and an import map would have to list them all. Returns the files that went in.
 */
async function bundle({ define, output }) {
  const { output: chunks } = await build({
    input: Object.fromEntries(allEntries.map(({ name }) => [name, `dist/${name}.js`])),
    external: PEERS,
    // The result runs on servers and in browsers, so it takes no dependency's variant for only one of them.
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    transform: { define, target: 'es2022' },
    onLog,
    output: { comments: { legal: true, jsdoc: false }, ...output },
  })
  return chunks.flatMap((chunk) => chunk.moduleIds)
}

/** One file for each module, so that the entries share one core and each "use client" stays where it is. */
function buildCommonJS() {
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
  return bundle({
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      strict: true,
      esModule: true,
      exports: 'named',
      preserveModules: true,
      preserveModulesRoot: 'dist',
      // npm leaves a folder named node_modules out of the tarball.
      entryFileNames: ({ name }) => `${name.replace(UP_TO_PACKAGE_NAME, 'vendor/')}.js`,
    },
  })
}

/** A few minified files, since a page with no bundler pays for each request and byte. */
function buildForBrowsers() {
  return bundle({
    define: { 'process.env.NODE_ENV': '"production"' },
    output: {
      dir: 'dist/browser',
      format: 'esm',
      minify: true,
      chunkFileNames: 'shared-[hash].js',
      postBanner: `/*! StyledText, MIT licence. Notices of bundled code: ../${LICENSES} */`,
    },
  })
}

/**
 * Both formats share the declarations in dist/cjs, as ESM can import CommonJS but not the reverse. With a set
 * each, the compiler would refuse one copy's branded values in the other.
 */
function forwardDeclarations() {
  for (const { name } of allEntries) writeFileSync(`dist/${name}.d.ts`, `export * from './cjs/${name}.js'\n`)
}

/**
 * A user's compiler reads our internal declarations too, and some name a dependency's types, which node10 and
 * CommonJS cannot resolve if it is ESM only. No public type rests on those, as the API reports show.
 */
function excuseDependencyTypes() {
  const excuse = (line, specifier) => (PEERS.test(specifier) ? line : `// @ts-ignore\n${line}`)
  const files = readdirSync('dist/cjs', { recursive: true }).filter((file) => file.endsWith('.d.ts'))
  for (const file of files) {
    const path = join('dist/cjs', file)
    writeFileSync(path, readFileSync(path, 'utf8').replace(PACKAGE_IMPORT, excuse))
  }
}

/** The stylesheet ships as written. Its empty declaration is for compilers that check an import with no names. */
function copyStylesheet() {
  copyFileSync('src/style.css', 'dist/style.css')
  writeFileSync('dist/cjs/style.css.d.ts', 'export {}\n')
}

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
forwardDeclarations()
excuseDependencyTypes()
copyStylesheet()
const bundledFiles = await Promise.all([buildCommonJS(), buildForBrowsers()])
writeFileSync(`dist/${LICENSES}`, licenseNotices(bundledFiles.flat()))
