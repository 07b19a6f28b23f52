import { isEqual } from '../text/equal.js'
import type { Run, Wrapper } from '../runs/run.js'
import { declares, type Look } from '../style/declaration.js'
import { toLook } from '../style/look.js'
import type { Style } from '../style/style.js'
import { isStructural } from '../text/html.js'
import type { Root } from './tree.js'

/** A run, or a wrapper around some. */
export type Branch = Leaf | Fork

interface Shared {
  /** Its first run. */
  readonly run: Run
  end: number
  /** What all its runs need declared. */
  needs: Look
  /** It is or holds an element that has to keep its place in the tree, to keep its state. */
  isPinned: boolean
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
  readonly wrapper: Wrapper
  readonly children: Branch[]
}

/** An unbroken stretch of equal wrappers. The runs in it share this object. */
interface Stretch {
  readonly wrapper: Wrapper
  readonly start: number
  end: number
}

const NO_STRETCHES: Stretch[] = []

/** From the outside in. */
const RANKS: Record<Wrapper['kind'], number> = {
  host: 0,
  link: 1,
  footnote: 1,
  button: 2,
  custom: 3,
  match: 4,
  addition: 5,
}

/** The tags of the root and of the hosts around `run`, from the outside in. */
function tagsAround(run: Run, rootTag: string | undefined): (string | undefined)[] {
  const tags = [rootTag]
  for (const wrapper of run.wrappers) if (wrapper.kind === 'host') tags.push(wrapper.tag)
  return tags
}

/** Whether `run` is a node that has to be a child of its own parent, whatever ranges lie over it. */
function keepsToParent(run: Run, rootTag: string | undefined): boolean {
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

// The ranges of one selector or mark share one style.
const textLooks: WeakMap<Style, Look> = /* @__PURE__ */ new WeakMap()

function textLook(style: Style): Look {
  let look = textLooks.get(style)
  if (!look) textLooks.set(style, (look = toLook(style, { isSemantic: true })))
  return look
}

function toLeaf(run: Run, stretches: readonly Stretch[], { tag: rootTag, isUnstyled }: Root): Leaf {
  const { inset, style, end } = run
  const isPinned = inset.kind !== 'text'
  const isLink = stretches.some(({ wrapper }) => wrapper.kind === 'link')
  // An embed takes no look from the text, and in a host a span would hide it from CSS such as `input + label`.
  const isEmbedInHost = inset.kind === 'node' && inset.role === 'embed' && run.wrappers[0]?.kind === 'host'
  // An element's own span never changes its tag, so it takes CSS in place of semantic elements.
  const needs =
    isLink || isPinned ? toLook(style, { isLink, isSemantic: !isPinned || isUnstyled }) : textLook(style)
  return { kind: 'leaf', run, end, needs, isPinned, isBare: isEmbedInHost || keepsToParent(run, rootTag) }
}

/** What the page's CSS can colour in the text of `run`. */
function colorableIn({ style }: Run): Look {
  return textLook(style).filter(({ kind }) => kind === 'element' || kind === 'class')
}

/** For each run, the stretches that it lies in. */
function findStretches(runs: readonly Run[], rootTag: string | undefined): Stretch[][] {
  let previous: Stretch[] = []
  return runs.map((run, index) => {
    if (!run.wrappers.length) return (previous = NO_STRETCHES)
    previous = allowedWrappers(run, rootTag).map((wrapper) => {
      const open = previous.find((other) => isEqual(other.wrapper, wrapper))
      const splits =
        open &&
        wrapper.kind === 'match' &&
        wrapper.guard === 'split' &&
        !isEqual(colorableIn(runs[index - 1]), colorableIn(run))
      // Runs share an element while they share the object of its wrapper.
      const stretch =
        open && !splits
          ? open
          : { wrapper: splits ? { ...wrapper } : wrapper, start: run.start, end: run.end }
      stretch.end = run.end
      return stretch
    })
    return previous
  })
}

/** Of two stretches of one rank, the longer goes outside: it may contain the other. */
function outsideFirst(a: Stretch, b: Stretch): number {
  return RANKS[a.wrapper.kind] - RANKS[b.wrapper.kind] || b.end - b.start - (a.end - a.start)
}

/** Nests runs in their wrappers, inside `root`. Where two cross, the inner one splits. */
export function nest(runs: readonly Run[], root: Root): Branch[] {
  const top: Branch[] = []
  findStretches(runs, root.tag).forEach((stretches, index) => {
    const leaf = toLeaf(runs[index], stretches, root)
    const { run, end, needs, isPinned } = leaf
    if (stretches.length > 1) stretches.sort(outsideFirst)
    let siblings = top
    for (const { wrapper } of stretches) {
      let fork = siblings.at(-1)
      if (fork?.kind === 'fork' && fork.wrapper === wrapper) {
        fork.end = end
        fork.needs = fork.needs.filter((declaration) => declares(needs, declaration))
        fork.isPinned ||= isPinned
      } else {
        fork = {
          kind: 'fork',
          run,
          end,
          needs,
          isPinned: isPinned || wrapper.kind === 'host',
          wrapper,
          children: [],
        }
        siblings.push(fork)
      }
      siblings = fork.children
    }
    siblings.push(leaf)
  })
  return top
}

/** Whether every run in `branches` passes `test`. */
export function everyLeaf(branches: readonly Branch[], test: (leaf: Leaf) => boolean): boolean {
  return branches.every((branch) =>
    branch.kind === 'leaf' ? test(branch) : everyLeaf(branch.children, test),
  )
}
