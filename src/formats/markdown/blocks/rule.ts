import type { Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'

function isRule({ source, first, next, end }: Line): boolean {
  let count = 0
  for (let offset = next; offset < end; offset++) {
    if (source[offset] === first) count++
    else if (source[offset] !== ' ' && source[offset] !== '\t') return false
  }
  return count >= 3
}

/** The rule for `---`, `***` and `___`. */
export function startRule(line: Line, open: OpenBlocks): boolean {
  // After a bullet of the same sign, the line has been looked through already.
  const followsSameBullet = line.offset - 2 >= line.start && line.source[line.offset - 2] === line.first
  if (followsSameBullet || !isRule(line)) return false
  open.begin().blocks.push({ type: 'rule' })
  line.skipTo()
  return true
}
