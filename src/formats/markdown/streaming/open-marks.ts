import type { RuleInline, StateInline } from 'markdown-exit/core'
import { matchEnd } from '../../../unicode/rewrite.js'
import { contextOf } from '../context.js'
import { builtInInlineRule } from '../parser.js'
import { endingAt, followsWord } from './ending.js'

// A capital alone is more often the end of R&D than the start of &Auml;.
const HALF_AN_ENTITY: string = '&(?:#\\w{0,7}|[A-Z]?[a-z]\\w{0,30})?'
const HALF_A_NOTE: string = '\\[\\^[^\\s[\\]]{0,255}'
// After a word, an exclamation mark ends a sentence.
const LONE_MARK: string = '[~[]|(?<![^\\s[])!'
const UNDECIDED: RegExp = new RegExp(`(?:${HALF_AN_ENTITY}|${HALF_A_NOTE}|${LONE_MARK})$`, 'y')
const HALF_A_TAG: string = '<(?:[A-Za-z][\\w.+-]{0,63})?'
// A number in brackets is as often a citation, which keeps them, as the label of a link.
const HALF_A_CITATION: string = '\\[\\d{1,3}[,\\]]?'
const UNDECIDED_BEFORE_A_WORD: RegExp = new RegExp(`(?:\\^|${HALF_A_TAG}|${HALF_A_CITATION})$`, 'y')
const HALF_A_BREAK_TAG: RegExp = /<(?:b(?:r ?\/?)?)?$/iy
const HALF_AN_AUTOLINK: RegExp = /<[A-Za-z][\w.+-]{0,63}[:@][^\s<>]*$/y

/** Whether all that is left of the text is the start of a mark, which the next characters will decide. */
function isUndecided(state: StateInline): boolean {
  const restIs = (pattern: RegExp): boolean => matchEnd(pattern, state.src, state.pos) > 0
  if (restIs(/\\$/y) || (contextOf(state).text.isCell && restIs(HALF_A_BREAK_TAG))) return true
  if (endingAt(state) !== 'cut') return false
  return restIs(UNDECIDED) || (!followsWord(state) && restIs(UNDECIDED_BEFORE_A_WORD))
}

/** Holds back half a mark at the end of a streaming text, and shows `<https://exa` as text. */
export function openMarkRule(state: StateInline, silent: boolean): boolean {
  if (silent || endingAt(state) === 'closed') return false
  if (endingAt(state) === 'cut' && matchEnd(HALF_AN_AUTOLINK, state.src, state.pos)) {
    state.push('label_start', '', 0)
    state.pending = state.src.slice(state.pos + 1)
  } else if (!isUndecided(state)) return false
  state.pos = state.posMax
  return true
}

const BACKTICKS: RegExp = /`+/y

/** The code so far, less the part of its closing mark that has arrived and the space that pads it. */
function codeSoFar(rest: string): string {
  let end = rest.length
  while (rest[end - 1] === '`') end--
  return rest.slice(0, end).replaceAll('\n', ' ').replace(/^ /, '')
}

/** Makes the rule by which backticks that are not closed yet start code that runs to the end. */
export function createOpenCodeRule(): RuleInline {
  const closedCodeRule = builtInInlineRule('backticks')
  return (state, silent) => {
    const { src, pos } = state
    if (src[pos] !== '`' || endingAt(state) === 'closed') return false
    const start = matchEnd(BACKTICKS, src, pos)
    // The parser's rule steps over whole code, or else over the backticks alone.
    closedCodeRule(state, true)
    const isClosed = state.pos > start
    state.pos = isClosed ? pos : state.posMax
    if (!isClosed && !silent) state.push('code_inline', 'code', 0).content = codeSoFar(src.slice(start))
    return !isClosed
  }
}
