/** Offers each occurrence to `accept`. An accepted one hides later ones of the same term that overlap it. */
export type TermFinder = (text: string, accept: (start: number, end: number) => boolean) => void

const PREFIX_LENGTH: number = 4

/**
 * Builds an Aho–Corasick automaton, so the time is linear whatever the number and shape of the terms.
 * State 0 is the root. Terms are not empty.
 */
export function createTermFinder(terms: readonly string[], ignoreAsciiCase: boolean): TermFinder {
  const edges = new Map<number, number>()
  const depths = [0]
  /** The state of the longest proper suffix that is also a prefix of a term. */
  const fallbacks = [0]
  /** The state of the longest suffix that is a whole term. */
  const hits = [0]

  const codeAt = (text: string, offset: number): number => {
    const code = text.charCodeAt(offset)
    return ignoreAsciiCase && code > 64 && code < 91 ? code + 32 : code
  }
  const step = (state: number, code: number): number => {
    let next: number | undefined
    while (!(next = edges.get(state * 0x10000 + code)) && state) state = fallbacks[state]
    return next ?? 0
  }

  // A native regex skips to where a term may start, far faster than stepping through the text.
  let prefix = ''
  let prefixLength = 0

  // Growing all terms one level at a time means that every fallback exists before it is needed.
  let growing = terms.map((term) => ({ term, state: 0 }))
  for (let depth = 0; growing.length; growing = growing.filter(({ term }) => term[depth])) {
    const inPrefix = depth < PREFIX_LENGTH && growing.length === terms.length
    let codes = ''
    for (const tip of growing) {
      const code = codeAt(tip.term, depth)
      const edge = tip.state * 0x10000 + code
      if (!edges.has(edge)) {
        const fallback = depth && step(fallbacks[tip.state], code)
        edges.set(edge, depths.push(depth + 1) - 1)
        fallbacks.push(fallback)
        hits.push(hits[fallback])
        if (inPrefix) codes += `\\u${code.toString(16).padStart(4, '0')}`
      }
      tip.state = edges.get(edge)!
      if (!tip.term[depth + 1]) hits[tip.state] = tip.state
    }
    depth++
    if (inPrefix) {
      prefix += `[${codes}]`
      prefixLength = depth
    }
  }
  const candidate = new RegExp(prefix || '[]', 'gi')

  return (text, accept) => {
    const lastEnds: Record<number, number> = {}
    for (let end = 0; (candidate.lastIndex = end), candidate.test(text);) {
      let state = 0
      end = candidate.lastIndex - prefixLength
      do {
        state = step(state, codeAt(text, end++))
        for (let hit = hits[state]; hit; hit = hits[fallbacks[hit]]) {
          const start = end - depths[hit]
          if (start >= (lastEnds[hit] ?? 0) && accept(start, end)) lastEnds[hit] = end
        }
      } while (state && end < text.length)
    }
  }
}
