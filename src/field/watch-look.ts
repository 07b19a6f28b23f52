import { PLAIN_MEDIA } from './can-paint.js'
import { ancestorsOf } from '../support/dom-nodes.js'
import type { FieldElement } from './field-element.js'
import { PAINT } from './layers.js'
import { listen } from '../support/listen.js'
import { frameTask } from './frame-task.js'
import { type Undo, undoAll } from './override.js'

// Each can change which of the page's rules apply, through `:hover`, `:focus-within` or `:user-invalid`.
const STATE_EVENTS: readonly string[] = ['pointerenter', 'pointerleave', 'focus', 'blur', 'change', 'invalid']
const MOTION_EVENTS: readonly string[] = ['transitionrun', 'transitionend', 'animationstart', 'animationend']
const MEDIA: readonly string[] = [PLAIN_MEDIA, '(prefers-color-scheme: dark)', '(prefers-contrast: more)']
const EVERYTHING: MutationObserverInit = {
  attributes: true,
  characterData: true,
  childList: true,
  subtree: true,
}

/** Whether an animation is on its way to an end. One that has none would keep the paint busy for ever. */
function isInMotion(element: Element): boolean {
  const animations = element.getAnimations?.() ?? []
  return animations.some(
    ({ playState, effect }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity,
  )
}

function isInPaint(node: Node): boolean {
  const element = node.nodeType === Node.ELEMENT_NODE ? (node as Element) : node.parentElement
  return !!element?.closest(PAINT)
}

/** Watches the ancestors, where a theme is switched; the siblings, which move the field; and the style sheets. */
function watchMutations(field: FieldElement, onChange: () => void): Undo {
  const observer = new MutationObserver((records) => {
    if (!records.every(({ target }) => isInPaint(target))) onChange()
  })
  for (const ancestor of ancestorsOf(field)) observer.observe(ancestor, { attributes: true })
  for (const node of [field.parentNode, field.ownerDocument.head])
    if (node) observer.observe(node, EVERYTHING)
  return () => observer.disconnect()
}

function watchSizes(elements: readonly Element[], onChange: () => void): Undo {
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onChange)
  for (const element of elements) observer?.observe(element, { box: 'border-box' })
  return () => observer?.disconnect()
}

/** Calls `onChange` when the field may have a new place, size or look that no render of its own caused. */
export function watchLook(field: FieldElement, onChange: () => void): Undo {
  const { fonts, defaultView } = field.ownerDocument
  const lineage = [field, ...ancestorsOf(field)]
  const { request, cancel } = frameTask(() => {
    onChange()
    return lineage.some(isInMotion)
  })
  const requestIfNear = ({ target }: Event): void => {
    const element = target as Element
    if (lineage.includes(element) || (field.parentNode?.contains(element) && !isInPaint(element))) request()
  }

  const undos = [
    cancel,
    watchMutations(field, request),
    watchSizes(lineage, onChange),
    listen(field, ['input'], request),
    listen(field.getRootNode(), [...STATE_EVENTS, ...MOTION_EVENTS], requestIfNear),
    listen(field.getRootNode(), ['load'], request),
    listen(fonts, ['loadingdone'], request),
    listen(defaultView, ['resize'], request),
    ...MEDIA.map((query) => listen(defaultView?.matchMedia?.(query), ['change'], onChange)),
  ]
  return () => undoAll(undos)
}
