import type { Piece } from '../../text/ranged-text.js'
import { toAttributes } from '../../style/style.js'
import { exceed, LENGTH_LIMIT, MAX_LENGTH, MAX_RANGES, RANGE_LIMIT } from '../../support/limits.js'
import type { TextRange } from '../../unicode/range.js'

const UNLINKABLE_HOSTS: readonly unknown[] = ['a', 'button', 'code', 'pre']

/** `text` with spaces in place of `ranges`, which may overlap. Offsets stay the same. */
function blankOut(text: string, ranges: TextRange[]): string {
  let result = ''
  for (const { start, end } of ranges.sort((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start)
    result += ' '.repeat(Math.max(end - result.length, 0))
  }
  return result + text.slice(result.length)
}

/** The text of `piece` in which links may be looked for: all but its links, its code and its buttons. */
export function linkableText({ text, spans }: Piece): string {
  if (text.length > MAX_LENGTH) exceed(LENGTH_LIMIT)
  const taken = spans.filter(({ attributes }) => {
    const host = (attributes.$host as { type: unknown } | undefined)?.type
    return (
      typeof attributes.link === 'string' ||
      attributes.code ||
      attributes.onClick ||
      UNLINKABLE_HOSTS.includes(host)
    )
  })
  return blankOut(text, taken)
}

/** Adds a link to `piece`, in place. */
export function addLink(piece: Piece, { start, end }: TextRange, url: string): void {
  const attributes = toAttributes({ link: url }, 'link')
  if (piece.spans.push({ start, end, attributes }) > MAX_RANGES) exceed(RANGE_LIMIT)
}
