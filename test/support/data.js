import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const folder = resolve(process.env.STYLED_TEXT_DATA ?? '../shared/data')

/** Whether the public test data is there. Tests that need it skip without it, except in CI. */
export const hasData = existsSync(folder)
if (!hasData && process.env.CI) throw new Error(`No test data in ${folder}. Set STYLED_TEXT_DATA.`)

export function readData(path) {
  return readFileSync(join(folder, path), 'utf8')
}

/** The real answers of assistants, each with its `id` and its `text`. */
export function readAnswers() {
  return readData('answers/answers.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}
