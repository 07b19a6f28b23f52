/** The elements of a copy of a field's text. */
export interface TextLayers {
  /** Has the size and the border of the field, and holds the others. */
  readonly box: HTMLElement
  /** Clips the text where the field clips its own. */
  readonly viewport: HTMLElement
  /** The copy of the value. */
  readonly text: HTMLElement
}

/** The elements of the paint. Its `box` lies behind the field, and has its background. */
export interface Layers extends TextLayers {
  /** Draws the browser's own border, for a field that has it. */
  readonly frame: HTMLElement
}

/** Finds the `box` of any field's paint. */
export const PAINT: string = '[data-styled-text-paint]'

/** The layers that `<Paint>` has rendered in `box`. */
export function layersIn(box: HTMLElement): Layers {
  const [frame, viewport] = box.children as HTMLCollectionOf<HTMLElement>
  return { box, frame, viewport, text: viewport.firstElementChild as HTMLElement }
}
