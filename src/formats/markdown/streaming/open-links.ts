import { matchEnd } from '../../../unicode/rewrite.js'
import { COST } from '../../effort.js'
import { asPlainBracket, type Bracket, labelStartOf, type Scan, surroundsLink } from '../inline/scan.js'
import { referenceOf } from '../inline/targets.js'
import { followsWord } from './ending.js'

/** Up against a word, `!` and `^` more likely belong to it than to the bracket. */
function asLikelyMeant({ source }: Scan, bracket: Bracket): Bracket {
  return followsWord(source, bracket.start) ? asPlainBracket(bracket) : bracket
}

/** Whether `bracket` can still open anything. `[^` belongs to a footnote. */
function isCandidate(scan: Scan, bracket: Bracket): boolean {
  return scan.source[labelStartOf(bracket)] !== '^' && !surroundsLink(scan, bracket)
}

/** An image has nothing to show until it is whole, unless images are off. */
function isHidden({ context }: Scan, { opening }: Bracket): boolean {
  return opening === '![' && context.options.images !== false
}

/** Shows the label of `bracket` as text in which no link is found, and goes on at `end`. */
function showLabel(scan: Scan, bracket: Bracket, end: number): void {
  if (isHidden(scan, bracket)) {
    scan.takeLabel(bracket)
    scan.skipTo(end)
  } else {
    scan.replaceOpening(bracket, { kind: 'labelStart' })
    scan.add({ kind: 'labelEnd' }, end)
  }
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

/** Whether `[label][` is more likely two citations or indices than the start of a link. */
function isIndex({ source, offset }: Scan, { start }: Bracket): boolean {
  return followsWord(source, start) || /^\[\d+$/.test(source.slice(start, offset))
}

/** Whether the text stops in what follows the label: its destination, its reference or its attributes. */
function stopsAfterLabel(scan: Scan, bracket: Bracket): boolean {
  const { source, context } = scan
  const start = scan.offset + 1
  if (start === source.length) return context.text.ending === 'cut' && !followsWord(source, bracket.start)
  if (source[start] === '[') {
    return (
      source[start + 1] !== '^' && !isIndex(scan, bracket) && matchEnd(HALF_A_REFERENCE, source, start) > 0
    )
  }
  if (source[start] !== '(') return false
  const end = skipParentheses(source, start)
  context.effort.spend((end - start) * COST.character)
  return (
    end === source.length && (bracket.opening === '^[' || matchEnd(HALF_A_DESTINATION, source, start) > 0)
  )
}

/** Shows the label alone of a link that a streaming text stops in after the `]` that `scan` is at. */
export function readHalfALink(scan: Scan, given: Bracket): boolean {
  const { source, offset, context } = scan
  if (context.text.ending === 'closed') return false
  const bracket = source[offset + 1] === '(' ? given : asLikelyMeant(scan, given)
  if (!isCandidate(scan, bracket) || !stopsAfterLabel(scan, bracket)) return false
  showLabel(scan, bracket, source.length)
  return true
}

/** Shows the label alone of `[label][reference]` while a streaming document may still define the reference. */
export function readAwaitedLink(scan: Scan, given: Bracket): boolean {
  const { source, offset, context } = scan
  if (!context.definitions || source[offset + 1] !== '[') return false
  const bracket = given.opening === '^[' ? asPlainBracket(given) : asLikelyMeant(scan, given)
  const reference = isCandidate(scan, bracket) && !isIndex(scan, bracket) && referenceOf(scan, bracket)
  if (!reference || reference.end === offset + 1) return false
  if (reference.label[0] === '^' || !context.definitions.isAwaited(reference.label)) return false
  showLabel(scan, bracket, reference.end)
  return true
}

// A space, or a list of numbers such as [1, 2] or [0, 1).
const UNLIKELY_LABEL: RegExp = / |\d+,(?!\d{3})/y

/** Takes the brackets that are open at the end of a streaming text for the starts of labels. */
export function showOpenLabels(scan: Scan): void {
  const { source } = scan
  for (const given of scan.brackets) {
    const bracket = asLikelyMeant(scan, given)
    if (!isCandidate(scan, bracket) || followsWord(source, bracket.start)) continue
    if (matchEnd(UNLIKELY_LABEL, source, labelStartOf(bracket))) continue
    if (isHidden(scan, bracket)) {
      scan.takeLabel(bracket)
      return
    }
    scan.replaceOpening(bracket, { kind: 'labelStart' })
  }
}
