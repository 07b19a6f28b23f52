import type { MarkdownExit, StateInline } from 'markdown-exit/core'
import { matchesAt } from '../links/characters.js'

type Flanking = ReturnType<StateInline['scanDelims']>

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

/** Whether the marks from `start` to `end` have CJK text on one side, and white space on neither. */
function isSetInCjk(source: string, start: number, end: number): boolean {
  if (source.charCodeAt(start - 1) < FIRST_CJK && source.charCodeAt(end) < FIRST_CJK) return false
  if (/\s/.test(source[start - 1] + source[end])) return false
  return matchesAt(CJK_BEFORE, source, start) || matchesAt(CJK_AFTER, source, end)
}

/**
 * CommonMark wants a space outside a mark that has punctuation inside it, which `**好，**他` cannot give. So
 * beside CJK text, `*` and `~` both open and close, as the CJK-friendly amendment to CommonMark has it.
 */
export function allowCjkEmphasis({ inline }: MarkdownExit): void {
  inline.State = class extends inline.State {
    override scanDelims(start: number, canSplitWord: boolean): Flanking {
      const flanking = super.scanDelims(start, canSplitWord)
      const end = start + flanking.length
      const isInside = start > 0 && end < this.posMax
      return canSplitWord && isInside && isSetInCjk(this.src, start, end)
        ? { can_open: true, can_close: true, length: flanking.length }
        : flanking
    }
  }
}
