import { blankOut } from '../select/boundary.js'
import type { Content } from '../text/content.js'
import { readContent } from '../text/read-content.js'
import { hasRightToLeft } from '../unicode/right-to-left.js'
import { hasUnspaced } from '../unicode/words.js'
import { type Part, someText, type TextPart, textsOf } from './outline.js'

/** The way that lines run. */
export type Direction = 'ltr' | 'rtl'

/** The direction of a block, and that of the prose for the block after it. */
export interface Directions {
  readonly own: Direction
  readonly prose: Direction
}

/** The words of a block so far. */
interface Words extends Record<Direction, number> {
  first: Direction | undefined
}

const LETTER: RegExp = /\p{L}/u
/** What does not end a word, as in `don't`, `k8s`, `kube-proxy` and `צה"ל`. */
const INSIDE_WORD: RegExp = /[\p{M}\p{N}\p{Cf}_'’"׳״-]/u
/** An address with a scheme, or a word that may be one without. Taking whole words keeps the search linear. */
const ADDRESS_OR_WORD: RegExp = /https?:\/\/\S*|[\w.+@/-]+/gi
const ADDRESS_SIGN: RegExp = /:\/\/|@|\w\.[a-z]{2}/i

// How many of its words the other direction must have to spare to turn a block that is still growing. Right-to-left
// prose is full of Latin names, while the reverse is rare.
const LEAD_TO_TURN: Record<Direction, number> = { rtl: 2, ltr: 7 }
/** A block with no more words than this, all left to right, is a name or a label in the prose around it. */
const LABEL_WORDS: number = 6
const LEFT_TO_RIGHT: Directions = { own: 'ltr', prose: 'ltr' }

/** The text of `content`, if that is there to be read without any work. */
export function readyText(content: Content): string | undefined {
  const text = typeof content === 'object' && content && 'text' in content ? content.text : content
  return typeof text === 'string' ? text : undefined
}

function isProse({ block }: TextPart): boolean {
  return block.type !== 'code'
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

/** Counts the words of `part`, and calls `onWord` as each is added. */
function countWords(part: Part, onWord?: (words: Words, added: Direction) => void): Words {
  const words: Words = { ltr: 0, rtl: 0, first: undefined }
  for (const { block } of textsOf([part]).filter(isProse)) {
    let open: Direction | undefined
    for (const character of wordsOf(block.text)) {
      if (!LETTER.test(character)) {
        if (!INSIDE_WORD.test(character)) open = undefined
        continue
      }
      const direction = hasRightToLeft(character) ? 'rtl' : 'ltr'
      const isHalfWord = hasUnspaced(character)
      if (isHalfWord || direction !== open) {
        words[direction] += isHalfWord ? 0.5 : 1
        words.first ??= direction
        onWord?.(words, direction)
      }
      open = isHalfWord ? undefined : direction
    }
  }
  return words
}

/** The rule. The more that speaks for right to left, the fewer of its words a block needs. */
function directionFor({ ltr, rtl, first }: Words, before: Direction): Direction {
  const all = ltr + rtl
  const isRightToLeft =
    rtl * 2 > all ||
    (first === 'rtl' && rtl * 3 >= all) ||
    (before === 'rtl' && (first === 'rtl' || (rtl > 0 && rtl * 5 >= all)))
  return isRightToLeft ? 'rtl' : 'ltr'
}

/**
 * The directions for `part`, which follows prose that runs as `before` says. One that `isGrowing` would swing with
 * every word. So it runs as the prose before it until its first word, and after that turns only for a clear lead.
 */
export function directionsOf(part: Part, before: Direction, isGrowing: boolean): Directions {
  if (before === 'ltr' && !someText(part, mayHaveRightToLeft)) return LEFT_TO_RIGHT
  let current: Direction | undefined
  const turn = (words: Words, added: Direction): void => {
    current ??= added
    if (added === current) return
    const withoutLead = { ...words, [added]: words[added] - LEAD_TO_TURN[added] }
    if (withoutLead[added] > 0) current = directionFor(withoutLead, before)
  }
  const words = countWords(part, isGrowing ? turn : undefined)
  const awaitsWords = isGrowing && part.kind !== 'nothing' && part.block.type !== 'code'
  const own = current ?? (awaitsWords ? before : directionFor(words, before))
  return { own, prose: words.rtl || words.ltr > LABEL_WORDS ? own : before }
}
