import type { StateInline } from 'markdown-exit/core'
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

/** The character before the run of marks that each of `marks` is in. The parser makes a token of each mark. */
function charactersBefore(marks: readonly Delimiter[], { tokens }: StateInline): string[] {
  let character = ''
  return marks.map(({ token, marker }, index) => {
    const continuesRun = marks[index - 1]?.token === token - 1 && marks[index - 1].marker === marker
    if (!continuesRun) character = tokens[token - 1]?.content.slice(-1) ?? ''
    return character
  })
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
  const before = charactersBefore(loose, state)

  const openers: Delimiter[] = []
  loose.forEach((mark, index) => {
    const endsName = mark.marker === UNDERSCORE && /[\p{L}\p{N}]/u.test(before[index])
    const isArithmetic = mark.close && /\d/.test(before[index])
    if (mark.token >= lastRun && !endsName) tokens[mark.token].content = ''
    else if (mark.open && !isArithmetic) openers.push(mark)
  })

  for (const opener of openers.reverse()) {
    state.push('text', '', 0)
    opener.end = delimiters.length
    delimiters.push({ ...opener, token: tokens.length - 1, end: -1 })
  }
}
