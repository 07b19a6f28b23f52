// No script can measure the text inside a field. A mirror is an unseen copy of that text which lies on the field for
// as long as one measurement takes. The paint would not do: a field may have none, and it trails a scroll by a frame.
import { readableValue } from './can-paint.js'
import { copyType } from './copy-look.js'
import type { FieldElement } from './field-element.js'
import type { TextLayers } from './layers.js'
import { fitCopy } from './place-paint.js'

/** Opens the line that a caret has in an empty field, and after a last line break. */
const LINE_HOLDER: string = '\u200b'
const MASK: string = '-webkit-text-security'

const HOST: string = 'all: initial !important; display: contents !important'
const BOX: string =
  'position: fixed; left: 0; top: 0; box-sizing: border-box; border: solid; transform-origin: 0 0; visibility: hidden'
const VIEWPORT: string = 'position: absolute; display: flex; flex-direction: column; overflow: hidden'
const TEXT: string = 'position: relative; flex: none'

function addLayer(parent: Element | ShadowRoot, css: string): HTMLElement {
  const layer = parent.appendChild(parent.ownerDocument.createElement('div'))
  layer.style.cssText = css
  return layer
}

/** Fills `layers` with what the field shows. A secret is not copied: other letters give the same dots. */
function copyText(field: FieldElement, { box, viewport, text }: TextLayers): void {
  const style = getComputedStyle(field)
  const { value } = field
  const isSecret = field.type === 'password' || readableValue(field) !== value
  const shown = isSecret ? value.replace(/./g, 'x') : value
  copyType(field, style, text)
  text.style.setProperty(MASK, field.type === 'password' ? 'disc' : style.getPropertyValue(MASK))
  text.lang = field.closest('[lang]')?.getAttribute('lang') ?? ''
  text.textContent = !shown || shown.endsWith('\n') ? shown + LINE_HOLDER : shown
  viewport.style.writingMode = style.writingMode
  box.style.borderWidth = style.borderWidth
}

/** Moves and scales `box` to where the field is on the screen. */
function layOnto(field: FieldElement, box: HTMLElement, width: number): void {
  const [target, actual] = [field.getBoundingClientRect(), box.getBoundingClientRect()]
  // The root may be zoomed, and the mirror with it.
  const zoom = actual.width / width
  const [x, y] = [(target.x - actual.x) / zoom, (target.y - actual.y) / zoom]
  box.style.transform = `matrix(${target.width / actual.width}, 0, 0, ${target.height / actual.height}, ${x}, ${y})`
}

/** What `measure` finds in a mirror of `field`, whose `text` holds one text node. A field with no box has no mirror. */
export function measureInMirror<Result>(
  field: FieldElement,
  measure: (mirror: TextLayers) => Result,
): Result | undefined {
  if (!field.offsetWidth) return undefined
  // Outside the body and in a shadow tree, it is out of reach of the page's rules and of most observers.
  const host = addLayer(field.ownerDocument.documentElement, HOST)
  try {
    const box = addLayer(host.attachShadow({ mode: 'closed' }), BOX)
    const viewport = addLayer(box, VIEWPORT)
    const mirror = { box, viewport, text: addLayer(viewport, TEXT) }
    copyText(field, mirror)
    layOnto(field, box, fitCopy(field, mirror).width)
    return measure(mirror)
  } finally {
    host.remove()
  }
}
