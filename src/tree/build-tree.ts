import type { Run } from '../runs/run.js'
import { competes, declares, isLeafOnly, type Look, needsOneElement } from '../style/declaration.js'
import { toLook } from '../style/look.js'
import { withinLimits } from '../support/limits.js'
import { isEqual } from '../text/equal.js'
import { isStructural } from '../text/html.js'
import { fitInHosts, type Layout } from './fit-in-hosts.js'
import { isStateful, textLook } from './needs.js'
import { nest } from './nest.js'
import { placeLooks, rootLook } from './place-looks.js'
import { atRoot } from './surroundings.js'
import type { Root, Tree } from './tree.js'

function holdsElement({ inset, wrappers }: Run): boolean {
  return inset.kind === 'node' || wrappers[0]?.kind === 'host'
}

function layoutOf({ tag, mayBeBox }: Root): Layout {
  return isStructural(tag, undefined) ? 'structural' : mayBeBox ? 'box' : 'inline'
}

function withoutRendered(run: Run): Run {
  return { ...run, wrappers: run.wrappers.filter(({ kind }) => kind !== 'rendered') }
}

/** Turns some runs of `text` into a tree. `base` is the part of the base look that `root` is free to declare. */
export function buildTree(text: string, runs: readonly Run[], root: Root, base: Look): Tree {
  const whole = withinLimits(() => nest(runs, root))
  const branches = whole ?? nest(runs.map(withoutRendered), root)
  const look = rootLook(branches, base)
  const nodes = placeLooks(branches, atRoot(look), text)
  const isRegular = !!whole && look.length === base.length
  // SVG text has no boxes, and Firefox and WebKit do not draw a part of it that has `display: contents`.
  if (root.isSvg || !runs.some(holdsElement)) return { look, nodes, isRegular }
  const layout = layoutOf(root)
  return {
    look,
    nodes: fitInHosts(nodes, text, { tag: root.tag, layout, isRoot: true }),
    isRegular: isRegular && layout === 'inline',
  }
}

/** All that `run` may need declared. Whether it is a link depends on where it stands. */
function possibleLook({ style }: Run): Look {
  return style.link
    ? [...textLook(style), ...toLook(style, { isLink: true, isSemantic: true })]
    : textLook(style)
}

/** Whether no element can span two neighbouring runs, under a root that declares `base`. */
export function isSeam(before: Run, after: Run, base: Look): boolean {
  if (before.wrappers.some((wrapper) => after.wrappers.some((other) => isEqual(wrapper, other)))) return false
  const hasState = before.wrappers.some(isStateful) || after.wrappers.some(isStateful)
  const theirs = possibleLook(after)
  return !possibleLook(before).some(
    (ours) =>
      (hasState ? needsOneElement(ours) : !isLeafOnly(ours) && !declares(base, ours)) &&
      theirs.some((other) => competes(other, ours) && other.value === ours.value),
  )
}
