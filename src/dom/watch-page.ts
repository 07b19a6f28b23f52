import { ancestorsOf } from '../support/dom-nodes.js'
import { listen } from '../support/listen.js'
import { type PageText, readPageText } from './page-text.js'

/** The text of an element, kept while nothing happens that could change it. */
export interface WatchedPage {
  /** The text as it is at this moment. */
  readonly read: () => PageText
  readonly stop: () => void
}

const HIDING_PROPERTIES: readonly string[] = ['visibility', 'display', 'content-visibility']

// A popover and a checked field change what shows with no change in the DOM. `toggle` comes a task late.
const SHOWING_EVENTS: readonly string[] = ['beforetoggle', 'toggle', 'change']

/** Watches what `target` shows. After a change, `onChange` runs once, before the next frame is drawn. */
export function watchPage(target: Element, onChange: () => void): WatchedPage {
  const { ownerDocument } = target
  let page: PageText | undefined
  let sizeWhenRead = ''
  let frame = 0

  const measure = (): string => `${target.clientWidth} ${target.clientHeight}`

  const forget = (): void => {
    // Without a text, either nobody has asked for one or a frame is on its way.
    if (!page) return
    page = undefined
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(onChange)
  }

  const mutations = new MutationObserver(forget)
  mutations.observe(target, { subtree: true, childList: true, characterData: true, attributes: true })
  // A class further out can hide or show any part.
  const ancestors = ancestorsOf(target)
  for (const ancestor of ancestors) mutations.observe(ancestor, { attributes: true })

  // So can a stylesheet that comes, changes or goes.
  if (ownerDocument.head)
    mutations.observe(ownerDocument.head, { subtree: true, childList: true, characterData: true })
  const onLoad = (event: Event): void => {
    if ((event.target as Element).localName === 'link') forget()
  }
  ownerDocument.addEventListener('load', onLoad, true)

  // These events do not all bubble, nor leave a shadow tree, so each tree is heard at its root.
  const trees = new Set([target, ...ancestors].map((element) => element.getRootNode()))
  const onShowing = (event: Event): void => {
    const source = event.target as Element
    if (target.contains(source) || ancestors.includes(source)) forget()
  }
  const listeners = Array.from(trees, (tree) => listen(tree, SHOWING_EVENTS, onShowing))

  // The only trace of a media query is the size. A DOM without layout has no observer.
  const sizes =
    typeof ResizeObserver === 'undefined'
      ? undefined
      : new ResizeObserver(() => measure() !== sizeWhenRead && forget())
  sizes?.observe(target)

  const onTransitionEnd = ({ propertyName }: TransitionEvent): void => {
    if (HIDING_PROPERTIES.includes(propertyName)) forget()
  }
  ownerDocument.addEventListener('transitionend', onTransitionEnd, true)

  return {
    read: (): PageText => {
      // React may have changed the DOM in this very task, before the observer has been told.
      if (mutations.takeRecords().length) forget()
      if (page) return page
      sizeWhenRead = measure()
      page = readPageText(target)
      for (const tree of page.shadowRoots)
        mutations.observe(tree, { subtree: true, childList: true, attributes: true })
      return page
    },
    stop: (): void => {
      mutations.disconnect()
      sizes?.disconnect()
      for (const stopListening of listeners) stopListening()
      ownerDocument.removeEventListener('transitionend', onTransitionEnd, true)
      ownerDocument.removeEventListener('load', onLoad, true)
      cancelAnimationFrame(frame)
    },
  }
}
