import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The first of `names` that is on the PATH. */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** The program in the environment's `variable`, or else the first of `names` that is on the PATH. */
export function findProgram(variable, names) {
  const program = process.env[variable] || onPath(names)
  if (program) return program
  throw new Error(`${names[0]} is not on the PATH. Install it (see docs/browsers.md) or set ${variable}.`)
}
