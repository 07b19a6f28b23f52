import {
  findDisplayFormula,
  type Finding,
  findInBackticks,
  findInDollars,
  findInParentheses,
} from '../formula-delimiters.js'
import type { Scanner } from './scanner.js'

const DOLLARS: RegExp = /\$+/y
// At the start of a line, a dollar is most likely half of `$$`.
const HALF_AN_OPENER: RegExp = /(?:(?<![^\n])\$|\\(?:b(?:e(?:g(?:in?)?)?)?|begin\{[\w*]*))$/y

function findFormula({ source, offset, ending }: Scanner): Finding {
  if (source.startsWith('\\(', offset)) return findInParentheses(source, offset)
  if (source.startsWith('$`', offset)) return findInBackticks(source, offset)
  if (source[offset] === '$' && source[offset + 1] !== '$')
    return findInDollars(source, offset, ending === 'cut')
  return findDisplayFormula(source, offset, source.length)
}

/** The rule for a formula. One that a streaming text stops in is held back, so that no half of one is ever typeset. */
export function readFormula(scan: Scanner): boolean {
  const found = findFormula(scan)
  if (typeof found === 'object') {
    // Its delimiters, which are marks of their own.
    scan.scope.tally.add(2)
    const formula = { tex: found.tex.trim(), display: found.display }
    return scan.add({ kind: 'formula', formula, start: scan.offset, end: found.end })
  }
  if (found ? scan.ending !== 'closed' : scan.isCutIn(HALF_AN_OPENER)) return scan.holdBack()
  const end = scan.matchEnd(DOLLARS)
  return end > 0 && scan.skipTo(end)
}

const TIMES_SIGN: RegExp = /(?<=[A-Za-z\d])\*(?=[A-Za-z\d])/y

/** The rule that keeps the stars of `2*3 + 4*5`. */
export function readTimesSign(scan: Scanner): boolean {
  const end = scan.matchEnd(TIMES_SIGN)
  return end > 0 && scan.skipTo(end)
}
