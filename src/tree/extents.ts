// Which wrappers each run lies in, and in what order. Where two cross, the inner one is cut.
import type { Run, Wrapper } from '../runs/run.js'
import { type Declaration, declares, type Look, needsOneElement } from '../style/declaration.js'
import { isEqual } from '../text/equal.js'
import { isStructural } from '../text/html.js'
import type { TextRange } from '../unicode/range.js'
import { keepsState, textLook } from './needs.js'

/** How far equal wrappers reach without a break. The runs in it share this object. */
export interface Extent {
  readonly wrapper: Wrapper
  readonly start: number
  end: number
  /** For a link, a button or a custom style: how many rendered ranges go outside it. */
  depth: number
}

const NO_EXTENTS: Extent[] = []

/** From the outside in. Rendered ranges then take their places among the links, buttons and custom styles. */
const RANKS: Record<Wrapper['kind'], number> = {
  host: 0,
  rendered: 1,
  link: 2,
  footnote: 2,
  button: 3,
  custom: 4,
  match: 5,
  addition: 6,
}

/** The tags of the root and of the hosts around `run`, from the outside in. */
function tagsAround(run: Run, rootTag: string | undefined): (string | undefined)[] {
  const tags = [rootTag]
  for (const wrapper of run.wrappers) if (wrapper.kind === 'host') tags.push(wrapper.tag)
  return tags
}

/** Whether `run` is a node that has to be a child of its own parent, whatever ranges lie over it. */
export function keepsToParent(run: Run, rootTag: string | undefined): boolean {
  if (run.inset.kind !== 'node') return false
  const tags = tagsAround(run, rootTag)
  return run.inset.role === 'empty' || isStructural(tags.at(-1), tags.at(-2))
}

/** The wrappers of `run` that HTML has room for. */
function allowedWrappers(run: Run, rootTag: string | undefined): readonly Wrapper[] {
  return run.wrappers.filter(({ kind }) => {
    if (kind === 'host') return true
    if (keepsToParent(run, rootTag)) return false
    if (kind === 'match') return run.inset.kind === 'text'
    return (kind !== 'link' && kind !== 'footnote') || !tagsAround(run, rootTag).includes('a')
  })
}

/** What the page's CSS can colour in the text of `run`. */
function colorableIn({ style }: Run): Look {
  return textLook(style).filter(({ kind }) => kind === 'element' || kind === 'class')
}

/** Whether `declaration` goes on from the run at `index`, by `step`s, to one with state. */
function reachesState(declaration: Declaration, runs: readonly Run[], index: number, step: number): boolean {
  for (; runs[index] && declares(textLook(runs[index].style), declaration); index += step)
    if (runs[index].wrappers.some((wrapper) => keepsState(wrapper, runs[index].owners))) return true
  return false
}

/** Whether a class or the like ends between two neighbours, and has something with state in it on the side of `inner`. */
function endsAroundState(runs: readonly Run[], inner: number, outer: number): boolean {
  return textLook(runs[inner].style).some(
    (declaration) =>
      needsOneElement(declaration) &&
      !declares(textLook(runs[outer].style), declaration) &&
      reachesState(declaration, runs, inner, inner - outer),
  )
}

/** Whether a mark that goes on into the run at `index` has to be cut before it. A match must not cut what holds state. */
function cutsMark(wrapper: Wrapper, runs: readonly Run[], index: number): boolean {
  if (wrapper.kind !== 'match') return false
  if (wrapper.guard === 'split' && !isEqual(colorableIn(runs[index - 1]), colorableIn(runs[index])))
    return true
  return endsAroundState(runs, index, index - 1) || endsAroundState(runs, index - 1, index)
}

/** Of two extents of one rank, the longer goes outside: it may contain the other. Rendered ranges come in order. */
function outsideFirst(a: Extent, b: Extent): number {
  const byRank = RANKS[a.wrapper.kind] - RANKS[b.wrapper.kind]
  return byRank || (a.wrapper.kind === 'rendered' ? 0 : b.end - b.start - (a.end - a.start))
}

function isRendered({ wrapper }: Extent): boolean {
  return wrapper.kind === 'rendered'
}

function contains({ wrapper }: Extent, inner: TextRange): boolean {
  return wrapper.kind === 'rendered' && wrapper.start <= inner.start && inner.end <= wrapper.end
}

/** Whether it is a link, a button or a custom style. No rendered range cuts one. */
function staysWhole({ wrapper: { kind } }: Extent): boolean {
  return RANKS[kind] > RANKS.rendered && RANKS[kind] < RANKS.match
}

/** Moves each extent that stays whole outside the first rendered range that would cut it, in any of its runs. */
function weave(rows: readonly Extent[][]): void {
  const mixed = rows.filter((row) => row.some(isRendered) && row.some(staysWhole))
  const wholes = mixed.map((row) => row.filter(staysWhole))
  mixed.forEach((row, index) => {
    const rendered = row.filter(isRendered)
    for (const extent of wholes[index]) {
      const cutter = rendered.findIndex((range) => !contains(range, extent))
      extent.depth = Math.min(extent.depth, cutter < 0 ? rendered.length : cutter)
    }
  })
  // They keep their order among themselves, so one that has moved out takes those outside it along.
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false
    for (const row of wholes)
      for (let index = row.length - 1; index > 0; index--) {
        if (row[index - 1].depth <= row[index].depth) continue
        row[index - 1].depth = row[index].depth
        hasMoved = true
      }
  }
  mixed.forEach((row, index) => {
    const first = row.findIndex(isRendered)
    row.splice(row.indexOf(wholes[index][0]), wholes[index].length)
    wholes[index].forEach((extent, moved) => row.splice(first + moved + extent.depth, 0, extent))
  })
}

/** The extent of `wrapper` among those that are open up to `start`. They mostly come in order, so it looks at `from` first. */
function findOpen(open: readonly Extent[], from: number, wrapper: Wrapper, start: number): number {
  for (let tried = 0; tried < open.length; tried++) {
    const index = (from + tried) % open.length
    if (open[index].end === start && isEqual(open[index].wrapper, wrapper)) return index
  }
  return -1
}

/** For each run, the extents that it lies in, from the outside in. */
export function findExtents(runs: readonly Run[], rootTag: string | undefined): Extent[][] {
  let previous: Extent[] = []
  let hasRendered = false
  const rows = runs.map((run, index) => {
    if (!run.wrappers.length) return (previous = NO_EXTENTS)
    const { start, end } = run
    let found = -1
    previous = allowedWrappers(run, rootTag).map((wrapper) => {
      hasRendered ||= wrapper.kind === 'rendered'
      found = findOpen(previous, found + 1, wrapper, start)
      if (found < 0 || cutsMark(wrapper, runs, index)) return { wrapper, start, end, depth: Infinity }
      previous[found].end = end
      return previous[found]
    })
    return previous
  })
  for (const row of rows) if (row.length > 1) row.sort(outsideFirst)
  if (hasRendered) weave(rows)
  return rows
}
