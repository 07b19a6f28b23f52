import type { ReactElement } from 'react'
import { mergeStyles, type Style } from '../style/style.js'
import type { ResolvedStyle, Stretch } from '../style/text-style.js'
import { isAllowedUrl } from '../style/url.js'
import { toResolvedStyle } from '../style/write-style.js'
import { asOneCall } from '../support/limits.js'
import type { RunOptions } from '../text/options.js'
import type { StyledRun } from '../text/styled-run.js'
import { isEqual } from '../text/equal.js'
import { checkIds } from '../text/apply-ranges.js'
import { markMatches } from '../text/mark-matches.js'
import { detach, indexAt, itemsIn, patch, widen } from '../text/memo.js'
import { type Searched, searchText } from './pipeline.js'
import type { Run, Wrapper } from './run.js'
import { segment, type Segmented } from './segment.js'

/** The runs of a text, and the stages that led to them. */
export interface FoundRuns {
  readonly searched: Searched
  readonly segmented: Segmented
  readonly runs: readonly StyledRun[]
}

type Details = { -readonly [Key in Exclude<keyof StyledRun, keyof Stretch>]?: StyledRun[Key] }

/** The style as it shows: under the paint of a match, and with no link that is refused. */
function shownStyle({ style, wrappers, settings }: Run): Style {
  const match = wrappers.find((wrapper) => wrapper.kind === 'match')
  const shown = match ? mergeStyles(style, match.paint) : style
  return shown.link && !isAllowedUrl(shown.link, settings.linkSchemes)
    ? { ...shown, link: null, title: null }
    : shown
}

function detailsOf({ wrappers, inset }: Run): Details {
  const details: Details = {}
  const hosts: ReactElement[] = []
  for (const wrapper of wrappers) {
    if (wrapper.kind === 'host') hosts.push(wrapper.element)
    else if (wrapper.kind === 'match') details.matchIndex = wrapper.index
    else if (wrapper.kind === 'rendered' && wrapper.id !== undefined)
      details.ids = [...(details.ids ?? []), wrapper.id]
  }
  if (hosts.length) details.hosts = hosts
  if (inset.kind === 'node') details.node = inset.node
  else if (inset.kind === 'image') details.image = inset.image
  else if (inset.kind === 'formula') details.formula = inset.formula
  return details
}

/** Whether a run tells its caller of `wrapper`, other than by a style that equal neighbours share. */
function isTold(wrapper: Wrapper): boolean {
  if (wrapper.kind === 'rendered') return wrapper.id !== undefined
  return wrapper.kind !== 'link' && wrapper.kind !== 'custom' && wrapper.kind !== 'addition'
}

/** Whether a caller could tell the two apart by anything but their styles. */
function areApart(a: Run, b: Run): boolean {
  return (
    a.inset.kind !== 'text' ||
    b.inset.kind !== 'text' ||
    !isEqual(a.wrappers.filter(isTold), b.wrappers.filter(isTold))
  )
}

/** The public form of runs. Those that differ only in what the renderer tracks become one. */
function toStyledRuns(text: string, runs: readonly Run[]): StyledRun[] {
  const styledRuns: StyledRun[] = []
  // The ranges of one selector share one style, so their runs can too.
  const resolved = new Map<Style, ResolvedStyle>()
  runs.forEach((run, index) => {
    const shown = shownStyle(run)
    const style = resolved.get(shown) ?? toResolvedStyle(shown)
    resolved.set(shown, style)
    const last = styledRuns.at(-1)
    const joinsLast = last && isEqual(last.style, style) && !areApart(runs[index - 1], run)
    const { start } = joinsLast ? last : run
    if (joinsLast) styledRuns.pop()
    styledRuns.push({ text: text.slice(start, run.end), start, end: run.end, style, ...detailsOf(run) })
  })
  return styledRuns
}

/** `last`, with new runs only where `segmented` has changed them. */
function updateRuns({ text, runs, changes }: Segmented, last: readonly StyledRun[]): readonly StyledRun[] {
  const parts = widen(changes, last)
  const fresh = parts.flatMap((part) =>
    toStyledRuns(text, itemsIn(runs, part)).map((run) => {
      const before: StyledRun | undefined = last[indexAt(last, run.start)]
      return before && isEqual(before, run) ? before : { ...run, text: detach(run.text) }
    }),
  )
  return patch(last, parts, fresh)
}

/** The runs for `options`. Each that is as in `last` is the same object, and if all are, so is the array. */
export function findRuns(options: RunOptions, last?: FoundRuns): FoundRuns {
  checkIds(options.ranges)
  return asOneCall(() => {
    const searched = searchText(options, last?.searched)
    const segmented = segment(markMatches(searched.shown, searched.matches, options), last?.segmented)
    const runs = last ? updateRuns(segmented, last.runs) : toStyledRuns(segmented.text, segmented.runs)
    return { searched, segmented, runs }
  })
}

/** Cuts the text into runs that cover it exactly. It takes the text and style props of `<StyledText>`. */
export function computeRuns(options: RunOptions): readonly StyledRun[] {
  return findRuns(options).runs
}
