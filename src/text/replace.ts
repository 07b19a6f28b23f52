import { selectWithPositions } from '../select/positions.js'
import type { Selection } from '../select/selector.js'
import { reject, warn } from '../support/diagnostics.js'
import { mapOffset, type TextRange } from '../unicode/range.js'
import { addAfter, type Insertion } from './add-after.js'
import { subjectOf } from './boundaries.js'
import type { Build, Replacement, ReplacementMatch, Replacements } from './content.js'
import { detach, recall, type Remembered } from './memo.js'
import { type Attribute, OBJECT_CHARACTER, fromString, type RangedText, withBase } from './ranged-text.js'
import { readContent } from './read-content.js'
import { type Edit, movesOf, splice } from './splice.js'

type ReplacementList = Extract<Replacements, readonly unknown[]>

/** A match of one rule. */
interface RuleMatch extends Selection {
  readonly builder: Build
  readonly isAfter: boolean
  readonly path: string
}

/** What the builders made, by the rule and place of each match. */
export type Built = ReadonlyMap<string, Remembered<RangedText>>

/** A text after its replacements. */
export interface Replaced {
  readonly content: RangedText
  readonly built?: Built
  /** Where a range of the original, which is not empty, is now. It takes in all of a replacement that it touches. */
  readonly carry: (range: TextRange) => TextRange
}

const NOTHING: Attribute = {
  kind: 'node',
  node: null,
  tag: undefined,
  path: '',
  role: 'empty',
  isOpaque: true,
}

/** `replacements` in the form of an array. */
export function toRules(replacements: Replacements): ReplacementList {
  if (typeof replacements !== 'object') reject('replacements', 'an object or an array', replacements)
  return Array.isArray(replacements)
    ? replacements
    : Object.entries(replacements).map(([at, build]) => ({ at, build }))
}

/** The groups of `match`, as a builder gets them. */
export function groupsOf(match: RegExpMatchArray | undefined): ReplacementMatch['groups'] {
  // A group named "length" must not resize the array.
  const { length: _, ...named } = match?.groups ?? {}
  const groups = Object.assign(match?.slice(1) ?? [], named)
  for (const [key, group] of Object.entries(groups)) if (group) groups[key] = detach(group)
  return groups
}

/** The one builder of `rule`. */
export function builderOf({ build, after }: Replacement): Build {
  if (build && after)
    throw new TypeError('StyledText: an entry of `replacements` takes `build` or `after`, not both.')
  const builder = after ?? build
  return typeof builder === 'function'
    ? builder
    : reject('replacements', 'a function to build each one', builder)
}

/**
 * Swaps matches for what `build` returns: by position, then longest first, skipping overlaps. Then adds what `after`
 * returns for each of its matches. A builder is not called again for a match that it had in `last`.
 */
export function replace(original: RangedText, replacements: Replacements, last?: Built): Replaced {
  const subject = subjectOf(original)
  const matches = toRules(replacements).flatMap((rule, index): RuleMatch[] => {
    if (!rule) return []
    const shared = { builder: builderOf(rule), isAfter: !!rule.after, path: `rule${index}/` }
    const picked = selectWithPositions(subject, rule.at, 'replacements')
    const usable = rule.after ? picked : picked.filter(({ start, end }) => start < end)
    if (usable.length < picked.length)
      warn('`build` has nothing to replace in an empty range of `replacements`. Use `after` to add there.')
    return usable.map((selection) => ({ ...selection, ...shared }))
  })
  const built = new Map<string, Remembered<RangedText>>()
  const contentFor = ({ start, end, match, builder, path }: RuleMatch): RangedText => {
    const place = path + start
    const text = detach(original.text.slice(start, end))
    const groups = groupsOf(match)
    const made = recall(last?.get(place), [builder, text, Object.entries(groups)], () =>
      readContent(builder(text, { start, end, groups }), 'replacements'),
    )
    built.set(place, made)
    return made.result
  }

  const blockStarts = new Set(subject.boundaries.map(({ kind, start }) => kind === 'block' && start))
  const blockEnds = new Set(subject.boundaries.map(({ kind, end }) => kind === 'block' && end))
  const edits: Edit[] = []
  let done = 0
  for (const match of matches
    .filter(({ isAfter }) => !isAfter)
    .sort((a, b) => a.start - b.start || b.end - a.end)) {
    const { start, end, path } = match
    if (start < done) continue
    let content = contentFor(match)
    // A host with no character left would vanish, and a table would lose its cell.
    if (!content.text && blockStarts.has(start) && blockEnds.has(end))
      content = withBase(fromString(OBJECT_CHARACTER), NOTHING)
    edits.push({ start, end, content, path })
    done = end
  }

  const { from, to } = movesOf(original, edits)
  const carryEnd = (end: number): number => mapOffset(end, from, to, true)
  const insertions = matches
    .filter(({ isAfter }) => isAfter)
    .map((match): Insertion => ({
      offset: carryEnd(match.end),
      isAtPosition: match.start === match.end,
      content: contentFor(match),
      path: match.path,
    }))
  const added = addAfter(splice(original, edits), insertions)
  return {
    content: added.content,
    built,
    carry: ({ start, end }) => added.carry({ start: mapOffset(start, from, to), end: carryEnd(end) }),
  }
}
