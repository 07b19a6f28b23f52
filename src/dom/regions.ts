// A quote that is taken from the page must fit the content that the page was rendered from. The attributes that the
// renderer leaves say which text is which.
import { SEPARATORS } from '../blocks/separators.js'
import type { Boundary } from '../select/boundary.js'

/**
 * Whose text an element holds. All of it is `content`, unless it is in a document but `betweenTexts`, in a text but
 * `betweenLeaves`, or in what counts as one `object`.
 */
export type Region = 'content' | 'betweenTexts' | 'betweenLeaves' | 'object'

const MARKED: string = '[data-st-blocks], [data-st-path], [data-st-offsets], [data-st-start], [data-st-node]'

/** The region inside `element`, which stands in the region `around`. */
export function regionIn(element: Element, around: Region): Region {
  if (around === 'object' || element.hasAttribute('data-st-node')) return 'object'
  if (element.hasAttribute('data-st-blocks')) return 'betweenTexts'
  if (element.hasAttribute('data-st-offsets')) return 'betweenLeaves'
  if (around === 'content') return around
  // A `CodeBlock` may show the code in elements of its own.
  const isOwnCode = around === 'betweenTexts' && element.localName === 'pre' && !element.querySelector(MARKED)
  return isOwnCode || element.matches(MARKED) ? 'content' : around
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
  if (around === 'object' || around === 'betweenTexts') return undefined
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
