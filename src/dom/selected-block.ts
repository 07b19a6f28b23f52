import { OFFSET_LEAF } from './leaves.js'
import { showsSelected } from './selected-offsets.js'

/** The root of a block's text, and the block's place in its document. */
export interface BlockRoot {
  readonly root: Element
  readonly path: readonly number[]
}

const DOCUMENT: string = '[data-blocks]'
const BLOCK_ROOT: string = '[data-path]'

/** The `RichText` whose blocks `element` is or holds, unless it lies inside the text of one. */
export function documentOf(element: Element): Element | undefined {
  if (element.matches(DOCUMENT)) return element
  const document = element.closest(DOCUMENT)
  if (!document) return undefined
  return element.matches(BLOCK_ROOT) || element.querySelector(BLOCK_ROOT) ? document : undefined
}

function pathOf(root: Element, document: Element): number[] | undefined {
  const below = root.getAttribute('data-path')
  // A component that renders more or less than one element has moved the blocks after it.
  const isCountRight = `${document.childElementCount}` === document.getAttribute('data-blocks')
  if (below === null || !/^[\d.]*$/.test(below) || !isCountRight) return undefined
  const index = Array.from(document.children).findIndex((child) => child.contains(root))
  return [index, ...(below ? below.split('.').map(Number) : [])]
}

/** The first block of `document` that is in `element` and has something selected, if its path is known. */
export function firstSelectedBlock(
  element: Element,
  document: Element,
  ranges: readonly Range[],
): BlockRoot | undefined {
  // A leaf comes before any root only if its own has dropped the path. Then the next block would be the wrong answer.
  const candidates = `${BLOCK_ROOT}, ${OFFSET_LEAF}`
  const root = (
    element.matches(BLOCK_ROOT) ? [element] : Array.from(element.querySelectorAll(candidates))
  ).find((candidate) => candidate.hasChildNodes() && ranges.some((range) => showsSelected(candidate, range)))
  const path = root?.closest(DOCUMENT) === document ? pathOf(root, document) : undefined
  return root && path && { root, path }
}
