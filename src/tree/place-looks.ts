import { css, type Declaration, declares, type Look, NO_LOOK, rivalIn } from '../style/declaration.js'
import type { SemanticTag } from '../style/style.js'
import { fitGradient, withoutGradient } from './gradient.js'
import { ownerOf } from './needs.js'
import { type Branch, everyLeaf, type Fork, type Leaf } from './nest.js'
import { findSharings, semanticElement, steadyPart } from './sharing.js'
import { enter, lackOf, passThrough, sharableLack, type Surroundings, within } from './surroundings.js'
import type { TreeNode } from './tree.js'

/** The part of the base look that the root element can hold, so that the user's elements inherit it. */
export function rootLook(branches: readonly Branch[], base: Look): Look {
  // A run can override the root, except that a size in `em` would compound with it.
  const suits = (declaration: Declaration, { needs }: Leaf): boolean =>
    declaration.name === 'fontSize' ? declares(needs, declaration) : !!rivalIn(needs, declaration)
  return base.filter((declaration) => everyLeaf(branches, (leaf) => suits(declaration, leaf)))
}

/** A second span would mount an element anew, so its one span draws both lines, in the manner of the first. */
function withLinesJoined(look: Look): Look {
  const [, second] = look.filter(({ kind }) => kind === 'line')
  if (!second) return look
  return [css('textDecorationLine', 'underline line-through'), ...look.filter((other) => other !== second)]
}

function placeLeaf(leaf: Leaf, around: Surroundings): TreeNode {
  const { start, end, inset, settings } = leaf.run
  const lack = lackOf(leaf, around)
  const look = leaf.isPinned ? withLinesJoined(lack) : lack
  switch (inset.kind) {
    case 'text':
      return { kind: 'text', look, start, end }
    case 'image':
      return { kind: 'image', look, start, end, image: inset.image, settings }
    case 'formula':
      return { kind: 'formula', look, start, end, formula: inset.formula, settings }
    case 'node':
      return leaf.isBare
        ? { kind: 'bare', start, end, content: inset }
        : { kind: 'wrapped', look, start, end, inset }
  }
}

/** What the runs of `fork` share and its own element can declare, which spares a span inside it. */
function sharedInside({ children, needs, isPinned }: Fork, inside: Surroundings): Look {
  const [first] = children
  const isOneRun = children.length === 1 && first.kind === 'leaf' && !first.isPinned
  const lack = isOneRun ? lackOf(first, inside) : sharableLack(needs, inside)
  const shared = children.some(({ hasState }) => hasState) ? steadyPart(lack, inside) : lack
  if (semanticElement(shared)) return NO_LOOK
  // A gradient would take the fill from the text in the user's nodes.
  return isPinned ? withoutGradient(shared) : shared
}

function placeFork(fork: Fork, around: Surroundings, text: string): TreeNode {
  const {
    wrapper,
    isPinned,
    end,
    run: { start, settings, owners },
  } = fork
  const entered = enter(fork, around)
  const shared = entered ? sharedInside(fork, entered.inside) : NO_LOOK
  const look = entered ? [...entered.look.filter((own) => !isOverruled(own, shared)), ...shared] : NO_LOOK
  const children = placeLooks(
    fork.children,
    within(entered?.inside ?? passThrough(fork, around), shared),
    text,
  )
  const owner = ownerOf(wrapper, owners)
  return { kind: 'wrapper', wrapper, owner, isPinned, start, end, look, settings, children }
}

/** A line of the one run in a link takes the place of the link's "no line". */
function isOverruled({ name }: Declaration, shared: Look): boolean {
  return name === 'textDecorationLine' && shared.some(({ kind }) => kind === 'line')
}

const COLOR_OF_MARK: Declaration = /* @__PURE__ */ css('color', 'inherit')
const COLORS_OF_MARK: Look = [COLOR_OF_MARK, /* @__PURE__ */ css('backgroundColor', 'transparent')]

/** In a mark, a semantic element gives up the colours that the page has for it, which were not chosen for a mark's. */
function lookOfElement(tag: SemanticTag, { covered, guard }: Surroundings): Look {
  return (guard === 'recolor' || tag === 'code') && rivalIn(covered, COLOR_OF_MARK) ? COLORS_OF_MARK : NO_LOOK
}

/** One element around `branches` for the `look` that they share. A semantic one declares nothing else. */
function placeShared(branches: readonly Branch[], look: Look, around: Surroundings, text: string): TreeNode {
  const element = semanticElement(look)
  const { start, settings } = branches[0].run
  const { end } = branches[branches.length - 1]
  const children = placeLooks(branches, within(around, element ? [element] : look), text)
  return {
    kind: 'span',
    tag: element?.name ?? 'span',
    start,
    end,
    look: element ? lookOfElement(element.name, around) : look,
    settings,
    children,
  }
}

/** Puts each part of a look once, on as few elements as it can. */
export function placeLooks(branches: readonly Branch[], around: Surroundings, text: string): TreeNode[] {
  const nodes: TreeNode[] = []
  const sharings = findSharings(branches, around)
  for (let from = 0, next = 0; from < branches.length;) {
    const branch = branches[from]
    const sharing = next < sharings.length && sharings[next].from === from ? sharings[next++] : undefined
    let node: TreeNode
    if (sharing) node = placeShared(branches.slice(from, sharing.to), sharing.look, around, text)
    else node = branch.kind === 'leaf' ? placeLeaf(branch, around) : placeFork(branch, around, text)
    nodes.push(fitGradient(node, around, text))
    from = sharing?.to ?? from + 1
  }
  return nodes
}
