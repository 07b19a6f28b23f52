import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice)/i

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file))
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`)
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
  return [`${name} ${version}`, ...texts].join('\n\n')
}

/** The licence notices of the packages that the given bundled files belong to, as one text. */
export function licenseNotices(files) {
  const folders = files.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/')) ?? [])
  const notices = [...new Set(folders)].map(noticeOf).toSorted()
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
