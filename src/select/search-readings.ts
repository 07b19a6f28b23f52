import type { TextRange } from '../unicode/range.js'
import { readingsOf, UNREAD } from './boundary.js'
import { search } from './search.js'
import type { SearchSelector, Selection } from './selector.js'
import { createSubject, derive, type Subject, take } from './subject.js'

/** The ranges of `match`, which starts at `start`, that are read. */
function readParts(match: string, start: number): TextRange[] {
  return match.split(UNREAD).flatMap(({ length }) => {
    const part = { start, end: start + length }
    start = part.end + 1
    return length ? part : []
  })
}

/** Adds the matches of a forgiving search to `found`. It takes the subject as a reader does. */
export function searchReadings(
  subject: Subject,
  options: SearchSelector,
  prop: string,
  found: Selection[],
): void {
  if (!subject.boundaries.length) return search(subject, options, prop, found)
  const readings = derive(subject, readingsOf, (text) =>
    readingsOf(text, subject.boundaries).map((reading) => ({
      offset: reading.start,
      inner: createSubject(reading.text),
    })),
  )
  for (const { offset, inner } of readings) {
    const matches: Selection[] = []
    search(inner, options, prop, matches)
    for (const { start, end } of matches) {
      const selection = take(subject, offset + start, offset + end)
      const read = inner.text.slice(start, end)
      const isWhole = subject.text.startsWith(read, offset + start)
      found.push(isWhole ? selection : { ...selection, parts: readParts(read, offset + start) })
    }
  }
}
