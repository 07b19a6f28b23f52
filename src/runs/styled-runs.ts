import type { ReactElement, ReactNode } from 'react'
import { type Attributes, mergeAttributes } from '../style/style.js'
import type { ResolvedStyle, Stretch } from '../style/text-style.js'
import { toTextStyle } from '../style/to-text-style.js'
import { isAllowedUrl } from '../style/url.js'
import type { InlineImage, RunOptions } from '../text/content.js'
import { isEqual } from './equal.js'
import type { Match } from '../text/mark-matches.js'
import type { Span } from '../text/ranged-text.js'
import { type Memo, recall, searchStages, segmentStage } from './pipeline.js'
import type { Placed } from './segment.js'

/** A stretch of text whose style is the same throughout. */
export interface StyledRun extends Stretch {
  /** The resolved style. It holds no `null`, and no link whose scheme is not allowed. */
  readonly style: ResolvedStyle
  /** The index of the match that the run is part of. */
  readonly matchIndex?: number
  /** The inline element that the run's one character stands for. */
  readonly node?: ReactNode
  /** The image that the run's one character stands for. Its `src` is empty if its scheme is not allowed. */
  readonly image?: InlineImage
  /** The JSX host elements around the run, outermost first. */
  readonly hosts?: readonly ReactElement[]
}

type Details = Omit<{ -readonly [Key in keyof StyledRun]: StyledRun[Key] }, keyof Stretch>

/** What a run shows, and the ranges of its elements and buttons, which keep equal neighbours apart. */
function describe(attributes: Attributes): [details: Details, owners: Placed<unknown>[]] {
  const match = attributes.$match as Match | undefined
  const shown: Record<string, unknown> = {
    ...(match ? mergeAttributes(attributes, match.paint) : attributes),
  }
  if (shown.link && !isAllowedUrl(shown.link, attributes)) shown.link = shown.title = null

  const details: Details = { style: {} }
  const owners: Placed<unknown>[] = []
  for (const key in attributes) {
    if (!attributes[key] || !/^(onClick|\$node|\$image|\$host:)/.test(key)) continue
    const owner = attributes[key] as Placed<never>
    owners.push(owner)
    if (key === 'onClick') shown.onClick = owner.value
    else if (key === '$node') details.node = owner.value
    else if (key === '$image') {
      const image: InlineImage = owner.value
      details.image = isAllowedUrl(image.src, attributes) ? image : { ...image, src: '' }
    } else details.hosts = [...(details.hosts ?? []), owner.value]
  }
  details.style = toTextStyle(shown, true) as ResolvedStyle
  if (match) details.matchIndex = match.index
  return [details, owners]
}

/** The public form of segments. Those that differ only in what the renderer tracks become one run. */
export function toRuns(text: string, segments: readonly Span[]): StyledRun[] {
  const runs: StyledRun[] = []
  const described = new Map<Attributes, ReturnType<typeof describe>>()
  let previous: unknown
  for (const { start: from, end, attributes } of segments) {
    const description = described.get(attributes) ?? describe(attributes)
    described.set(attributes, description)
    const start = isEqual(previous, description) ? runs.pop()!.start : from
    runs.push({ text: text.slice(start, end), start, end, ...description[0] })
    previous = description
  }
  return runs
}

/** The runs for `options`: the same array as last time while `memo` has seen equal ones. */
export function recallRuns(memo: Memo, options: RunOptions): readonly StyledRun[] {
  const budget = { depth: 0 }
  const searched = searchStages(memo, options, budget)
  const segments = segmentStage(memo, searched, options, budget)
  const { text } = searched.piece
  return recall(memo, 'output', [text, segments], () => toRuns(text, segments))
}

/** Cuts the text into runs that cover it exactly. It takes the text and style props of `<StyledText>`. */
export function computeRuns(options: RunOptions): readonly StyledRun[] {
  return recallRuns({}, options)
}
