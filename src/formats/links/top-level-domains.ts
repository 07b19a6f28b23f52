// The names of all top-level domains would take twice the bytes of these fingerprints. Each real one is
// recognised, and so is about one other word in 128: none of two letters, and no common type of file or name
// in JavaScript. A look-up takes time in proportion to its label.

import { FIRST_CHARACTER, fingerprint, LONGEST_STEP } from './fingerprint.js'
import { SEED, STEPS } from './top-level-domains.data.js'

let fingerprints: ReadonlySet<number> | undefined

function unpack(): Set<number> {
  const found = new Set<number>()
  let value = 0
  for (const character of STEPS) {
    const step = character.charCodeAt(0) - FIRST_CHARACTER
    value += step
    if (step < LONGEST_STEP) found.add(value)
  }
  return found
}

/** Whether `label` is a top-level domain that exists, in any case. Any in Punycode is taken to. */
export function isTopLevelDomain(label: string): boolean {
  return (fingerprints ??= unpack()).has(fingerprint(label.toLowerCase(), SEED)) || label.startsWith('xn--')
}
