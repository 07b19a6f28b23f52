import { matchEnd } from '../../../unicode/rewrite.js'
import type { Scan } from '../inline/scan.js'
import { followsWord } from './ending.js'

// A capital alone is more often the end of R&D than the start of &Auml;.
const HALF_AN_ENTITY: string = '&(?:#\\w{0,7}|[A-Z]?[a-z]\\w{0,30})?'
const HALF_A_NOTE: string = '\\[\\^[^\\s[\\]]{0,255}'
// After a word, an exclamation mark ends a sentence.
const LONE_MARK: string = '[~[]|(?<![^\\s[])!'
const UNDECIDED: RegExp = new RegExp(`(?:${HALF_AN_ENTITY}|${HALF_A_NOTE}|${LONE_MARK})$`, 'y')
const HALF_A_TAG: string = '<(?:[A-Za-z][\\w.+-]{0,63})?'
// A number in brackets is as often a citation, which keeps them, as the label of a link.
const OPENING_OR_CITATION: string = '[!^]?\\[(?:\\d{1,3}[,\\]]?)?'
const UNDECIDED_BEFORE_A_WORD: RegExp = new RegExp(`(?:\\^|${HALF_A_TAG}|${OPENING_OR_CITATION})$`, 'y')
const HALF_A_BREAK_TAG: RegExp = /<(?:b(?:r ?\/?)?)?$/iy
const HALF_AN_ANGLE_LINK: RegExp = /<[A-Za-z][\w.+-]{0,63}[:@][^\s<>]*$/y

/** Whether all that is left of the text is the start of a mark, which the next characters will decide. */
function isUndecided({ source, offset, context: { text } }: Scan): boolean {
  const restIs = (pattern: RegExp): boolean => matchEnd(pattern, source, offset) > 0
  if (restIs(/\\$/y) || (text.isCell && restIs(HALF_A_BREAK_TAG))) return true
  if (text.ending !== 'cut') return false
  return restIs(UNDECIDED) || (!followsWord(source, offset) && restIs(UNDECIDED_BEFORE_A_WORD))
}

/** Holds back half a mark at the end of a streaming text, and shows `<https://exa` as text. */
export function readHalfAMark(scan: Scan): boolean {
  const { source, offset, context } = scan
  if (context.text.ending === 'cut' && matchEnd(HALF_AN_ANGLE_LINK, source, offset)) {
    scan.add({ kind: 'labelStart' }, offset + 1)
    scan.add({ kind: 'text', text: source.slice(offset + 1) }, source.length)
  } else if (isUndecided(scan)) scan.skipTo(source.length)
  return scan.offset > offset
}
