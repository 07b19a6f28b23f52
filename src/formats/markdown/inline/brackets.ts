import { readAwaitedLink, readHalfALink } from '../streaming/open-links.js'
import { parseAttributeList } from './attribute-list.js'
import { pairMarks } from './emphasis.js'
import { noteAsText } from './notes.js'
import { asPlainBracket, type Bracket, type Scan, surroundsLink } from './scan.js'
import { findTarget } from './targets.js'
import { CLOSE, type Token } from './token.js'

/** Reads a `[`, and the `!` or `^` before it. They are text unless a `]` makes something of them. */
export function openBracket(scan: Scan): boolean {
  const { source, offset } = scan
  const before = offset > scan.textStart ? source[offset - 1] : ''
  const opening = before === '!' ? '![' : before === '^' ? '^[' : '['
  const start = (scan.offset = offset + 1 - opening.length)
  for (const text of opening) scan.add({ kind: 'text', text }, scan.offset + 1)
  scan.brackets.push({ opening, start, token: scan.tokens.length - opening.length, marks: scan.marks.length })
  scan.lastBracket = offset
  return true
}

/** No pair of marks crosses the edge of a label, so those inside it are paired once it is known to be one. */
function pairMarksIn({ marks }: Scan, bracket: Bracket): void {
  if (marks.length > bracket.marks) pairMarks(marks.splice(bracket.marks))
}

/** Puts the label of `bracket` inside `opening`, and goes on at `end`. */
function wrapLabel(scan: Scan, bracket: Bracket, opening: Token, end: number): void {
  pairMarksIn(scan, bracket)
  scan.replaceOpening(bracket, opening)
  scan.add(CLOSE, end)
}

function closeLink(scan: Scan, bracket: Bracket): boolean {
  const found = !surroundsLink(scan, bracket) && findTarget(scan, bracket)
  if (!found) return false
  const { tokens } = scan
  // A reference to a note would be a link inside the link.
  for (let index = bracket.token; index < tokens.length; index++) {
    const token = tokens[index]
    if (token.kind === 'note') tokens[index] = { kind: 'text', text: noteAsText(token.label) }
  }
  wrapLabel(scan, bracket, { kind: 'link', target: found.target }, found.end)
  scan.lastLink = bracket.start
  return true
}

function plainTextOf(token: Token): string {
  switch (token.kind) {
    case 'text':
    case 'code':
      return token.text
    case 'break':
      return '\n'
    case 'marks':
      return token.character.repeat(token.unused)
    case 'image':
      return token.description
    case 'note':
      return noteAsText(token.label)
    case 'link':
    case 'attributes':
    case 'close':
    case 'labelStart':
    case 'labelEnd':
      return ''
  }
}

function closeImage(scan: Scan, bracket: Bracket): boolean {
  const found = findTarget(scan, bracket)
  if (!found) return false
  pairMarksIn(scan, bracket)
  // `join` would copy the text again for each image that it is in.
  const description = scan.takeLabel(bracket).reduce((text, token) => text + plainTextOf(token), '')
  scan.add({ kind: 'image', target: found.target, description }, found.end)
  return true
}

const BROKEN_LIST: RegExp = /^\(\s*[\w$-]+\s*:(?!\/)/

/** Closes `^[text](key: value)`, or else a link that happens to follow a `^`. */
function closeAttributes(scan: Scan, bracket: Bracket): boolean {
  const { source, offset, context } = scan
  const list = parseAttributeList(source, offset + 1, context.effort)
  if (list) {
    wrapLabel(scan, bracket, { kind: 'attributes', list }, list.end)
    return true
  }
  // A broken list could pass for a destination: ^[a](tone:warm). It is text.
  return !BROKEN_LIST.test(source.slice(offset + 1, offset + 100)) && closeLink(scan, asPlainBracket(bracket))
}

function closeWhole(scan: Scan, bracket: Bracket): boolean {
  switch (bracket.opening) {
    case '[':
      return closeLink(scan, bracket)
    case '![':
      return closeImage(scan, bracket)
    case '^[':
      return closeAttributes(scan, bracket)
  }
}

/** Reads a `]` and what follows it, which decides what the last open bracket was. */
export function closeBracket(scan: Scan): boolean {
  const bracket = scan.brackets.pop()
  return (
    !!bracket && (readHalfALink(scan, bracket) || closeWhole(scan, bracket) || readAwaitedLink(scan, bracket))
  )
}
