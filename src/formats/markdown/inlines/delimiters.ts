// The signs that style the text between two rows of them, and whether a row can open or close. `emphasis.ts` pairs them.

import { matchesAt } from '../../../support/patterns.js'
import type { PairedSign } from './mark.js'
import type { Scanner } from './scanner.js'
import { STYLES } from './styles.js'

/** Every paired sign. All other code that has to know one reads this table. */
export const DELIMITERS: Readonly<Record<string, PairedSign>> = {
  '*': { single: STYLES.em, double: STYLES.strong },
  _: { single: STYLES.em, double: STYLES.strong, isPartOfNames: true },
  '~': { double: STYLES.del },
}

/** The signs of the table, with no gaps. */
export const DELIMITER_SIGNS: string = Object.keys(DELIMITERS).join('')

type Neighbour = 'space' | 'punctuation' | 'word'

const SPACE: RegExp = /[\t-\r\p{Zs}]/u
const PUNCTUATION: RegExp = /[\p{P}\p{S}]/u

function classify(character: string): Neighbour {
  if (!character || SPACE.test(character)) return 'space'
  return PUNCTUATION.test(character) ? 'punctuation' : 'word'
}

const ASCII: readonly Neighbour[] = Array.from({ length: 128 }, (_, code) =>
  classify(String.fromCharCode(code)),
)

/** What the character is that has a code unit at `offset`. Past either end there is white space. */
function neighbourAt(source: string, offset: number): Neighbour {
  if (offset < 0 || offset >= source.length) return 'space'
  const isSecondHalf = offset > 0 && source.codePointAt(offset - 1)! > 0xffff
  const code = source.codePointAt(isSecondHalf ? offset - 1 : offset)!
  return code < ASCII.length ? ASCII[code] : classify(String.fromCodePoint(code))
}

const HANGUL: string = '\\u1100-\\u11ff\\u20a9\\ua960-\\ua97f\\uac00-\\ud7fb'
const HAN_KANA_AND_THEIR_SIGNS: string =
  '\\u2329\\u232a\\u2e80-\\ua4cf\\uf900-\\ufaff\\u{16fe0}-\\u{1b2ff}\\u{20000}-\\u{3fffd}'
const WIDTH_FORMS: string = '\\ufe10-\\ufe19\\ufe30-\\ufe6b\\uff01-\\uffee'
const CJK: string = `[${HANGUL}${HAN_KANA_AND_THEIR_SIGNS}${WIDTH_FORMS}]`
const VARIANT: string = '[\\ufe00-\\ufe0e\\u{e0100}-\\u{e01ef}]'
const FULL_WIDTH_QUOTE: string = '[‘’“”]\\ufe01'

const CJK_BEFORE: RegExp = new RegExp(`(?<=${CJK}${VARIANT}?|${FULL_WIDTH_QUOTE})`, 'uy')
const CJK_AFTER: RegExp = new RegExp(CJK, 'uy')
const FIRST_CJK: number = 0x1100

/**
 * CommonMark wants a space outside a mark that has punctuation inside it, which `**好，**他` cannot give. So
 * beside CJK text, `*` and `~` both open and close, as the CJK-friendly amendment to CommonMark has it.
 */
function isBesideCjk(source: string, start: number, end: number): boolean {
  if (source.charCodeAt(start - 1) < FIRST_CJK && source.charCodeAt(end) < FIRST_CJK) return false
  return matchesAt(CJK_BEFORE, source, start) || matchesAt(CJK_AFTER, source, end)
}

/** Whether a row leans on its neighbour `inside`, so that emphasis can lie on that side. */
function flanks(inside: Neighbour, outside: Neighbour): boolean {
  return inside === 'word' || (inside === 'punctuation' && outside !== 'word')
}

/** The rule for a row of one of the `DELIMITERS`. */
export function readDelimiters(scan: Scanner): boolean {
  const { source, offset: start } = scan
  const sign = source[start]
  const delimiter = DELIMITERS[sign]
  const { single, isPartOfNames, option } = delimiter
  if (option && !scan.scope.settings[option]) return false
  let end = start + 1
  while (source[end] === sign) end++
  if (!single && end - start === 1) return end === source.length && scan.ending === 'cut' && scan.holdBack()

  const before = neighbourAt(source, start - 1)
  const after = neighbourAt(source, end)
  const isInCjk = !isPartOfNames && before !== 'space' && after !== 'space' && isBesideCjk(source, start, end)
  const leansRight = isInCjk || flanks(after, before)
  const leansLeft = isInCjk || flanks(before, after)
  const canOpen = leansRight && (!isPartOfNames || !leansLeft || before === 'punctuation')
  const canClose = leansLeft && (!isPartOfNames || !leansRight || after === 'punctuation')
  if (!canOpen && !canClose && scan.ending !== 'cut') return scan.skipTo(end)
  // Each two of its signs may become a mark.
  scan.scope.tally.add((end - start - 1) >> 1)
  return scan.add({ kind: 'delimiters', delimiter, canOpen, canClose, start, end })
}
