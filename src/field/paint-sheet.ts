import { isTransparent } from './can-paint.js'
import type { FieldElement } from './field-element.js'
import { PAINT } from './layers.js'
import { override, type Undo } from './override.js'

const OWN_SELECTION: string = 'data-own-selection'
const SELECTED_COLOR: string = '--styled-text-selected'

// The layers are spans in the page, where rules for `span`, `mark` or a range's class reach them. None of those may
// move a glyph.
const RULES: string = `
  ${PAINT} * {
    float: none !important;
    margin: 0 !important;
    border-width: 0 !important;
  }
  ${PAINT} > * > * * {
    display: inline !important;
    position: static !important;
    padding: 0 !important;
    font: inherit !important;
    letter-spacing: inherit !important;
    word-spacing: inherit !important;
    text-transform: inherit !important;
    white-space: inherit !important;
    vertical-align: baseline !important;
  }
  ${PAINT}::before, ${PAINT}::after, ${PAINT} ::before, ${PAINT} ::after {
    content: none !important;
  }
  ${PAINT}[${OWN_SELECTION}] + ::selection {
    color: var(${SELECTED_COLOR});
    -webkit-text-fill-color: var(${SELECTED_COLOR});
  }
`

const sheets: WeakMap<Document, CSSStyleSheet> = new WeakMap()

/** Adds the paint's style sheet to the document or shadow root of `box`, unless it is there. */
export function adoptPaintSheet(box: HTMLElement): void {
  const root = box.getRootNode() as Partial<DocumentOrShadowRoot>
  const { ownerDocument } = box
  if (!root.adoptedStyleSheets || !ownerDocument.defaultView) return
  let sheet = sheets.get(ownerDocument)
  if (!sheet) {
    sheet = new ownerDocument.defaultView.CSSStyleSheet()
    sheet.replaceSync(RULES)
    sheets.set(ownerDocument, sheet)
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
}

/**
 * A selection colour of the page's covers the paint, so there the field has to draw the selected text itself. The
 * rule for that is off otherwise, since any rule for `::selection` takes the browser's own colours away.
 */
export function showSelectedText(field: FieldElement, box: HTMLElement): Undo {
  const { backgroundColor, color } = getComputedStyle(field, '::selection')
  if (isTransparent(backgroundColor)) return () => {}
  box.setAttribute(OWN_SELECTION, '')
  const undo = override(field, { [SELECTED_COLOR]: color })
  return () => {
    box.removeAttribute(OWN_SELECTION)
    undo()
  }
}
