// Links are found while values are still slots, so the rules for hosts have not seen what the slots hold.

import { OBJECT_CHARACTER } from '../../../text/ranged-text.js'
import { LETTER } from '../../links/characters.js'
import { type Address, findAddresses } from '../../links/find-addresses.js'
import type { Candidate } from '../../links/find-links.js'
import type { Fill } from '../../links/find-tags.js'
import { hasSlot } from '../slots.js'

const NAME: RegExp = new RegExp(`^(?:${LETTER}|[-_.+@:])+$`, 'u')
const PATH: RegExp = /(?<!:|:\/)[/?#][^]*/

/** Whether all of `address` before its path is still an address of its sort, once it reads `filled`. */
function keepsItsHost(address: Address, filled: string): boolean {
  const origin = filled.replace(PATH, '')
  const [found] = findAddresses(`${origin}/`, [])
  return (
    found?.start === 0 &&
    found.end >= origin.length &&
    found.kind !== 'broken' &&
    found.prefix === address.prefix
  )
}

/** Whether a value turns `candidate` into something else, as in `{title}.com` or `https://example.com{rest}`. */
export function hasBadValue(candidate: Candidate, text: string, fill: Fill): boolean {
  const written = text.slice(candidate.start, candidate.end)
  if (!hasSlot(written)) return false
  const filled = fill(written)
  if (filled.includes(OBJECT_CHARACTER)) return true
  if (candidate.kind === 'app' || !('prefix' in candidate)) return false
  // With no scheme before it, a value must not bring a path or a query of its own either.
  const [name] = written.split(/[/?#]/, 1)
  return (hasSlot(name) && !NAME.test(fill(name))) || !keepsItsHost(candidate, filled)
}
