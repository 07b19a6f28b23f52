import { renderToStaticMarkup } from 'react-dom/server'

export const RETRIES = `## Retries

Use **exponential backoff** with [jitter](/j), so that clients don’t all return at once.

- Never retry a POST.
- Log every retry.`

/** `element` as server-rendered DOM. */
export function toDom(element) {
  const holder = document.createElement('div')
  holder.innerHTML = renderToStaticMarkup(element)
  return holder.firstElementChild
}

/** The texts of a rendered document, joined by `|`, with brackets around what is in an element that `selector` matches. */
export function bracketed(root, selector = 'mark') {
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE)
      return node.parentElement.closest(selector) ? `⟦${node.data}⟧` : node.data
    return Array.from(node.childNodes, read).join('')
  }
  const texts = root.hasAttribute('data-st-blocks') ? [...root.querySelectorAll('[data-st-path]')] : [root]
  return texts.map(read).join('|').replaceAll('⟧⟦', '')
}

/** Only the bracketed parts. */
export function marksIn(root, selector) {
  return Array.from(bracketed(root, selector).matchAll(/⟦([^⟧]*)⟧/g), ([, text]) => text)
}
