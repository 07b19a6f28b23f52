import { readFileSync } from 'node:fs'

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

/**
 * The package's modules, from `exports` in package.json. `specifier` is what users import, such as
 * `styled-text/links`, and `name` is the file's name in src and dist, such as `links`.
 */
export const allEntries = Object.keys(manifest.exports)
  .filter((subpath) => !/\.(?:json|css)$/.test(subpath))
  .map((subpath) => ({
    specifier: manifest.name + subpath.slice('.'.length),
    name: subpath === '.' ? 'index' : subpath.slice('./'.length),
  }))

/** The entries that load without the optional peer, KaTeX. */
export const entries = allEntries.filter(({ name }) => name !== 'math')
