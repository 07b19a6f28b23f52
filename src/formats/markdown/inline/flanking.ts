import { matchesAt } from '../../links/characters.js'
import type { Flanking, Marks } from './token.js'

/** What stands beside some marks. The edge of the text counts as a space. */
type Neighbour = 'space' | 'punctuation' | 'word'

const SPACE: string = String.raw`[\t-\r\p{Zs}]`
const PUNCTUATION: string = String.raw`[\p{P}\p{S}\p{Cs}]`
const SPACE_BEFORE: RegExp = new RegExp(`(?<=^|${SPACE})`, 'uy')
const SPACE_AFTER: RegExp = new RegExp(`$|${SPACE}`, 'uy')
const PUNCTUATION_BEFORE: RegExp = new RegExp(`(?<=${PUNCTUATION})`, 'uy')
const PUNCTUATION_AFTER: RegExp = new RegExp(PUNCTUATION, 'uy')

function neighbourAt(source: string, offset: number, space: RegExp, punctuation: RegExp): Neighbour {
  if (matchesAt(space, source, offset)) return 'space'
  return matchesAt(punctuation, source, offset) ? 'punctuation' : 'word'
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

/**
 * CommonMark wants a space outside a mark that has punctuation inside it, which `**好，**他` cannot give. So
 * beside CJK text, `*` and `~` both open and close, as the CJK-friendly amendment to CommonMark has it.
 */
function touchesCjk(source: string, start: number, end: number): boolean {
  return matchesAt(CJK_BEFORE, source, start) || matchesAt(CJK_AFTER, source, end)
}

/** What the marks from `start` to `end` can do. They lean on a word, or on punctuation from outside a word. */
export function flankingOf(
  source: string,
  character: Marks['character'],
  start: number,
  end: number,
): Flanking {
  const before = neighbourAt(source, start, SPACE_BEFORE, PUNCTUATION_BEFORE)
  const after = neighbourAt(source, end, SPACE_AFTER, PUNCTUATION_AFTER)
  if (before === 'space' || after === 'space')
    return { canOpen: after !== 'space', canClose: before !== 'space' }
  // An underscore inside a word is part of it.
  if (character === '_') return { canOpen: before !== 'word', canClose: after !== 'word' }
  if (before === after || touchesCjk(source, start, end)) return { canOpen: true, canClose: true }
  return { canOpen: after === 'word', canClose: before === 'word' }
}
