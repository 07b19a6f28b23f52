import { blockTagAt } from './app-tags.js'
import type { Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'

/** Where the rule ends that is the rest of `line`, or all of it up to a tag of the app's. That is 0 if there is none. */
function endOfRule({ source, first, next, end }: Line, open: OpenBlocks): number {
  let count = 0
  let offset = next
  for (; source[offset] === first || source[offset] === ' ' || source[offset] === '\t'; offset++)
    if (source[offset] === first) count++
  return count >= 3 && (offset === end || blockTagAt(offset, open)) ? offset : 0
}

/** The rule for `---`, `***` and `___`. */
export function startRule(line: Line, open: OpenBlocks): boolean {
  // After a bullet of the same sign, the line has been looked through already.
  const followsSameBullet = line.offset - 2 >= line.start && line.source[line.offset - 2] === line.first
  const end = followsSameBullet ? 0 : endOfRule(line, open)
  if (!end) return false
  open.begin().blocks.push({ type: 'rule' })
  line.skipTo(end)
  return true
}
