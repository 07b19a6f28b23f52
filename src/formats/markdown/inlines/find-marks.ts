// The first half of the inline stage: one pass from left to right, which tries the rules of each sign that it meets.

import { matchEnd } from '../../../support/patterns.js'
import { byStart } from '../by-start.js'
import type { DraftText } from '../draft.js'
import { pairTags, readComment, readInlineTag } from '../html/inline-tags.js'
import type { Scope } from '../scope.js'
import { readAngleLink } from './angle-link.js'
import { finishTagsOfApp, readTagOfApp } from './app-tag.js'
import { readMarkInLink, SIGNS_IN_LINKS } from './autolink.js'
import { closeBracket, finishBrackets, openBracket } from './brackets.js'
import { readCode } from './code.js'
import { DELIMITER_SIGNS, readDelimiters } from './delimiters.js'
import { readEntity, readEscape } from './escape.js'
import { readFormula, readTimesSign } from './formula.js'
import { readCellBreak, readNewline } from './line-break.js'
import type { LinkSearch } from './link-search.js'
import type { OwnMark } from './mark.js'
import { readNote } from './note.js'
import { type InlineRule, Scanner } from './scanner.js'
import { addOwnMark } from './syntax.js'

/** A kind of mark, the signs that it can start with, and the option that it needs. */
type InlineConstruct = readonly [signs: string, rule: InlineRule, option?: 'math' | 'html']

/** Where two could start, the earlier wins. */
const CONSTRUCTS: readonly InlineConstruct[] = [
  ['\n', readNewline],
  ['$', readMarkInLink, 'math'],
  ['$\\', readFormula, 'math'],
  ['\\', readEscape],
  ['&', readEntity],
  ['`', readCode],
  ['*', readTimesSign, 'math'],
  [SIGNS_IN_LINKS, readMarkInLink],
  [DELIMITER_SIGNS, readDelimiters],
  ['[', readNote],
  ['[!^', openBracket],
  [']', closeBracket],
  ['<', readTagOfApp],
  ['<', readComment, 'html'],
  ['<', readInlineTag, 'html'],
  ['<', readCellBreak],
  ['<', readAngleLink],
]

/** What is read between `<pre>` and `</pre>`. */
const IN_HTML_CODE: readonly InlineConstruct[] = [
  ['&', readEntity],
  ['<', readComment],
  ['<', readInlineTag],
]

const BY_SIGN: ReadonlyMap<string, readonly InlineConstruct[]> = byStart(CONSTRUCTS)
const BY_SIGN_IN_HTML_CODE: ReadonlyMap<string, readonly InlineConstruct[]> = byStart(IN_HTML_CODE)
const SIGNS: RegExp = new RegExp(`[\\${[...BY_SIGN.keys()].join('\\')}]`, 'g')

/** Whether `text` has a sign that could start a mark. Much text has none. */
export function mayHoldMark(text: string): boolean {
  return matchEnd(SIGNS, text, 0) > 0
}

function readMark(scan: Scanner): boolean {
  const bySign = scan.offset < scan.literalEnd ? BY_SIGN_IN_HTML_CODE : BY_SIGN
  for (const [, rule, option] of bySign.get(scan.source[scan.offset]) ?? [])
    if ((!option || scan.scope.settings[option]) && rule(scan)) return true
  return false
}

/** Finds the marks that start before `limit`. */
function scanUpTo(scan: Scanner, limit: number): void {
  // Sliced, since the next sign may be far beyond the limit.
  const searched = scan.source.slice(0, limit)
  for (let end: number; (end = matchEnd(SIGNS, searched, scan.offset));) {
    scan.offset = end - 1
    if (!readMark(scan)) scan.offset = end
  }
}

/** Finds the marks of `text`. Its `ownMarks` win over those that start with them or in them. */
export function findMarks(
  text: DraftText,
  links: LinkSearch,
  scope: Scope,
  ownMarks: readonly OwnMark[] = [],
): Scanner {
  const scan = new Scanner(text, links, scope)
  for (const mark of ownMarks) {
    scan.ownMarkStart = mark.start
    scanUpTo(scan, mark.start)
    addOwnMark(scan, mark)
  }
  scanUpTo(scan, text.text.length)
  if (text.ending !== 'closed') {
    finishBrackets(scan)
    finishTagsOfApp(scan)
  }
  if (scope.settings.html) pairTags(scan)
  return scan
}
