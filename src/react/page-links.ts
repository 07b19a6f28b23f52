import type { MouseEvent } from 'react'

/** Gives `link` this attribute until its click has been handled. */
function setForClick(link: Element, name: string, value: string): void {
  const before = link.getAttribute(name)
  link.setAttribute(name, value)
  setTimeout(() => {
    // A render may have changed it since.
    if (link.getAttribute(name) !== value) return
    if (before === null) link.removeAttribute(name)
    else link.setAttribute(name, before)
  })
}

/**
 * Keeps a click on a `#link` in its page. A `<base>` would send it to another address or another frame, and a server
 * cannot know the page's own address. So the link is corrected for the click alone, and the browser does the rest:
 * history, focus, `:target`, and any handler's `preventDefault()`.
 */
export function keepInPage({ target }: MouseEvent): void {
  const link = (target as Element).closest('a[href^="#"]')
  if (!link) return
  const page = link.ownerDocument
  const [address] = page.URL.split('#')
  if (page.baseURI.split('#')[0] !== address) setForClick(link, 'href', address + link.getAttribute('href'))
  if (!link.hasAttribute('target') && page.querySelector('base[target]')) setForClick(link, 'target', '_self')
}
