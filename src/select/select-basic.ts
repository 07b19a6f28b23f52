import { DEPTH_LIMIT, exceed, MAX_DEPTH } from '../support/limits.js'
import { countUpTo } from '../unicode/range.js'
import { cutAtEdges } from './boundary.js'
import { selectMask, selectOffsets } from './offsets.js'
import { searchReadings } from './search-readings.js'
import { searchExactly } from './search.js'
import type { Selection, Selector } from './selector.js'
import { type Subject, take } from './subject.js'

/** `pattern` for `matchAll`. It is a copy, so that the caller's `lastIndex` is neither read nor moved. */
export function globalCopy(pattern: RegExp): RegExp {
  return new RegExp(pattern, pattern.flags.replace('g', '') + 'g')
}

/** Adds the ranges of a selector of a kind that `selectBasic` does not know to `found`, or rejects it. */
export type SelectOther = (subject: Subject, selector: unknown, prop: string, found: Selection[]) => void

/** The matches of `pattern`, and with `seesBlocks` any others that it has in a block alone. */
function selectPattern(subject: Subject, pattern: RegExp, seesBlocks: boolean, found: Selection[]): void {
  const everywhere = globalCopy(pattern)
  const starts: number[] = []
  const ends: number[] = []
  for (const match of subject.text.matchAll(everywhere)) {
    if (!match[0]) continue
    const end = match.index + match[0].length
    found.push(take(subject, match.index, end, match))
    starts.push(match.index)
    ends.push(end)
  }
  const blocks = seesBlocks ? subject.boundaries.filter(({ kind }) => kind === 'block') : []
  if (!blocks.length) return
  for (const part of cutAtEdges(subject.text, blocks)) {
    for (const { index, 0: text } of part.text.matchAll(everywhere)) {
      const start = part.start + index
      const end = start + text.length
      const isNew = countUpTo(starts, end - 1) === countUpTo(ends, start)
      if (text && isNew) found.push(take(subject, start, end))
    }
  }
}

/** `select`, less the passages, which are left to `selectOther` so that a bundle can do without them. */
export function selectBasic(
  subject: Subject,
  selector: Selector,
  prop: string,
  forgiving: boolean,
  selectOther: SelectOther,
): Selection[] {
  const found: Selection[] = []
  const strings: string[] = []

  const visit = (member: Selector, depth: number): void => {
    if (depth > MAX_DEPTH) exceed(DEPTH_LIMIT)
    if (member == null || member === false || member === '') return
    if (typeof member === 'string') strings.push(member)
    else if (typeof member === 'function') visit(member(subject.text), depth + 1)
    else if (Array.isArray(member)) for (const inner of member) visit(inner, depth + 1)
    else if (member instanceof RegExp) selectPattern(subject, member, forgiving, found)
    else if (typeof member === 'object' && 'search' in member) searchReadings(subject, member, prop, found)
    else if (typeof member === 'object' && 'mask' in member) selectMask(subject, member, prop, found)
    else if (typeof member === 'object' && 'start' in member) selectOffsets(subject, member, prop, found)
    else selectOther(subject, member, prop, found)
  }
  visit(selector, 0)

  // All the strings are found in one pass over the text.
  if (strings.length && forgiving) searchReadings(subject, { search: strings }, prop, found)
  else if (strings.length) searchExactly(subject, strings, prop, found)
  return found
}
