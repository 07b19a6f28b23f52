import type { StateInline } from 'markdown-exit/core'
import { matchEnd } from '../../../unicode/rewrite.js'
import { COST } from '../../effort.js'
import { contextOf } from '../context.js'
import { endingAt, followsWord } from './ending.js'

/** What opens a link, an image or a stretch with attributes. */
type Opening = '[' | '![' | '^['

function openingAt({ src, pos }: StateInline): Opening | undefined {
  // In `Wow![^1]` the bracket belongs to a footnote.
  if (src[pos] === '[') return src[pos + 1] === '^' ? undefined : '['
  if (src[pos + 1] !== '[' || src[pos + 2] === '^') return undefined
  return src[pos] === '!' ? '![' : src[pos] === '^' ? '^[' : undefined
}

/** An image has nothing to show until it is whole, unless images are off. */
function isHidden(state: StateInline, opening: Opening): boolean {
  return opening === '![' && contextOf(state).options.images !== false
}

/** Writes a label as text in which no link is found. */
function writeLabel(state: StateInline, opening: Opening, labelEnd: number): void {
  if (isHidden(state, opening)) return
  const { posMax } = state
  state.push('label_start', '', 0)
  state.pos += opening.length
  state.posMax = labelEnd
  state.md.inline.tokenize(state)
  state.posMax = posMax
  state.push('label_end', '', 0)
}

/** Where the parenthesis at `start` is closed, or the end of `source`. One in a quoted string does not count. */
function skipParentheses(source: string, start: number): number {
  let depth = 0
  let quote = ''
  for (let offset = start; offset < source.length; offset++) {
    const character = source[offset]
    if (character === '\\') offset++
    else if (quote) quote = character === quote ? '' : quote
    else if ((character === '"' || character === "'") && /[\s:]/.test(source[offset - 1])) quote = character
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return offset
  }
  return source.length
}

const HALF_A_DESTINATION: RegExp = /\(\s*(?:<[^<>\n]*>?|[^\s<]\S*)?(?:\s+["'(]|\s*$)/y
const HALF_A_REFERENCE: RegExp = /\[[^[\]]{0,999}$/y
const REFERENCE: RegExp = /\[[^[\]]{0,999}\]/y

/** Whether `[label][` is more likely two citations or indices than the start of a link. */
function isIndex(state: StateInline, labelEnd: number): boolean {
  return followsWord(state) || /^\[\d+$/.test(state.src.slice(state.pos, labelEnd))
}

/** Whether the text stops in what follows the label: its destination, its reference or its attributes. */
function stopsAfterLabel(state: StateInline, opening: Opening, labelEnd: number): boolean {
  const { src } = state
  const start = labelEnd + 1
  if (start === src.length) return endingAt(state) === 'cut' && !followsWord(state)
  if (src[start] === '[') {
    return src[start + 1] !== '^' && !isIndex(state, labelEnd) && matchEnd(HALF_A_REFERENCE, src, start) > 0
  }
  if (src[start] !== '(') return false
  const end = skipParentheses(src, start)
  contextOf(state).effort.spend((end - start) * COST.character)
  return end === src.length && (opening === '^[' || matchEnd(HALF_A_DESTINATION, src, start) > 0)
}

// A space, or a list or an interval such as [1, 2], [-0.5, 1) or [a, b).
const UNLIKELY_LABEL: RegExp = / |[-+−]?(?:[\d.]+|[A-Za-z]),(?!\d{3})/y

/** Shows the label alone of a link that a streaming text stops in. */
export function openLinkRule(state: StateInline, silent: boolean): boolean {
  const opening = silent || endingAt(state) === 'closed' ? undefined : openingAt(state)
  if (!opening) return false
  const labelStart = state.pos + opening.length
  const labelEnd = state.md.helpers.parseLinkLabel(state, labelStart - 1, false)
  if (labelEnd >= 0) {
    if (!stopsAfterLabel(state, opening, labelEnd)) return false
    writeLabel(state, opening, labelEnd)
    state.pos = state.posMax
    return true
  }
  if (followsWord(state) || matchEnd(UNLIKELY_LABEL, state.src, labelStart)) return false
  // The label runs to the end, so the parser goes on with it as with any text.
  state.push('label_start', '', 0)
  state.pos = isHidden(state, opening) ? state.posMax : labelStart
  return true
}

/** Whether two labels are members of a series, as in `[Source A][Source B]` or `数组[i][j]`. */
function isSeries({ src, pos }: StateInline, label: string, reference: string): boolean {
  const stem = label.slice(0, -1)
  if (label === reference || stem !== reference.slice(0, -1)) return false
  return stem !== '' || /\p{L}/u.test(src.charAt(pos - 1))
}

/** Shows the label alone of `[label][reference]` while a streaming document may still define the reference. */
export function awaitedLinkRule(state: StateInline, silent: boolean): boolean {
  const { definitions } = contextOf(state)
  const opening = silent || !definitions ? undefined : openingAt(state)
  if (!opening || opening === '^[') return false
  const labelStart = state.pos + opening.length
  const labelEnd = state.md.helpers.parseLinkLabel(state, labelStart - 1, false)
  const end = labelEnd < 0 ? 0 : matchEnd(REFERENCE, state.src, labelEnd + 1)
  if (!end || end > state.posMax || isIndex(state, labelEnd)) return false
  const label = state.src.slice(labelStart, labelEnd)
  const reference = state.src.slice(labelEnd + 2, end - 1) || label
  if (reference[0] === '^' || isSeries(state, label, reference) || !definitions?.isAwaited(reference))
    return false
  writeLabel(state, opening, labelEnd)
  state.pos = end
  return true
}
