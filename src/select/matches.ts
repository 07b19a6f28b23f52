import { withinLimits } from '../support/limits.js'
import { countUpTo } from '../unicode/range.js'
import { NO_MATCHES, toMatches } from './basic-matches.js'
import { type Boundary, partsOutside } from './boundary.js'
import { select } from './select.js'
import type { Selection, Selector } from './selector.js'
import { createSubject } from './subject.js'

export { NO_MATCHES }

/** `matches`, with no mark on what `after` added in the middle of one. */
function passOverAdditions(
  matches: readonly Selection[],
  boundaries: readonly Boundary[],
): readonly Selection[] {
  const additions = boundaries.filter(({ kind }) => kind === 'addition').sort((a, b) => a.start - b.start)
  if (!additions.length) return matches
  const starts = additions.map(({ start }) => start)
  return matches.map((match) => {
    const inside = additions.slice(countUpTo(starts, match.start), countUpTo(starts, match.end - 1))
    return inside.length && !match.parts ? { ...match, parts: partsOutside(match, inside) } : match
  })
}

/** The matches of `highlight`, in which a bare string is a search. `prop` names it in errors. */
export function matchesIn(
  text: string,
  boundaries: readonly Boundary[],
  highlight: Selector,
  prop: string,
): readonly Selection[] {
  if (highlight == null || highlight === '') return NO_MATCHES
  const matches = toMatches(
    withinLimits(() => select(createSubject(text, boundaries), highlight, prop, true)) ?? [],
  )
  return boundaries.length ? passOverAdditions(matches, boundaries) : matches
}
