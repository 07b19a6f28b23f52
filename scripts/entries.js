import { readFileSync } from 'node:fs'

const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

/**
 * The package's entries, from `exports` in package.json. `specifier` is what users import, such as
 * `styled-text/links`, and `name` is the file's name in src and dist, such as `links`.
 */
export const entries = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => ({
    specifier: manifest.name + subpath.slice('.'.length),
    name: subpath === '.' ? 'index' : subpath.slice('./'.length),
  }))
