import { select } from '../select/select.js'
import { reject } from '../support/diagnostics.js'
import { subjectOf } from './boundaries.js'
import type { ReplacementMatch, Replacements } from './content.js'
import { type Attribute, OBJECT_CHARACTER, fromString, type RangedText, withBase } from './ranged-text.js'
import { readContent } from './read-content.js'
import { type Edit, splice } from './splice.js'

type Rules = Extract<Replacements, readonly unknown[]>

const NOTHING: Attribute = {
  kind: 'node',
  node: null,
  tag: undefined,
  path: '',
  role: 'empty',
  isOpaque: true,
}

function toRules(replacements: Replacements): Rules {
  if (typeof replacements !== 'object') reject('replacements', 'an object or an array', replacements)
  return Array.isArray(replacements)
    ? replacements
    : Object.entries(replacements).map(([at, build]) => ({ at, build }))
}

function groupsOf(match: RegExpMatchArray | undefined): ReplacementMatch['groups'] {
  // A group named "length" must not resize the array.
  const { length: _, ...named } = match?.groups ?? {}
  return Object.assign(match?.slice(1) ?? [], named)
}

/** Swaps matches for what their builders return: by position, then longest first, skipping overlaps. */
export function replace(original: RangedText, replacements: Replacements): RangedText {
  const subject = subjectOf(original)
  const matches = toRules(replacements)
    .flatMap((rule, index) => {
      if (!rule) return []
      const { at, build } = rule
      if (typeof build !== 'function') reject('replacements', 'a function to build each one', build)
      const path = `rule${index}/`
      return select(subject, at, 'replacements').map((selection) => ({ ...selection, build, path }))
    })
    .sort((a, b) => a.start - b.start || b.end - a.end)

  const blockStarts = new Set(subject.boundaries.map(({ kind, start }) => kind === 'block' && start))
  const blockEnds = new Set(subject.boundaries.map(({ kind, end }) => kind === 'block' && end))
  const edits: Edit[] = []
  let done = 0
  for (const { start, end, match, build, path } of matches) {
    if (start < done) continue
    const built = build(original.text.slice(start, end), { start, end, groups: groupsOf(match) })
    let content = readContent(built, 'replacements')
    // A host with no character left would vanish, and a table would lose its cell.
    if (!content.text && blockStarts.has(start) && blockEnds.has(end))
      content = withBase(fromString(OBJECT_CHARACTER), NOTHING)
    edits.push({ start, end, content, path })
    done = end
  }
  return splice(original, edits)
}
