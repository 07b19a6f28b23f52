// Which neighbouring branches go in one element, for the look that they share. An element that comes or goes mounts all
// inside it anew. So around a branch with state, one stands only for what needs a single element, such as a class.
import {
  ANY_GRADIENT,
  type Declaration,
  declares,
  type Look,
  needsOneElement,
  rivalIn,
} from '../style/declaration.js'
import type { SemanticTag } from '../style/style.js'
import { ownerOf } from './needs.js'
import type { Branch } from './nest.js'
import { sharableLack, type Surroundings } from './surroundings.js'

/** Declarations that neighbouring branches share, the index of the first of those, and that after the last. */
export interface Sharing {
  readonly look: Look
  readonly from: number
  readonly to: number
}

/** The first declaration in `look` that is an element, such as `<strong>`. */
export function semanticElement(look: Look): (Declaration & { name: SemanticTag }) | undefined {
  return look.find((declaration) => declaration.kind === 'element')
}

/** The part of `look` that may go around something with state. With a gradient, a background takes another element. */
export function steadyPart(look: Look, { declared }: Surroundings): Look {
  if (!rivalIn(look, ANY_GRADIENT) && !rivalIn(declared, ANY_GRADIENT)) return look
  return look.filter(({ name }) => name !== 'backgroundColor')
}

function shares(branch: Branch | undefined, declaration: Declaration): boolean {
  return !!branch && !branch.isPinned && declares(branch.needs, declaration)
}

/** Whether a semantic element that covers just `branch` goes inside it, where it can come and go freely. */
function holdsSemantics(branch: Branch): boolean {
  if (branch.kind === 'leaf') return false
  const { wrapper, run, children } = branch
  if (wrapper.kind === 'rendered') return !wrapper.isWritten
  if (ownerOf(wrapper, run.owners)?.hasId) return true
  return children.length === 1 && holdsSemantics(children[0])
}

/** The outermost element that has to stand around the branch with state at `index`. It starts at `done` or later. */
function sharingAround(
  branches: readonly Branch[],
  index: number,
  done: number,
  around: Surroundings,
): Sharing | undefined {
  const lack = sharableLack(branches[index].needs, around)
  let [from, to] = [index, index + 1]
  for (const declaration of lack.filter(needsOneElement)) {
    let [first, after] = [index, index + 1]
    while (first > done && shares(branches[first - 1], declaration)) first--
    while (shares(branches[after], declaration)) after++
    if (first < from || (first === from && after > to)) [from, to] = [first, after]
  }
  if (to - from === 1 && (!semanticElement(lack) || holdsSemantics(branches[index]))) return undefined
  const members = branches.slice(from, to)
  const look = lack.filter((declaration) => members.every((member) => shares(member, declaration)))
  return { look: steadyPart(look, around), from, to }
}

function isSplitMark(branch: Branch): boolean {
  return branch.kind === 'fork' && branch.wrapper.kind === 'match' && branch.wrapper.guard === 'split'
}

/** The declarations of the branch at `from` that reach over the most of its neighbours before `limit`, if any need an element. */
function furthestReaching(
  branches: readonly Branch[],
  from: number,
  limit: number,
  around: Surroundings,
): Sharing | undefined {
  const { needs, isPinned } = branches[from]
  if (isPinned || !needs.length) return undefined
  let look: Declaration[] = []
  let to = from + 1
  for (const declaration of sharableLack(needs, around)) {
    let reach = from + 1
    while (reach < limit && shares(branches[reach], declaration)) reach++
    if (reach > to) look = []
    if (reach >= to) look.push(declaration)
    to = Math.max(to, reach)
  }
  const staysOutside = isSplitMark(branches[from]) && look.some(({ kind }) => kind === 'class')
  return to > from + 1 || semanticElement(look) || staysOutside ? { look, from, to } : undefined
}

/** The elements that `branches` share, in order and apart. */
export function findSharings(branches: readonly Branch[], around: Surroundings): Sharing[] {
  const sharings: Sharing[] = []
  let done = 0
  const shareUpTo = (limit: number): void => {
    while (done < limit) {
      const sharing = furthestReaching(branches, done, limit, around)
      if (sharing) sharings.push(sharing)
      done = sharing?.to ?? done + 1
    }
  }
  branches.forEach(({ hasState, isPinned }, index) => {
    if (!hasState || isPinned || index < done) return
    const sharing = sharingAround(branches, index, done, around)
    shareUpTo(sharing?.from ?? index)
    if (sharing) sharings.push(sharing)
    done = sharing?.to ?? index + 1
  })
  shareUpTo(branches.length)
  return sharings
}
