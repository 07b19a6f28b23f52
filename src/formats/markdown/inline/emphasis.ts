import { COST } from '../../effort.js'
import { isPartOfLink } from '../autolink.js'
import { flankingOf } from './flanking.js'
import type { Scan } from './scan.js'
import type { Marks } from './token.js'

/** Reads a row of `character`. What it means is decided when the marks around it are known. */
export function readMarks(scan: Scan, character: Marks['character']): boolean {
  const { source, offset: start } = scan
  if (character === '~' ? source[start + 1] !== '~' : isPartOfLink(scan)) return false
  let end = start
  while (source[end] === character) end++
  const length = end - start
  // Each mark may become one end of a style, and the token counts for the first.
  scan.context.effort.spend((length - 1) * COST.token)
  const { canOpen, canClose } = flankingOf(source, character, start, end)
  const marks: Marks = {
    kind: 'marks',
    character,
    start,
    length,
    canOpen,
    canClose,
    unused: length,
    closes: 0,
    opens: [],
    closedBy: undefined,
  }
  scan.add(marks, end)
  scan.marks.push(marks)
  return true
}

/** Whether enough of `marks` is left for one more pair. */
export function hasMore({ character, unused }: Marks): boolean {
  return unused >= (character === '~' ? 2 : 1)
}

/** Starts one more style with `count` of the marks of `opener`. */
export function openWith(opener: Marks, count: number): void {
  opener.unused -= count
  opener.opens.push(opener.character === '~' ? 'del' : count === 2 ? 'strong' : 'em')
}

function canPair(opener: Marks, closer: Marks): boolean {
  if (!opener.canOpen || opener.character !== closer.character) return false
  if (opener.character === '~' || !(opener.canClose || closer.canOpen)) return true
  // CommonMark's rule of three, which keeps the `*` and the first `**` of `*a**b**c*` apart.
  return (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0
}

/** All that `canPair` asks of a closer. */
function kindOf({ character, canOpen, length }: Marks): string {
  return `${character} ${canOpen} ${length % 3}`
}

/**
 * Pairs each of `marks` with the nearest before it that fits, and returns those that have more to give and lie
 * inside no pair. It is linear: a search that fails is not repeated over the same marks, and one that succeeds
 * removes those that it passed.
 */
export function pairMarks(marks: readonly Marks[]): Marks[] {
  const loose: Marks[] = []
  /** For each kind of closer, the offset before which no opener fits. */
  let floors: Map<string, number> | undefined
  for (const closer of marks) {
    const floor = floors?.get(kindOf(closer)) ?? 0
    for (let index = loose.length - 1; closer.canClose && hasMore(closer);) {
      const opener = loose[index]
      if (!opener || opener.start < floor) {
        ;(floors ??= new Map()).set(kindOf(closer), closer.start)
        break
      }
      if (canPair(opener, closer)) {
        const count = Math.min(opener.unused, closer.unused, 2)
        openWith(opener, count)
        opener.closedBy = closer
        closer.unused -= count
        closer.closes++
        loose.length = hasMore(opener) ? index + 1 : index
        index = loose.length
      }
      index--
    }
    if (hasMore(closer)) loose.push(closer)
  }
  return loose
}
