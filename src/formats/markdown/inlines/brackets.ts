// Links, images and `^[text](key: value)`. An opening bracket waits on a stack, and its `]` decides what it is.

import { matchEnd } from '../../../support/patterns.js'
import { ABOUT, ask } from '../scope.js'
import { LABEL, readDestination, readTitle, skipSpace, type Target } from '../targets.js'
import { parseAttributeList } from './attribute-list.js'
import { type Bracket, type Closing, pairBrackets } from './bracket.js'
import { startsNote } from './note.js'
import {
  closeAwaitedLink,
  closeHalfALink,
  isUndecidedBracket,
  mayStartOwnMark,
  openLabel,
} from './open-links.js'
import type { Scanner } from './scanner.js'

interface Brackets {
  readonly waiting: Bracket[]
  /** Where the text of the last bracket starts. A label that holds a bracket is no reference. */
  lastLabelStart: number
  /** The same for the last link. A bracket before it makes no link, since links do not nest. */
  lastLinkStart: number
}

const createBrackets = (): Brackets => ({ waiting: [], lastLabelStart: 0, lastLinkStart: 0 })

/** The rule for `[`, `![` and `^[`. */
export function openBracket(scan: Scanner): boolean {
  const { source, offset: start } = scan
  if (isUndecidedBracket(scan)) return scan.holdBack()
  const first = source[start]
  // In `Wow![^1]` the bracket belongs to a footnote, and in `Wow![1]` it may belong to a mark of the app's.
  if (
    first !== '[' &&
    (source[start + 1] !== '[' || startsNote(scan, start + 1) || mayStartOwnMark(scan, start + 1))
  )
    return false
  const sign = first === '[' ? '[' : first === '!' ? '![' : '^['
  const brackets = scan.once(createBrackets)
  const labelStart = (brackets.lastLabelStart = start + sign.length)
  brackets.waiting.push({ sign, start, labelStart, index: scan.marks.length })
  return scan.add({ kind: 'typed', start, end: labelStart })
}

/** A target and the offset after it. */
type FoundTarget = readonly [target: Target, end: number]

/** The target in parentheses at `start`. */
function readInlineTarget(source: string, start: number): FoundTarget | undefined {
  const urlStart = skipSpace(source, start + 1)
  const destination = readDestination(source, urlStart)
  const urlEnd = destination?.end ?? urlStart
  const titleStart = skipSpace(source, urlEnd)
  const title = titleStart > urlEnd ? readTitle(source, titleStart) : undefined
  const end = title ? skipSpace(source, title.end) : titleStart
  return source[end] === ')'
    ? [{ url: destination?.value ?? '', title: title?.value ?? '' }, end + 1]
    : undefined
}

/** The target of `[text][label]`, `[label][]` or `[label]`, whose first `]` the scanner is at. */
function readReference(scan: Scanner, { labelStart }: Bracket): FoundTarget | undefined {
  const { source, offset } = scan
  const end = matchEnd(LABEL, source, offset + 1) || offset + 1
  const isOwnLabel = end <= offset + '][]'.length
  if (isOwnLabel && scan.once(createBrackets).lastLabelStart !== labelStart) return undefined
  const label = isOwnLabel ? source.slice(labelStart, offset) : source.slice(offset + 2, end - 1)
  const target = ask(scan.scope, ABOUT.target, label)
  return target && [target, end]
}

function closeLink(scan: Scanner, bracket: Bracket): Closing | undefined {
  const { source, offset } = scan
  const brackets = scan.once(createBrackets)
  const hasParenthesis = source[offset + 1] === '('
  const inline = hasParenthesis ? readInlineTarget(source, offset + 1) : undefined
  // A mistyped address must not load the image of some definition.
  const isImage = bracket.sign === '![' && (!hasParenthesis || !!inline)
  if (!isImage && bracket.labelStart < brackets.lastLinkStart) return undefined
  const isLeftOpen = hasParenthesis && skipSpace(source, offset + 2) === source.length
  const found = inline ?? (isLeftOpen ? undefined : readReference(scan, bracket))
  if (!found) return undefined
  const [target, end] = found
  if (isImage) return { effect: { kind: 'image', target }, start: bracket.start, end }
  brackets.lastLinkStart = bracket.labelStart
  return { effect: { kind: 'link', target }, start: bracket.labelStart - 1, end }
}

// With a broken list, what follows could pass for a link: ^[a](tone:warm). It is text.
const BROKEN_LIST: RegExp = /\]\(\s{0,40}[\w$-]{1,60}\s{0,40}:(?!\/)/y

/** The rule for `]`. */
export function closeBracket(scan: Scanner): boolean {
  const bracket = scan.once(createBrackets).waiting.pop()
  if (!bracket) return false
  const mayHaveList = bracket.sign === '^['
  const list = mayHaveList && parseAttributeList(scan.source, scan.offset + 1, scan.scope.tally)
  const closing: Closing | undefined = list
    ? { effect: { kind: 'attributes', list }, start: bracket.start, end: list.end }
    : (closeHalfALink(scan, bracket) ??
      (mayHaveList && scan.matchEnd(BROKEN_LIST) ? undefined : closeLink(scan, bracket)) ??
      closeAwaitedLink(scan, bracket))
  return !!closing && pairBrackets(scan, bracket, closing)
}

/** Decides the brackets that a streaming text has left open. */
export function finishBrackets(scan: Scanner): void {
  for (const bracket of scan.once(createBrackets).waiting) openLabel(scan, bracket)
}
