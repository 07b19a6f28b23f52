// A quote that is taken from the page must fit the content that the page was rendered from. The attributes that the
// renderer leaves say which text is which.
import { SEPARATORS } from '../blocks/separators.js'
import type { Boundary } from '../select/boundary.js'

/**
 * Whose text an element holds. All of it is `content`, unless it is in a document but `betweenTexts`, in a text but
 * `betweenLeaves`, in what counts as one `object`, or `foreign`: added by a component of the app's, though it looks like ours.
 */
export type Region = 'content' | 'betweenTexts' | 'betweenLeaves' | 'object' | 'foreign'

const MARKED: string = '[data-st-blocks], [data-st-path], [data-st-offsets], [data-st-start], [data-st-node]'

/** Whether `element`, which stands between the texts of a document, is none of them but the work of a component of the app's. */
function isAddedByApp(element: Element): boolean {
  if (element.hasAttribute('data-st-path')) return false
  const partsNote = element.parentElement?.closest('[data-st-blocks]')?.getAttribute('data-st-app-parts')
  // With a `CodeBlock`, only a whole document is sure not to be its way to show code.
  return partsNote === '' || (!!partsNote && element.hasAttribute('data-st-blocks'))
}

/** The region inside `element`, which stands in the region `around`. */
export function regionIn(element: Element, around: Region): Region {
  if (around === 'object' || around === 'foreign') return around
  const isMarked = element.matches(MARKED)
  // A `CodeBlock` may show the code in elements of its own.
  const isOwnCode = around === 'betweenTexts' && element.localName === 'pre' && !element.querySelector(MARKED)
  if (!isMarked && !isOwnCode) return around
  if (around === 'betweenTexts' && isAddedByApp(element)) return 'foreign'
  if (element.hasAttribute('data-st-node')) return 'object'
  if (element.hasAttribute('data-st-blocks')) return 'betweenTexts'
  return element.hasAttribute('data-st-offsets') ? 'betweenLeaves' : 'content'
}

/** The region inside `target`, when nothing around it is read. */
export function regionAround(target: Element): Region {
  const marked = target.closest(MARKED)
  const region = marked ? regionIn(marked, 'content') : 'content'
  // Whoever points into a component means its text.
  const holdsNoneOfOurs = marked !== target && !target.querySelector(MARKED)
  return region === 'object' || holdsNoneOfOurs ? 'content' : region
}

/** What `element` is to a quote, if it is an object or an addition. */
export function describe(element: Element, around: Region): Pick<Boundary, 'kind' | 'plain'> | undefined {
  if (element.hasAttribute('data-st-added')) return { kind: 'addition' }
  if (around === 'object' || around === 'betweenTexts' || around === 'foreign') return undefined
  if (element.localName === 'img') return { kind: 'object', plain: element.getAttribute('alt') ?? '' }
  if (!element.hasAttribute('data-st-node')) return undefined
  const inner = element.querySelector('[data-st-tex], :scope > img:only-child')
  const plain =
    inner?.getAttribute('data-st-tex') ?? (element.textContent ? undefined : inner?.getAttribute('alt'))
  return { kind: 'object', plain: plain ?? undefined }
}

/** What the plain text of a document has between `element` and the text before it. */
export function separatorBefore(element: Element): string {
  return element.matches('li, tr, tbody, li > ul, li > ol') ? SEPARATORS.line : SEPARATORS.block
}
