function readMode(): string | undefined {
  try {
    // A bundler swaps this whole expression for a string, so `typeof process` would not tell whether it works.
    return process.env.NODE_ENV
  } catch {
    return 'production'
  }
}

/**
 * False in production, and in a browser with no bundler. Follow it with `process.env.NODE_ENV !== 'production'`:
 * only that spelling lets a bundler drop the code, and only this check makes it safe to run.
 */
export const IS_DEVELOPMENT: boolean = /* @__PURE__ */ readMode() !== 'production'

/** Logs a warning in development. */
export function warn(message: string): void {
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') console.warn(`StyledText: ${message}`)
}

/** Throws the `TypeError` for a prop or argument of the wrong type. */
export function reject(prop: string, takes: string, value: unknown): never {
  throw new TypeError(`StyledText: \`${prop}\` takes ${takes}, but got ${typeof value}.`)
}
