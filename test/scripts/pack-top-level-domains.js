// Writes the list of top-level domains, from a JSON array of their names such as the `tlds` package has:
// node test/scripts/pack-top-level-domains.js path/to/tlds/index.json
import { readFileSync, writeFileSync } from 'node:fs'

const TARGET = new URL('../../src/formats/links/top-level-domains.data.ts', import.meta.url)
// A bare domain in these scripts cannot be told from the prose around it.
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}\p{sc=Hangul}]/u

const names = JSON.parse(readFileSync(process.argv[2], 'utf8'))
  .filter((name) => !UNSPACED.test(name))
  .sort()

const packed = names.map((name, index) => {
  let shared = 0
  while (shared < 9 && name[shared] === names[index - 1]?.[shared]) shared++
  return shared + name.slice(shared)
})

writeFileSync(
  TARGET,
  `// Made by test/scripts/pack-top-level-domains.js from IANA's list of the root zone. Do not edit.

/**
 * The top-level domains in order, less those in scripts without spaces. Each is the number of letters that it
 * shares with the one before, then its other letters.
 */
export const PACKED_DOMAINS: string =
  '${packed.join('')}'
`,
)
