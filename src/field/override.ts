/** CSS properties in camel case, with their values. */
export type Declarations = Readonly<Record<string, string>>

/** Takes back a change. */
export type Undo = () => void

/** Takes back each change in `undos`, and empties the list. */
export function undoAll(undos: Undo[]): void {
  for (const undo of undos.splice(0)) undo()
}

/**
 * Lays CSS over an element's own, as an animation that has finished. Unlike an inline style, that is not in the way
 * of React or the page, and starts no transition. It loses to `!important`.
 */
export function override(element: Element, declarations: Declarations): Undo {
  // jsdom has no animations.
  const animation: Animation | undefined = element.animate?.([declarations, declarations], {
    fill: 'forwards',
  })
  animation?.persist()
  return () => animation?.cancel()
}
