import type { Run, Wrapper } from '../runs/run.js'
import { declares, filterLook, type Look } from '../style/declaration.js'
import { toLook } from '../style/look.js'
import { exceed, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'
import { type Extent, findExtents, keepsToParent } from './extents.js'
import { keepsState, textLook } from './needs.js'
import type { Root } from './tree.js'

/** A run, or a wrapper around some. */
export type Branch = Leaf | Fork

interface Shared {
  /** Its first run. */
  readonly run: Run
  end: number
  /** What all its runs need declared, and an element around it may declare for them. */
  needs: Look
  /** It is or holds an element of the user's, which nothing that comes and goes may stand around. */
  isPinned: boolean
  /** It is or holds an element with state. Only a class or the like may stand around it. */
  hasState: boolean
}

/** A run in its place. */
export interface Leaf extends Readonly<Shared> {
  readonly kind: 'leaf'
  /** Nothing of ours may stand around it. */
  readonly isBare: boolean
}

/** A wrapper and what it holds. */
export interface Fork extends Shared {
  readonly kind: 'fork'
  readonly extent: Extent
  readonly wrapper: Wrapper
  readonly children: Branch[]
}

function toLeaf(run: Run, extents: readonly Extent[], { tag: rootTag, isUnstyled }: Root): Leaf {
  const { inset, style, end } = run
  const isPinned = inset.kind !== 'text'
  const isLink = extents.some(({ wrapper }) => wrapper.kind === 'link')
  // An embed takes no look from the text, and in a host a span would hide it from CSS such as `input + label`.
  const isEmbedInHost = inset.kind === 'node' && inset.role === 'embed' && run.wrappers[0]?.kind === 'host'
  // An element's own span never changes its tag, so it takes CSS in place of semantic elements.
  const needs =
    isLink || isPinned ? toLook(style, { isLink, isSemantic: !isPinned || isUnstyled }) : textLook(style)
  const isBare = isEmbedInHost || keepsToParent(run, rootTag)
  return { kind: 'leaf', run, end, needs, isPinned, hasState: false, isBare }
}

/** Tells the `forks` around `leaf` of it, from the inside out. */
function takeIn(forks: readonly Fork[], leaf: Leaf): void {
  let { needs, hasState } = leaf
  const keep = (look: Look, wanted: Look, isWanted: boolean): Look =>
    filterLook(look, (declaration) => declares(wanted, declaration) === isWanted)
  for (let index = forks.length; index--;) {
    const fork = forks[index]
    const { wrapper } = fork
    if (wrapper.kind === 'rendered') needs = keep(needs, textLook(wrapper.ownStyle), false)
    fork.needs = fork.run === leaf.run ? needs : keep(fork.needs, needs, true)
    fork.end = leaf.end
    fork.isPinned ||= leaf.isPinned
    hasState = fork.hasState ||= hasState
  }
}

/** Nests runs in their wrappers, inside `root`. */
export function nest(runs: readonly Run[], root: Root): Branch[] {
  const top: Branch[] = []
  let pieceCount = 0
  findExtents(runs, root.tag).forEach((extents, index) => {
    const leaf = toLeaf(runs[index], extents, root)
    if (!extents.length) return void top.push(leaf)
    const { run, end, needs } = leaf
    let siblings = top
    const forks = extents.map((extent): Fork => {
      const { wrapper } = extent
      let fork = siblings.at(-1)
      if (fork?.kind !== 'fork' || fork.extent !== extent) {
        if (wrapper.kind === 'rendered' && ++pieceCount > MAX_RANGES) exceed(RANGE_LIMIT)
        const isPinned = wrapper.kind === 'host'
        const hasState = keepsState(wrapper, run.owners)
        fork = { kind: 'fork', run, end, needs, isPinned, hasState, extent, wrapper, children: [] }
        siblings.push(fork)
      }
      siblings = fork.children
      return fork
    })
    siblings.push(leaf)
    takeIn(forks, leaf)
  })
  return top
}

/** Whether every run in `branches` passes `test`. */
export function everyLeaf(branches: readonly Branch[], test: (leaf: Leaf) => boolean): boolean {
  return branches.every((branch) =>
    branch.kind === 'leaf' ? test(branch) : everyLeaf(branch.children, test),
  )
}
