// The first half of the inline stage: one pass from left to right, which tries the rules of each sign that it meets.

import type { DraftText } from '../draft.js'
import { pairTags, readComment, readInlineTag } from '../html/inline-tags.js'
import type { Scope } from '../scope.js'
import { readAngleLink } from './angle-link.js'
import { readMarkInLink } from './autolink.js'
import { closeBracket, finishBrackets, openBracket } from './brackets.js'
import { readCode } from './code.js'
import { readDelimiters } from './delimiters.js'
import { readEntity, readEscape } from './escape.js'
import { readFormula, readTimesSign } from './formula.js'
import { readCellBreak, readNewline } from './line-break.js'
import type { OwnMark } from './mark.js'
import { readNote } from './note.js'
import { type InlineRule, Scanner } from './scanner.js'
import { addOwnMark } from './syntax.js'

/** A kind of mark, the signs that it can start with, and the option that it needs. */
type Construct = readonly [signs: string, rule: InlineRule, option?: 'math' | 'html']

/** Where two could start, the earlier wins. */
const CONSTRUCTS: readonly Construct[] = [
  ['\n', readNewline],
  ['$\\', readFormula, 'math'],
  ['\\', readEscape],
  ['&', readEntity],
  ['`', readCode],
  ['*', readTimesSign, 'math'],
  ['*_', readMarkInLink],
  ['*_~', readDelimiters],
  ['[', readNote],
  ['[!^', openBracket],
  [']', closeBracket],
  ['<', readComment, 'html'],
  ['<', readInlineTag, 'html'],
  ['<', readCellBreak],
  ['<', readAngleLink],
]

/** What is read between `<pre>` and `</pre>`. */
const IN_PRE: readonly Construct[] = [
  ['&', readEntity],
  ['<', readComment],
  ['<', readInlineTag],
]

/** Constructs by their sign, and a pattern that finds the next sign. */
interface Table {
  readonly bySign: ReadonlyMap<string, readonly Construct[]>
  readonly signs: RegExp
}

function toTable(constructs: readonly Construct[]): Table {
  const bySign = new Map<string, Construct[]>()
  for (const construct of constructs)
    for (const sign of construct[0]) bySign.set(sign, [...(bySign.get(sign) ?? []), construct])
  return { bySign, signs: new RegExp(`[\\${[...bySign.keys()].join('\\')}]`, 'g') }
}

const TABLE: Table = toTable(CONSTRUCTS)
const PRE_TABLE: Table = toTable(IN_PRE)

/** Whether `text` has a sign that could start a mark. Much text has none. */
export function mayHoldMark(text: string): boolean {
  TABLE.signs.lastIndex = 0
  return TABLE.signs.test(text)
}

/** Finds the marks that start before `limit`. */
function scanUpTo(scan: Scanner, limit: number): void {
  const { source, scope } = scan
  const { bySign, signs } = scan.kind === 'pre' ? PRE_TABLE : TABLE
  // Near a limit, the next sign may be far beyond it.
  const searched = limit < source.length ? source.slice(0, limit) : source
  for (signs.lastIndex = scan.offset; signs.test(searched); signs.lastIndex = scan.offset) {
    scan.offset = signs.lastIndex - 1
    const isRead = bySign
      .get(source[scan.offset])!
      .some((construct) => (!construct[2] || scope.settings[construct[2]]) && construct[1](scan))
    if (!isRead) scan.offset++
  }
}

/** Finds the marks of `text`. Its `ownMarks` win over those that start with them or in them. */
export function findMarks(text: DraftText, scope: Scope, ownMarks: readonly OwnMark[] = []): Scanner {
  const scan = new Scanner(text, scope)
  for (const mark of ownMarks) {
    scanUpTo(scan, mark.start)
    addOwnMark(scan, mark)
  }
  scanUpTo(scan, text.text.length)
  if (text.ending !== 'closed') finishBrackets(scan)
  if (scope.settings.html) pairTags(scan)
  return scan
}
