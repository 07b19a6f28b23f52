import type { Run } from '../runs/run.js'
import type { Look } from '../style/declaration.js'
import { isStructural } from '../text/html.js'
import { fitInHosts } from './fit-in-hosts.js'
import { nest } from './nest.js'
import { placeLooks, rootLook } from './place-looks.js'
import { atRoot } from './surroundings.js'
import type { Root, Tree } from './tree.js'

function holdsElement({ inset, wrappers }: Run): boolean {
  return inset.kind === 'node' || wrappers[0]?.kind === 'host'
}

/** Turns the runs of `text` into a tree. `base` is the part of the base look that `root` is free to declare. */
export function buildTree(text: string, runs: readonly Run[], root: Root, base: Look): Tree {
  const { tag, mayBeBox, isSvg } = root
  const branches = nest(runs, root)
  const look = rootLook(branches, base)
  const nodes = placeLooks(branches, atRoot(look), text)
  // SVG text has no boxes, and Firefox and WebKit do not draw a part of it that has `display: contents`.
  if (isSvg || !runs.some(holdsElement)) return { look, nodes }
  const layout = isStructural(tag, undefined) ? 'structural' : mayBeBox ? 'box' : 'inline'
  return { look, nodes: fitInHosts(nodes, text, { tag, layout, isRoot: true }) }
}
