/** Whether the sticky `pattern` matches at `offset`. */
export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

/** Where the match of a global or sticky pattern ends, looking from `offset`; 0 if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  return matchesAt(pattern, text, offset) ? pattern.lastIndex : 0
}
