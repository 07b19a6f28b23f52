import type { TextRange } from '../../unicode/range.js'
import { type Chunk, derive } from '../subject.js'
import { TermFinder } from '../term-finder.js'

/** Where some letters of a quote are among those of a text. */
export interface Occurrence extends TextRange {
  /** How many letters differ: are changed, missing or added. */
  readonly errors: number
}

/** Of more exact occurrences than this, those around `near` are kept. */
const MAX_OCCURRENCES: number = 50_000
/** So many letters are safe to look for with the engine's own search. */
const QUICK_LENGTH: number = 200

/** The exact occurrences of `pattern` in `text`, in order. They may overlap. */
export function findExactly(text: string, pattern: Chunk, near: number): Occurrence[] {
  const found: Occurrence[] = []
  if (pattern.text.length > text.length) return found
  // Most quotes that do not occur are ruled out here, for less than it costs to prepare a search.
  if (!text.includes(pattern.text.slice(0, QUICK_LENGTH))) return found
  // `indexOf` takes the product of the two lengths on repetitive text.
  const finder = derive(
    pattern,
    TermFinder,
    (term) => new TermFinder([term], 'literal', { caseSensitive: true }),
  )
  finder.find(text, (start, end) => {
    if (found.length === MAX_OCCURRENCES && found[MAX_OCCURRENCES * 0.75].start < near)
      found.splice(0, MAX_OCCURRENCES / 2)
    if (found.length < MAX_OCCURRENCES) found.push({ start, end, errors: 0 })
    return false
  })
  return found
}
