import type { ReactElement } from 'react'
import { mergeStyles, type Style } from '../style/style.js'
import type { ResolvedStyle, Stretch } from '../style/text-style.js'
import { isAllowedUrl } from '../style/url.js'
import { toResolvedStyle } from '../style/write-style.js'
import { asOneCall } from '../support/limits.js'
import type { RunOptions } from '../text/options.js'
import type { StyledRun } from '../text/styled-run.js'
import { isEqual } from '../text/equal.js'
import { recall, type Remembered } from '../text/memo.js'
import { type PipelineMemo, searchStages, segmentStage } from './pipeline.js'
import type { Run, Wrapper } from './run.js'

/** The memo of a caller that wants runs. */
export interface RunsMemo extends PipelineMemo {
  styledRuns?: Remembered<readonly StyledRun[]>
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
  }
  if (hosts.length) details.hosts = hosts
  if (inset.kind === 'node') details.node = inset.node
  else if (inset.kind === 'image') details.image = inset.image
  else if (inset.kind === 'formula') details.formula = inset.formula
  return details
}

/** Whether a caller could tell the two apart by anything but their styles. */
function areApart(a: Run, b: Run): boolean {
  const isOwn = ({ kind }: Wrapper): boolean => kind !== 'link' && kind !== 'custom' && kind !== 'addition'
  return (
    a.inset.kind !== 'text' ||
    b.inset.kind !== 'text' ||
    !isEqual(a.wrappers.filter(isOwn), b.wrappers.filter(isOwn))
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

/** The runs for `options`: the same array as last time while `memo` has seen equal ones. */
export function recallRuns(memo: RunsMemo, options: RunOptions): readonly StyledRun[] {
  return asOneCall(() => {
    const searched = searchStages(memo, options)
    const runs = segmentStage(memo, searched, options)
    const { text } = searched.shown
    memo.styledRuns = recall(memo.styledRuns, [text, runs], () => toStyledRuns(text, runs))
    return memo.styledRuns.result
  })
}

/** Cuts the text into runs that cover it exactly. It takes the text and style props of `<StyledText>`. */
export function computeRuns(options: RunOptions): readonly StyledRun[] {
  return recallRuns({}, options)
}
