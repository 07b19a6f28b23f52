import { canPaint, readableValue } from './can-paint.js'
import { isSeeThrough, moveLook } from './copy-look.js'
import type { FieldElement } from './field-element.js'
import { glyphsDrift } from './glyph-drift.js'
import type { Layers } from './layers.js'
import { listen } from '../support/listen.js'
import { type Undo, undoAll } from './override.js'
import { adoptPaintSheet, showSelectedText } from './paint-sheet.js'
import { followScroll, placePaint } from './place-paint.js'
import { holdInParent, raiseField, raiseOverlays, wouldEscape } from './surroundings.js'
import { watchLook } from './watch-look.js'
import { watchScroll } from './watch-scroll.js'

/** Keeps a field's paint on the field. */
export interface Painter {
  /** Shows the paint if it can be right, and otherwise the plain field. */
  readonly update: () => void
  /** Leaves the field and the page as they were. */
  readonly stop: Undo
}

/** Starts to keep `layers` on `field`. `onStale` is called when their text is not the one to show. */
export function startPainter(field: FieldElement, layers: Layers, onStale: () => void): Painter {
  // The first are taken back at each update, to read the field's own look. The others last.
  const fieldChanges: Undo[] = []
  const pageChanges: Undo[] = []
  let hidesGlyphs = false
  let isComposing = false
  let isPrinting = false

  function hideGlyphs(hides: boolean): void {
    if (hides !== hidesGlyphs) field.style.webkitTextFillColor = hides ? 'transparent' : ''
    hidesGlyphs = hides
  }

  function pageFillsGlyphs(): boolean {
    const { webkitTextFillColor, color } = getComputedStyle(field)
    return !hidesGlyphs && webkitTextFillColor !== color
  }

  /** Says whether the paint came out right. */
  function paint(): boolean {
    // Only the field knows the marks that an input method puts on the text being composed.
    if (isComposing || isPrinting || !canPaint(field) || pageFillsGlyphs()) return false
    if (wouldEscape(field)) {
      const undo = holdInParent(field)
      if (!undo) return false
      pageChanges.push(undo)
    }
    adoptPaintSheet(layers.box)
    pageChanges.push(...raiseOverlays(field))
    fieldChanges.push(moveLook(field, layers), raiseField(field), showSelectedText(field, layers.box))
    return isSeeThrough(field) && placePaint(field, layers) && !glyphsDrift(layers.text)
  }

  function showPlainField(): void {
    undoAll(fieldChanges)
    hideGlyphs(false)
    layers.box.style.display = 'none'
  }

  function update(): void {
    undoAll(fieldChanges)
    const isStale = layers.text.textContent !== readableValue(field)
    // The placeholder inherits the fill, so an empty field keeps it.
    if (!isStale && paint()) hideGlyphs(field.value !== '')
    else showPlainField()
    if (isStale) onStale()
  }

  const watchers = [
    watchLook(field, update),
    watchScroll(field, () => followScroll(field, layers.text)),
    listen(field, ['compositionstart', 'compositionupdate', 'compositionend', 'blur'], ({ type }) => {
      const wasComposing = isComposing
      isComposing = type === 'compositionstart' || type === 'compositionupdate'
      if (isComposing !== wasComposing) update()
    }),
    listen(field.ownerDocument.defaultView, ['beforeprint', 'afterprint'], ({ type }) => {
      isPrinting = type === 'beforeprint'
      update()
    }),
  ]

  function stop(): void {
    undoAll(watchers)
    undoAll(pageChanges)
    showPlainField()
  }

  return { update, stop }
}
