// Prints, as JSON, the oldest browsers that run a built checkout, and the newest features that it uses.
import { readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { findFeatures, recordAt } from './features.js'

const BROWSERS = ['chrome', 'firefox', 'safari']
const FEATURES_SHOWN = 6

/** What the code tests for before use, or what only changes the looks. The manual says what is lost without. */
const OPTIONAL = [
  /^css\./,
  /^javascript\.builtins\.Intl\.Segment/,
  /^api\.(?:Highlight|CSS\.highlights)/,
  /^api\.Selection\.getComposedRanges/,
]

/** The first version with the feature, unprefixed and on by default. */
function firstVersion(path, browser) {
  const versions = [recordAt(path).support[browser]]
    .flat()
    .filter(
      (support) => support.version_added && !support.flags && !support.prefix && !support.alternative_name,
    )
    .map(({ version_added }) => version_added.replace('≤', ''))
    .filter((version) => version !== 'preview')
  return versions.toSorted(compareVersions)[0] ?? 'none'
}

// "16.4" comes before "16.10", and "none" after every number.
function compareVersions(a, b) {
  return a.localeCompare(b, 'en', { numeric: true })
}

const [root] = process.argv.slice(2)
// The CommonJS build's vendor folder is just the code of our dependencies that we reach.
const files = ['src', 'dist/cjs/vendor'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((file) => file.isFile() && /\.[jt]sx?$/.test(file.name))
    .map((file) => join(file.parentPath, file.name)),
)
const features = [...findFeatures(files)]

const report = {}
for (const browser of BROWSERS) {
  const newestFirst = features
    .map(([path, file]) => ({
      version: firstVersion(path, browser),
      isOptional: OPTIONAL.some((pattern) => pattern.test(path)),
      use: `${path} in ${relative(root, file)}`,
    }))
    .toSorted((a, b) => compareVersions(b.version, a.version))
  const required = newestFirst.filter(({ isOptional }) => !isOptional)
  const optional = newestFirst.filter(({ version }) => compareVersions(version, required[0].version) > 0)
  const describe = ({ version, use }) => `${version}: ${use}`
  report[browser] = {
    oldest: required[0].version,
    required: required.slice(0, FEATURES_SHOWN).map(describe),
    optional: optional.map(describe),
  }
}
console.log(JSON.stringify(report, null, 2))
