// Writes the fingerprints of the top-level domains, from a JSON array of their names such as the `tlds` package has:
// npm run build && node test/scripts/pack-top-level-domains.js path/to/tlds/index.json && npm run format
import { readFileSync, writeFileSync } from 'node:fs'
import { FIRST_CHARACTER, fingerprint, LONGEST_STEP } from '../../dist/formats/links/fingerprint.js'

const TARGET = new URL('../../src/formats/links/top-level-domains.data.ts', import.meta.url)
// A bare domain in these scripts cannot be told from the prose around it.
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}\p{sc=Hangul}]/u
const domains = JSON.parse(readFileSync(process.argv[2], 'utf8')).filter((name) => !UNSPACED.test(name))

// The words that most often follow a dot, which must not be taken for a domain by chance.
const letters = 'abcdefghijklmnopqrstuvwxyz'.split('')
const builtIns = [
  Object,
  Math,
  JSON,
  Promise,
  console,
  process,
  Array.prototype,
  String.prototype,
  Map.prototype,
]
const words = [
  letters,
  letters.flatMap((first) => letters.map((second) => first + second)),
  builtIns.flatMap((object) => Object.getOwnPropertyNames(object).map((name) => name.toLowerCase())),
  `avi bak bat bin cfg cjs conf cpp css csv dll doc docx exe gif git htm html ini jar jpeg jpg json jsx less lock
   mjs pdf php png ppt rar scss sql svelte svg tar tgz tmp toml tsx txt vue wav webp xls xlsx xml yaml yml
   example invalid local localhost internal test body current height items key left memo path price props right
   state status text then type url user value width and the but not`.split(/\s+/),
].flat()
const others = words.filter((word) => !domains.includes(word))

function fingerprintsFor(seed) {
  return new Set(domains.map((name) => fingerprint(name, seed)))
}

function isClean(seed) {
  const fingerprints = fingerprintsFor(seed)
  return !others.some((word) => fingerprints.has(fingerprint(word, seed)))
}

let seed = 1
while (!isClean(seed)) seed++

const steps = []
let previous = 0
for (const value of [...fingerprintsFor(seed)].sort((a, b) => a - b)) {
  let gap = value - previous
  for (; gap >= LONGEST_STEP; gap -= LONGEST_STEP) steps.push(LONGEST_STEP)
  steps.push(gap)
  previous = value
}

writeFileSync(
  TARGET,
  `// Made by test/scripts/pack-top-level-domains.js from IANA's list of the root zone. Do not edit.

/** The seed of the fingerprints. */
export const SEED: number = ${seed}

/** The steps from each of the ${domains.length} domains' fingerprints to the next, a character for each. */
export const STEPS: string = ${JSON.stringify(String.fromCharCode(...steps.map((step) => FIRST_CHARACTER + step)))}
`,
)
