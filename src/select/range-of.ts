import { reject } from '../support/diagnostics.js'
import { withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import { select } from './select.js'
import { createSubject } from './subject.js'

/** The first occurrence of `substring` in `text`, matched as a string selector is, or null. */
export function rangeOf(text: string, substring: string): TextRange | null {
  if (typeof text !== 'string') reject('rangeOf', 'a string to look in', text)
  const first = withinLimits(() => select(createSubject(text), substring, 'rangeOf')[0])
  return first ? { start: first.start, end: first.end } : null
}
