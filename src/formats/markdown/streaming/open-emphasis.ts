import type { StateInline } from 'markdown-exit/core'
import { matchesAt, sticky } from '../../links/characters.js'
import { endingAt } from './ending.js'

type Delimiter = StateInline['delimiters'][number]

const UNDERSCORE: number = 0x5f

/** The marks that have no partner and lie outside every pair, so that one could still come. In order. */
function findLoose(delimiters: readonly Delimiter[]): Delimiter[] {
  const loose: Delimiter[] = []
  for (let index = 0; index < delimiters.length; index++) {
    if (delimiters[index].end < 0) loose.push(delimiters[index])
    else index = delimiters[index].end
  }
  return loose
}

/** The text on either side of a run of marks, as far as `SIGN` looks. */
interface Neighbours {
  readonly before: string
  readonly after: string
}

/** The neighbours of the run that each of `marks` is in. The parser makes a token of each mark. */
function neighboursOf(marks: readonly Delimiter[], { tokens }: StateInline): Neighbours[] {
  let neighbours: Neighbours
  return marks.map(({ token, marker, length }, index) => {
    if (marks[index - 1]?.token === token - 1 && marks[index - 1].marker === marker) return neighbours
    let end = token + 1
    while (end < token + length && tokens[end]?.content === tokens[token].content) end++
    // Emphasis may well start with a link or with code, as in (*`npm`*).
    const after = tokens[end]?.type === 'text' ? tokens[end].content.slice(0, 7) : ''
    neighbours = { before: tokens[token - 1]?.content.slice(-2) ?? '', after }
    return neighbours
  })
}

// Each is tried at the marks, which it spells as stars. Text outside ASCII may have no space to put before emphasis.
const SIGN: RegExp = sticky(
  // One mark in a formula: 2*3, n*m, f(x)*g(x), {y}_i, COUNT(*).
  String.raw`(?<=\d)\*`,
  String.raw`(?<=[\w)\]}])\*(?!\*)[!-~]`,
  String.raw`(?<=[!-~])\*(?![*\w])[!-~]`,
  // Two: x**2, x**n, (a+b)**2, src/**/a.
  String.raw`(?<=[\w)\]}])\*\*\d`,
  String.raw`(?<=\b[a-z])\*\*\w`,
  String.raw`(?<=/)\*\*/`,
  // The start of a word: *.js, *=, */5, a keycap, and Python's arguments.
  String.raw`\*(?:[.=\ufe0f\u20e3]|/\d|args\b|\*kwargs\b)`,
)

/** Whether a mark that could open emphasis is more likely an operator or a wildcard. */
function isSign({ length }: Delimiter, { before, after }: Neighbours): boolean {
  return matchesAt(SIGN, before + (length === 1 ? '*' : '**') + after, before.length)
}

/** The index of the first token in the run of marks that the text was cut off in. */
function startOfLastRun(state: StateInline): number {
  let start = state.tokens.length
  if (endingAt(state) !== 'cut') return start
  for (let index = state.delimiters.length - 1; state.delimiters[index]?.token === start - 1; index--) start--
  return start
}

/**
 * Closes the emphasis and strikethrough that a streaming text has left open, and holds back the marks at its
 * very end. It runs once the parser has paired the marks that it can.
 */
export function closeOpenEmphasis(state: StateInline): void {
  if (endingAt(state) === 'closed') return
  const { delimiters, tokens } = state
  const lastRun = startOfLastRun(state)
  const loose = findLoose(delimiters)
  const neighbours = neighboursOf(loose, state)

  const openers: Delimiter[] = []
  loose.forEach((mark, index) => {
    const endsName = mark.marker === UNDERSCORE && /[\p{L}\p{N}]$/u.test(neighbours[index].before)
    if (mark.token >= lastRun && !endsName) tokens[mark.token].content = ''
    else if (mark.open && !isSign(mark, neighbours[index])) openers.push(mark)
  })

  for (const opener of openers.reverse()) {
    state.push('text', '', 0)
    opener.end = delimiters.length
    delimiters.push({ ...opener, token: tokens.length - 1, end: -1 })
  }
}
