import { matchEnd } from '../../../support/patterns.js'
import { sharedLength } from '../../../text/memo.js'
import { endingOf } from '../draft.js'
import { holdsFor, type ParserSettings } from '../settings.js'
import { Tally } from '../tally.js'
import { decidedLength } from './held-lines.js'
import { Line } from './line.js'
import type { Section } from './open-blocks.js'
import { parseBlocks } from './parse-blocks.js'

/** A source and its sections. */
export interface Split {
  readonly source: string
  readonly settings: ParserSettings
  /** Where the first section starts. */
  readonly start: number
  readonly sections: readonly Section[]
  readonly endsVerbatim: boolean
}

/** The sections of `last` that come before the first change. */
function unchangedSections(source: string, settings: ParserSettings, start: number, last?: Split): Section[] {
  if (last?.start !== start || !holdsFor('blocks', last.settings, settings)) return []
  const shared = sharedLength(last.source, source)
  return last.sections.slice(0, last.sections.findLastIndex(({ dependsOn }) => dependsOn <= shared) + 1)
}

function split(source: string, settings: ParserSettings, start: number, last?: Split): Split {
  const kept = unchangedSections(source, settings, start, last)
  const base = kept.at(-1)?.end ?? start
  const openTags = kept.at(-1)?.openTags ?? []
  const tally = new Tally()
  tally.add(kept.at(-1)?.count ?? 0)
  const stopsInLine = !source.endsWith('\n')
  // Joined, since that gives a flat string, which is quicker to read than a sum of two.
  const line = new Line([source.slice(base, stopsInLine ? undefined : -1), ''].join('\n'))
  const ending = settings.streaming ? endingOf(source) : 'closed'
  const { sections, endsVerbatim } = parseBlocks({
    line,
    base,
    openTags,
    isRevision: !!last,
    ending,
    stopsInLine,
    settings,
    tally,
  })
  return { source, settings, start, sections: kept.concat(sections), endsVerbatim }
}

const FRONT_MATTER_START: RegExp = /---[ \t]*(?=\n)/y
const FRONT_MATTER_END: RegExp = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g

/** Where the front matter of `source` ends. One that is never closed is none, unless the source is still arriving. */
function endOfFrontMatter(source: string, streaming: boolean): number {
  const start = matchEnd(FRONT_MATTER_START, source, 0)
  return start && (matchEnd(FRONT_MATTER_END, source, start) || (streaming ? source.length : 0))
}

/** Splits as much of `source` as can be shown into sections, and keeps those of `last` that still hold. */
export function splitSections(source: string, settings: ParserSettings, last?: Split): Split {
  const start = settings.frontMatter ? endOfFrontMatter(source, settings.streaming) : 0
  const length = settings.streaming ? Math.max(decidedLength(source, settings), start) : source.length
  if (length === source.length) return split(source, settings, start, last)
  const decided = split(source.slice(0, length), settings, start, last)
  // In a fence, every line is code and none has to wait.
  return decided.endsVerbatim ? split(source, settings, start, decided) : decided
}
