/** The elements of the paint. */
export interface Layers {
  /** Lies behind the field, with its size and its background. It holds the others. */
  readonly box: HTMLElement
  /** Draws the browser's own border, for a field that has it. */
  readonly frame: HTMLElement
  /** Clips the text where the field clips its own. */
  readonly viewport: HTMLElement
  /** The styled copy of the value. */
  readonly text: HTMLElement
}

/** Finds the `box` of any field's paint. */
export const PAINT: string = '[data-styled-text-paint]'

/** The layers that `<Paint>` has rendered in `box`. */
export function layersIn(box: HTMLElement): Layers {
  const [frame, viewport] = box.children as HTMLCollectionOf<HTMLElement>
  return { box, frame, viewport, text: viewport.firstElementChild as HTMLElement }
}
