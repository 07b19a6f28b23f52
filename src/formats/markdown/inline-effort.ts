import type { MarkdownExit, StateInline, Token } from 'markdown-exit/core'
import { matchEnd } from '../../unicode/rewrite.js'
import { COST, type Effort } from '../effort.js'
import { contextOf } from './context.js'

const PLAIN_TEXT: RegExp = /[^\n!&*<[\\\]^_`~]+/y
const MAX_PARENTHESES: number = 32

/** Takes text up to the next character that can start a mark. Being the first rule, it sees each of those. */
function textRule(state: StateInline, silent: boolean): boolean {
  const end = Math.min(matchEnd(PLAIN_TEXT, state.src, state.pos), state.posMax)
  if (end <= state.pos) {
    contextOf(state).effort.spend(state.src[state.pos] === '<' ? COST.angleBracket : COST.mark)
    return false
  }
  if (!silent) state.pending += state.src.slice(state.pos, end)
  state.pos = end
  return true
}

/** The furthest that the parser can have read of a destination at `start` before it gave up. */
function endOfBrokenDestination(source: string, start: number, max: number): number {
  const isBracketed = source[start] === '<'
  let depth = 0
  let end = start
  while (end < max && depth >= 0 && depth <= MAX_PARENTHESES) {
    const character = source[end++]
    if (character === '\\') end++
    else if (isBracketed ? character === '<' && end > start + 1 : character <= ' ') break
    else if (!isBracketed && character === '(') depth++
    else if (!isBracketed && character === ')') depth--
  }
  return end
}

/**
 * Makes the inline parser count all that it does, so that no source holds it up for long. It is linear, but a
 * hundred levels of brackets can make it read a character a hundred times.
 */
export function countInlineEffort({ inline, helpers }: MarkdownExit): void {
  inline.ruler.at('text', textRule)

  class State extends inline.State {
    /** No label can be open after this, which spares the search for its end. */
    readonly lastBracket: number = this.src.lastIndexOf(']')

    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      contextOf(this).effort.spend(this.pending ? 2 * COST.token : COST.token)
      return super.push(type, tag, nesting)
    }
  }
  inline.State = State

  const skipToken = inline.skipToken.bind(inline)
  inline.skipToken = (state): void => {
    contextOf(state).effort.spend(COST.step)
    skipToken(state)
  }

  // The parser reads a destination straight after its label, but does not say for which source.
  let effort: Effort
  const { parseLinkLabel, parseLinkDestination } = helpers
  helpers.parseLinkLabel = (state, start, disableNested): number => {
    if (state instanceof State && start > state.lastBracket) return -1
    const end = parseLinkLabel(state, start, disableNested)
    effort = contextOf(state).effort
    // In a document, each label is also folded, to be looked up.
    const cost = contextOf(state).definitions ? COST.copiedCharacter : COST.character
    if (end > start) effort.spend((end - start) * cost)
    return end
  }
  helpers.parseLinkDestination = (source, start, max): ReturnType<typeof parseLinkDestination> => {
    const destination = parseLinkDestination(source, start, max)
    const end = destination.ok ? destination.pos : endOfBrokenDestination(source, start, max)
    effort.spend(COST.parentheses + (end - start) * COST.character)
    return destination
  }
}
