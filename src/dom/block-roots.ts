// The attributes that a `RichText` leaves for us: the number of its top-level blocks, and each text's path below those.
// Where the app's own parts stand among the blocks, a path is whole instead, and starts with a slash.
const DOCUMENT: string = '[data-st-blocks]'
const BLOCK_ROOT: string = '[data-st-path]'
const PATH: RegExp = /^(\/?\d+(\.\d+)*)?$/

function isBlockRootOf(document: Element, element: Element): boolean {
  // Inside a text, the attribute is the user's or another document's.
  const owner = element.parentElement?.closest(`${DOCUMENT}, ${BLOCK_ROOT}`)
  return owner === document && PATH.test(element.getAttribute('data-st-path') ?? 'none')
}

/** The roots of the texts in `element`, in order, if it is a `RichText` or one of its blocks. */
export function blockRootsIn(element: Element): Element[] | undefined {
  const document = element.closest(DOCUMENT)
  if (!document) return undefined
  const candidates = [element, ...element.querySelectorAll(BLOCK_ROOT)]
  const roots = candidates.filter((candidate) => isBlockRootOf(document, candidate))
  return roots.length || element === document ? roots : undefined
}

/** The path of the block whose text is in `root`, if it can be known. */
export function pathOf(root: Element): number[] | undefined {
  const below = root.getAttribute('data-st-path')
  if (below?.startsWith('/')) return below.slice(1).split('.').map(Number)
  const document = root.closest(DOCUMENT)
  // A component that renders more or less than one element has moved the blocks after it.
  if (!document || document.getAttribute('data-st-blocks') !== `${document.childElementCount}`)
    return undefined
  const index = Array.from(document.children).findIndex((child) => child.contains(root))
  return [index, ...(below ? below.split('.').map(Number) : [])]
}

/** Whether `path` is that of `root`. `pathOf` counts all top-level blocks, so it is asked only of the one likely root. */
export function hasPath(root: Element, path: readonly number[]): boolean {
  const own = root.getAttribute('data-st-path')
  const isLikely =
    own?.startsWith('/') ||
    (own === path.slice(1).join('.') && !!root.closest(DOCUMENT)?.children[path[0]]?.contains(root))
  return isLikely && pathOf(root)?.join() === path.join()
}
