import { blankOut } from '../select/boundary.js'
import type { Content } from '../text/content.js'
import { readContent } from '../text/read-content.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { type Part, textsOf } from './outline.js'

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

/** The content of the texts in `part` that are not code. */
function proseOf(part: Part): Content[] {
  const texts = part.kind === 'text' ? [part] : textsOf([part])
  return texts.filter(({ block }) => block.type !== 'code').map(({ block }) => block.text)
}

/** The words of `content` that have a say: all but code and addresses. */
function wordsOf(content: Content): string {
  const { text, ranges } = readContent(content, 'text')
  const code = ranges.filter(({ attribute }) =>
    attribute.kind === 'host' ? attribute.tag === 'code' : attribute.kind === 'style' && attribute.style.code,
  )
  return blankOut(text, code, ' ').replace(ADDRESS_OR_WORD, (word) => (ADDRESS_SIGN.test(word) ? '' : word))
}

function mayHaveRightToLeft(content: Content): boolean {
  return hasRightToLeft(readyText(content) ?? readContent(content, 'text').text)
}

function* letterDirections(prose: readonly Content[]): Generator<Direction> {
  for (const content of prose)
    for (const character of wordsOf(content))
      if (LETTER.test(character)) yield hasRightToLeft(character) ? 'rtl' : 'ltr'
}

/** The direction of most of the letters in `part`. With a tie, or no letters, it is left to right. */
export function directionOf(part: Part): Direction {
  const prose = proseOf(part)
  if (!prose.some(mayHaveRightToLeft)) return 'ltr'
  const counts = { ltr: 0, rtl: 0 }
  for (const direction of letterDirections(prose)) counts[direction]++
  return counts.rtl > counts.ltr ? 'rtl' : 'ltr'
}

/**
 * The direction of a block that is still growing, in which a bare majority would swing with every word. It is that
 * of the block `before` until its first letter, and then turns only for a clear lead.
 */
export function growingDirectionOf(part: Part, before: Direction): Direction {
  const prose = proseOf(part)
  if (!prose.length || (before === 'ltr' && !prose.some(mayHaveRightToLeft))) return 'ltr'
  const counts = { ltr: 0, rtl: 0 }
  let current: Direction | undefined
  for (const direction of letterDirections(prose)) {
    counts[direction]++
    current ??= direction
    if (counts[direction] - counts[current] >= LEAD_TO_TURN[direction]) current = direction
  }
  return current ?? before
}
