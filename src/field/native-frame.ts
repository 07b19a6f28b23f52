// A browser draws its own border and background only until the page sets either. A see-through field would get a
// sunken border in Firefox and stay opaque in WebKit, so an empty field behind it draws the real frame.
import type { FieldElement } from './field-element.js'
import type { Layers } from './layers.js'
import { type Declarations, override } from './override.js'

/** Hides a field's border and keeps the room that it takes. */
const NO_FRAME: Declarations = {
  appearance: 'none',
  borderImageSource: 'linear-gradient(transparent, transparent)',
}

const FRAME_PROPERTIES: readonly string[] = [
  'appearance',
  'background-color',
  'background-image',
  'border-color',
  'border-radius',
  'border-style',
  'border-width',
]

const standIns: WeakMap<HTMLElement, FieldElement> = new WeakMap()

/** In a closed shadow root, the empty field is out of reach of the page's forms, selectors and scripts. */
function standInFor(field: FieldElement, host: HTMLElement): FieldElement {
  let standIn = standIns.get(host)
  if (!standIn) {
    standIn = field.ownerDocument.createElement(field.localName) as FieldElement
    standIn.style.cssText =
      'display: block; box-sizing: border-box; width: 100%; height: 100%; margin: 0; resize: none'
    standIn.tabIndex = -1
    host.attachShadow({ mode: 'closed' }).append(standIn)
    standIns.set(host, standIn)
  }
  standIn.setAttribute('type', field.type)
  standIn.disabled = field.matches(':disabled')
  standIn.readOnly = field.readOnly
  return standIn
}

function haveSameFrame(fields: readonly FieldElement[]): boolean {
  const [one, other] = fields.map((field) => getComputedStyle(field))
  return FRAME_PROPERTIES.every((name) => one.getPropertyValue(name) === other.getPropertyValue(name))
}

/** A page's own white is the browser's colour too, but stays white in the other colour scheme. */
function haveSameFrameIn(colorScheme: string, fields: readonly FieldElement[]): boolean {
  const undos = fields.map((field) => override(field, { colorScheme }))
  const isSame = haveSameFrame(fields)
  for (const undo of undos) undo()
  return isSame
}

/** If the field has the browser's own frame, keeps it on show. Gives the CSS that the field needs for that. */
export function keepNativeFrame(field: FieldElement, { box, frame }: Layers): Declarations {
  const fields = [field, standInFor(field, frame)]
  frame.style.visibility = 'hidden'
  if (!haveSameFrame(fields)) return {}
  if (!haveSameFrameIn('light', fields) || !haveSameFrameIn('dark', fields)) return {}
  frame.style.visibility = ''
  box.style.backgroundColor = 'transparent'
  // Chromium alone goes on drawing the right border, which answers the pointer. No feature tells it from the others.
  // That of a disabled field is translucent, so it must be drawn only once.
  const drawsOwnBorder = navigator.userAgent.includes('Chrome/') && !field.matches(':disabled')
  return drawsOwnBorder ? {} : NO_FRAME
}
