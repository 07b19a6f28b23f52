import { reject } from '../support/diagnostics.js'
import { DEPTH_LIMIT, exceed, MAX_DEPTH } from '../support/limits.js'
import { selectMask, selectOffsets } from './offsets.js'
import { searchReadings } from './search-readings.js'
import { searchExactly } from './search.js'
import type { Selection, Selector } from './selector.js'
import { type Subject, take } from './subject.js'

/** `pattern` for `matchAll`. It is a copy, so that the caller's `lastIndex` is neither read nor moved. */
export function globalCopy(pattern: RegExp): RegExp {
  return new RegExp(pattern, pattern.flags.replace('g', '') + 'g')
}

/**
 * The ranges that `selector` picks, in no set order. `prop` names it in errors. A bare string is exact text,
 * or with `forgiving` a search.
 */
export function select(subject: Subject, selector: Selector, prop: string, forgiving?: boolean): Selection[] {
  const found: Selection[] = []
  const strings: string[] = []

  const visit = (member: Selector, depth: number): void => {
    if (depth > MAX_DEPTH) exceed(DEPTH_LIMIT)
    if (member == null || member === false || member === '') return
    if (typeof member === 'string') strings.push(member)
    else if (typeof member === 'function') visit(member(subject.text), depth + 1)
    else if (Array.isArray(member)) for (const inner of member) visit(inner, depth + 1)
    else if (member instanceof RegExp) {
      for (const match of subject.text.matchAll(globalCopy(member))) {
        if (match[0]) found.push(take(subject, match.index, match.index + match[0].length, match))
      }
    } else if (typeof member === 'object' && 'search' in member) searchReadings(subject, member, prop, found)
    else if (typeof member === 'object' && 'mask' in member) selectMask(subject, member, prop, found)
    else if (typeof member === 'object' && 'start' in member) selectOffsets(subject, member, prop, found)
    else
      reject(
        prop,
        'a selector: a string, a RegExp, { start }, { search }, { mask }, a function or an array',
        member,
      )
  }
  visit(selector, 0)

  // All the strings are found in one pass over the text.
  if (strings.length && forgiving) searchReadings(subject, { search: strings }, prop, found)
  else if (strings.length) searchExactly(subject, strings, prop, found)
  return found
}
