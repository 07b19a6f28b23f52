/** Logs a warning. Bundlers drop the call and its message from production builds. */
export function warn(message: string): void {
  if (process.env.NODE_ENV !== 'production') console.warn(`StyledText: ${message}`)
}

/** Throws the `TypeError` for a prop or argument of the wrong type. */
export function reject(prop: string, takes: string, value: unknown): never {
  throw new TypeError(`StyledText: \`${prop}\` takes ${takes}, but got ${typeof value}.`)
}
