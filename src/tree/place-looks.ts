import { SEMANTIC_KEYS } from '../style/style.js'
import { type Look, NO_LOOK, toLook } from '../style/look.js'
import type { Match } from '../text/mark-matches.js'
import { type Branch, filterLook } from './nest.js'

// Lines take their colour and place, and `em` tracking its size, from the element that declares them, and an
// offset would move a background with it. So these go on the leaves.
const LEAF_ONLY: RegExp = /^(underline|strikethrough|verticalAlign|letterSpacing)$/
const INHERITED: RegExp = /^(color|lineHeight|font)/

/** In an applied look: a mark paints this property, so the text inside must not. */
const COVERED: object = {}

function lacking(look: Look, applied: Look, leaf?: boolean): Look {
  if (look === NO_LOOK) return look
  return filterLook(
    look,
    (key, value) => applied[key] !== value && applied[key] !== COVERED && (leaf || !LEAF_ONLY.test(key)),
  )
}

function everyLeaf(branches: readonly Branch[], test: (leaf: Branch) => unknown): boolean {
  return branches.every((branch) => (branch.children ? everyLeaf(branch.children, test) : test(branch)))
}

/** The part of the base look that the root element can hold, so that the user's elements inherit it. */
export function rootLook(branches: readonly Branch[], base: Look, taken?: object): Look {
  return filterLook(
    base,
    (key, value) =>
      INHERITED.test(key) &&
      (taken as Look | undefined)?.[key] === undefined &&
      // A run can override the root, except that a size in `em` would compound with it.
      everyLeaf(branches, ({ look }) => (key === 'fontSize' ? look[key] === value : key in look)),
  )
}

/** Decides what the element of a layer declares, and goes on inside it. */
function placeInLayer(branch: Branch, applied: Look): void {
  const { key, value } = branch.layer!
  const children = branch.children!
  let own = NO_LOOK
  if (key === '$match') {
    const { paint } = value as Match
    // With no colours given, those of the page's <mark> show. A null gives the text's own back.
    const inside: Record<string, unknown> = { ...applied }
    const reset: Record<string, unknown> = {}
    if (paint.color === null) reset.color = 'inherit'
    else inside.color = inside.gradient = COVERED
    if (paint.backgroundColor === null) reset.backgroundColor = 'transparent'
    else inside.backgroundColor = COVERED
    const painted = toLook(paint)
    for (const property in painted) inside[property] = COVERED
    own = Object.keys(reset).length ? { ...reset, ...painted } : painted
    applied = inside
  } else if (key === 'link') {
    applied = { ...applied, color: undefined }
    // A child cannot cancel the link's line, so if one wants another, the leaves draw them all.
    if (!everyLeaf(children, ({ attributes }) => (attributes.underline ?? true) === true)) {
      own = { textDecorationLine: 'none' }
      everyLeaf(
        children,
        (leaf) => leaf.attributes.underline != null || (leaf.look = { ...leaf.look, underline: true }),
      )
    }
  }

  // Hosts and custom styles are the user's elements. The others can declare what their runs share.
  if (!key.includes(':')) {
    const [first, second] = children
    const isOneRun = !second && !first.children && !first.pinned
    const shared = lacking(isOneRun ? first.look : branch.look, applied, isOneRun)
    if (shared !== NO_LOOK && !semanticTag(shared)) {
      own = { ...own, ...shared }
      applied = { ...applied, ...shared }
    }
  }
  branch.look = own
  branch.children = placeLooks(children, applied)
}

function semanticTag(look: Look): string | undefined {
  return SEMANTIC_KEYS.find(([element]) => look[element])?.[0]
}

/** Puts each part of a look once, on as few elements as it can. `applied` is what ancestors declare. */
export function placeLooks(branches: readonly Branch[], applied: Look): Branch[] {
  const placed: Branch[] = []
  for (let from = 0, to = 1; from < branches.length; from = to++) {
    const branch = branches[from]
    const wanted = branch.pinned ? NO_LOOK : lacking(branch.look, applied)

    // The declarations that reach furthest open the next span.
    let shared: Record<string, unknown> = NO_LOOK
    for (const key in wanted) {
      let reach = from + 1
      while (branches[reach]?.look[key] === wanted[key] && !branches[reach].pinned) reach++
      if (reach > to || shared === NO_LOOK) shared = {}
      if (reach >= to) shared[key] = wanted[key]
      to = Math.max(to, reach)
    }

    const tag = shared === NO_LOOK ? undefined : semanticTag(shared)
    if (tag || to > from + 1) {
      placed.push({
        ...branch,
        end: branches[to - 1].end,
        layer: undefined,
        tag,
        look: tag ? NO_LOOK : shared,
        children: placeLooks(
          branches.slice(from, to),
          tag ? { ...applied, [tag]: true } : { ...applied, ...shared },
        ),
      })
    } else {
      if (branch.layer) placeInLayer(branch, applied)
      else branch.look = lacking(branch.look, applied, true)
      placed.push(branch)
    }
  }
  return placed
}
