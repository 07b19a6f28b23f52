/** Listens for each of `types` on its way down, so that no handler can stop it and those that do not bubble count. */
export function listen(
  target: EventTarget | null | undefined,
  types: readonly string[],
  listener: (event: Event) => void,
): () => void {
  for (const type of types) target?.addEventListener(type, listener, { capture: true, passive: true })
  return () => {
    for (const type of types) target?.removeEventListener(type, listener, { capture: true })
  }
}
