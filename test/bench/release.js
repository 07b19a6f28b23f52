// Another release, to run beside this one. `STYLED_TEXT_RELEASE` is its `dist` folder, with its dependencies installed.
import { register } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const folder = process.env.STYLED_TEXT_RELEASE

/** The files of its entry points, or none. */
export const releaseFiles = folder
  ? ['index', 'links', 'markdown', 'dom', 'code'].map((name) => resolve(folder, `${name}.js`))
  : []

/** All its exports in one object, or undefined. */
export async function loadRelease() {
  if (!folder) return undefined
  register('./one-react.js', import.meta.url)
  const entries = await Promise.all(releaseFiles.map((file) => import(pathToFileURL(file).href)))
  return Object.assign({}, ...entries)
}
