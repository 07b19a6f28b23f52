import { blankOut } from '../select/boundary.js'
import type { Content } from '../text/content.js'
import { readContent } from '../text/read-content.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { type Part, someText, type TextPart, textsOf } from './outline.js'

/** The way that lines run. */
export type Direction = 'ltr' | 'rtl'

const LETTER: RegExp = /\p{L}/u
/** An address with a scheme, or a word that may be one without. Taking whole words keeps the search linear. */
const ADDRESS_OR_WORD: RegExp = /https?:\/\/\S*|[\w.+@/-]+/gi
const ADDRESS_SIGN: RegExp = /:\/\/|@|\w\.[a-z]{2}/i

// By how many letters the other direction must lead to turn a block that is still growing. Right-to-left prose is
// full of Latin names, while the reverse is rare.
const LEAD_TO_TURN: Record<Direction, number> = { rtl: 8, ltr: 40 }

/** The text of `content`, if that is there to be read without any work. */
export function readyText(content: Content): string | undefined {
  const text = typeof content === 'object' && content && 'text' in content ? content.text : content
  return typeof text === 'string' ? text : undefined
}

function isProse({ block }: TextPart): boolean {
  return block.type !== 'code'
}

/** Whether `part` is of a kind that says nothing of the direction of the prose around it. */
export function isCodeOrRule(part: Part): boolean {
  return part.kind === 'nothing' || (part.kind === 'text' && !isProse(part))
}

/** The words of `content` that have a say: all but code and addresses. */
function wordsOf(content: Content): string {
  const { text, ranges } = readContent(content, 'text')
  const code = ranges.filter(({ attribute }) =>
    attribute.kind === 'host' ? attribute.tag === 'code' : attribute.kind === 'style' && attribute.style.code,
  )
  return blankOut(text, code, ' ').replace(ADDRESS_OR_WORD, (word) => (ADDRESS_SIGN.test(word) ? '' : word))
}

function mayHaveRightToLeft(text: TextPart): boolean {
  const content = text.block.text
  return isProse(text) && hasRightToLeft(readyText(content) ?? readContent(content, 'text').text)
}

function* letterDirections(part: Part): Generator<Direction> {
  for (const { block } of textsOf([part]).filter(isProse))
    for (const character of wordsOf(block.text))
      if (LETTER.test(character)) yield hasRightToLeft(character) ? 'rtl' : 'ltr'
}

/** The direction of most of the letters in `part`. With a tie, or no letters, it is left to right. */
export function directionOf(part: Part): Direction {
  if (!someText(part, mayHaveRightToLeft)) return 'ltr'
  const counts = { ltr: 0, rtl: 0 }
  for (const direction of letterDirections(part)) counts[direction]++
  return counts.rtl > counts.ltr ? 'rtl' : 'ltr'
}

/**
 * The direction of a block that is still growing, in which a bare majority would swing with every word. It is that
 * of the prose `before` it until its first letter, and then turns only for a clear lead.
 */
export function growingDirectionOf(part: Part, before: Direction): Direction {
  if (before === 'ltr' ? !someText(part, mayHaveRightToLeft) : isCodeOrRule(part)) return 'ltr'
  const counts = { ltr: 0, rtl: 0 }
  let current: Direction | undefined
  for (const direction of letterDirections(part)) {
    counts[direction]++
    current ??= direction
    if (counts[direction] - counts[current] >= LEAD_TO_TURN[direction]) current = direction
  }
  return current ?? before
}
