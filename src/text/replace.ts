import { select } from '../select/select.js'
import { createSubject } from '../select/subject.js'
import { reject } from '../support/diagnostics.js'
import type { Budget } from '../support/limits.js'
import type { ReplacementMatch, Replacements } from './content.js'
import { flatten } from './read-content.js'
import type { Piece } from './ranged-text.js'
import { type Edit, splice } from './splice.js'

/** Swaps matches for what their builders return: by position, then longest first, skipping overlaps. */
export function replace(piece: Piece, replacements: Replacements, budget: Budget): Piece {
  const subject = createSubject(piece.text)
  if (typeof replacements !== 'object') reject('replacements', 'an object or an array', replacements)
  const rules: Extract<Replacements, readonly unknown[]> = Array.isArray(replacements)
    ? replacements
    : Object.entries(replacements).map(([at, build]) => ({ at, build }))
  const matches = rules
    .flatMap((rule) => {
      if (!rule) return []
      if (typeof rule.build !== 'function') reject('replacements', 'a function to build each one', rule.build)
      return select(subject, rule.at, 'replacements').map((selection) => ({
        ...selection,
        build: rule.build,
      }))
    })
    .sort((a, b) => a.start - b.start || b.end - a.end)

  const edits: Edit[] = []
  let done = 0
  for (const { start, end, match, build } of matches) {
    if (start < done) continue
    // A group named "length" must not resize the array.
    const groups = Object.assign([], { ...match?.groups, length: 0 }, match?.slice(1)) as unknown
    const built = build(piece.text.slice(start, end), { start, end, groups } as ReplacementMatch)
    edits.push({ start, end, piece: flatten(built, 'replacements', budget) })
    done = end
  }
  return splice(piece, edits)
}
