// What follows the label of a link or an image, and says where it leads.
import { matchEnd } from '../../../unicode/rewrite.js'
import { COST, type Effort } from '../../effort.js'
import type { Target } from '../context.js'
import { unescape } from './escapes.js'
import { type Bracket, labelStartOf, type Scan } from './scan.js'

/** A target, and the offset after the source that gives it. */
export interface FoundTarget {
  readonly target: Target
  readonly end: number
}

/** The pattern of a stretch between two signs, in which those and `barred` need a backslash. */
function between(open: string, close: string, barred: string = ''): string {
  const plain = String.raw`[^\\${open}${close}${barred}]*`
  return String.raw`${open}${plain}(?:\\[^]${plain})*${close}`
}

const GAP: RegExp = /[ \t\n]*/y
const DESTINATION_IN_ANGLES: RegExp = new RegExp(between('<', '>', '\\n'), 'y')
const TITLE: RegExp = new RegExp([between('"', '"'), between("'", "'"), between('\\(', '\\)')].join('|'), 'y')
const REFERENCE: RegExp = new RegExp(between('\\[', '\\]'), 'y')
const NEXT_SIGN_IN_DESTINATION: RegExp = /[\0- \x7f()\\]/g
const MAX_PARENTHESES: number = 32

/** The end of the destination at `start`, which holds no space and pairs its parentheses. 0 if there is none. */
function endOfBareDestination(source: string, start: number, effort: Effort): number {
  let depth = 0
  for (let end = start; depth <= MAX_PARENTHESES;) {
    const afterSign = matchEnd(NEXT_SIGN_IN_DESTINATION, source, end)
    effort.spend(COST.step + ((afterSign || source.length) - end) * COST.character)
    if (!afterSign) return 0
    end = afterSign
    const sign = source[afterSign - 1]
    if (sign === '\\') end += source[afterSign] > ' ' ? 1 : 0
    else if (sign === '(') depth++
    else if (sign === ')' && depth > 0) depth--
    else return depth > 0 ? 0 : afterSign - 1
  }
  return 0
}

/** Reads `(destination "title")` after the `]` that `scan` is at. */
function findInParentheses({ source, offset, context }: Scan): FoundTarget | undefined {
  if (source[offset + 1] !== '(') return undefined
  const start = matchEnd(GAP, source, offset + 2)
  const isInAngles = source[start] === '<'
  const end = isInAngles
    ? matchEnd(DESTINATION_IN_ANGLES, source, start)
    : endOfBareDestination(source, start, context.effort)
  if (!end) return undefined

  const titleStart = matchEnd(GAP, source, end)
  const titleEnd = titleStart > end ? matchEnd(TITLE, source, titleStart) : 0
  const close = titleEnd ? matchEnd(GAP, source, titleEnd) : titleStart
  if (source[close] !== ')') return undefined
  const href = isInAngles ? source.slice(start + 1, end - 1) : source.slice(start, end)
  const title = titleEnd ? source.slice(titleStart + 1, titleEnd - 1) : ''
  return { target: { href: unescape(href), title: unescape(title) }, end: close + 1 }
}

/** The label that a link is looked up by, and where the link ends: `[text][label]`, `[label][]` or `[label]`. */
export function referenceOf(scan: Scan, bracket: Bracket): { label: string; end: number } | undefined {
  const { source, offset } = scan
  const end = matchEnd(REFERENCE, source, offset + 1) || offset + 1
  const start = labelStartOf(bracket)
  const isOwnLabel = end <= offset + '][]'.length
  // No definition has a bracket in its label, so no character is looked up twice.
  if (isOwnLabel && scan.lastBracket >= start) return undefined
  const label = isOwnLabel ? source.slice(start, offset) : source.slice(offset + 2, end - 1)
  scan.context.effort.spend(label.length * COST.copiedCharacter)
  return { label, end }
}

function findDefined(scan: Scan, bracket: Bracket): FoundTarget | undefined {
  const { definitions } = scan.context
  const reference = definitions && referenceOf(scan, bracket)
  const target = reference && definitions.link(reference.label)
  return target && { target, end: reference.end }
}

/** Where the label from `bracket` to the `]` that `scan` is at leads, if anywhere. */
export function findTarget(scan: Scan, bracket: Bracket): FoundTarget | undefined {
  return findInParentheses(scan) ?? findDefined(scan, bracket)
}
