/** A module hook. Components of the other release must use the React that renders them, and not their own copy. */
export function resolve(specifier, context, nextResolve) {
  const isReact = /^react(?:\/|$)/.test(specifier)
  return nextResolve(specifier, isReact ? { ...context, parentURL: import.meta.url } : context)
}
