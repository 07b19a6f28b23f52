import { COST, type Effort } from '../../effort.js'
import { findOpenToken } from '../streaming/open-block.js'
import { type BlockSyntax, tokenizeBlocks } from './block-parser.js'
import { type Contents, toContents } from './outline.js'

/**
 * The top-level blocks between two blank lines.
 *
 * No rule of Markdown looks further past a blank line than the next line with text. So a section depends on its
 * own lines and the first line of the next section, and the parser can start afresh at any section. That makes
 * the cost of a change that of the sections from there on, which for a growing source is the last one or two.
 */
export interface Section extends Contents {
  /** Where the next section starts. */
  readonly end: number
  /** How much of the source has to stay the same for this section to do so. */
  readonly dependsOn: number
  /** The effort that it took, which counts again whenever it is kept. */
  readonly cost: number
}

/** A source and its sections. */
export interface Split {
  readonly source: string
  readonly gfm: boolean
  readonly sections: readonly Section[]
  /** Whether the source streams, and has stopped inside a fence. */
  readonly endsInFence: boolean
}

function sharedLength(before: string, after: string): number {
  if (after.startsWith(before)) return before.length
  let length = 0
  while (before.charCodeAt(length) === after.charCodeAt(length)) length++
  return length
}

function unchangedSections(source: string, gfm: boolean, previous: Split | undefined): Section[] {
  if (previous?.gfm !== gfm) return []
  const shared = sharedLength(previous.source, source)
  return previous.sections.slice(
    0,
    previous.sections.findLastIndex(({ dependsOn }) => dependsOn <= shared) + 1,
  )
}

/** Splits `source` into sections, keeping those of `previous` that come before the first change. */
export function splitSections(source: string, syntax: BlockSyntax, effort: Effort, previous?: Split): Split {
  const sections = unchangedSections(source, syntax.gfm, previous)
  for (const { cost } of sections) effort.spend(cost)

  const start = sections.at(-1)?.end ?? 0
  const rest = source.slice(start)
  let done = { token: 0, spent: effort.spent }
  // Always a new string. Texts are slices of it, and a slice of `source` would keep each version of that alive.
  const lines = `${rest.endsWith('\n') ? rest.slice(0, -1) : rest}\n`
  const { tokens, gaps } = tokenizeBlocks(lines, syntax, effort)
  const open = syntax.streaming ? findOpenToken(tokens, rest) : undefined

  for (const gap of [...gaps, { offset: rest.length, token: tokens.length, spent: effort.spent }]) {
    const lineEnd = rest.indexOf('\n', gap.offset)
    effort.spend(COST.blockEdge)
    sections.push({
      ...toContents(tokens.slice(done.token, gap.token), syntax.gfm, open),
      end: start + gap.offset,
      dependsOn: lineEnd < 0 ? Infinity : start + lineEnd + 1,
      cost: gap.spent - done.spent + COST.blockEdge,
    })
    done = gap
  }
  return { source, gfm: syntax.gfm, sections, endsInFence: open?.token.type === 'fence' }
}
