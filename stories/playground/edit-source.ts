import { attributed, moveRanges, type TextRange } from 'styled-text'
import { type Draft, type RangeDraft, readContent, readOffsets } from './draft.js'

/**
 * The key that closes a mark changes the shown text in two places: `[two](/x` becomes `two`. `moveRanges` takes one edit,
 * so this gives the text after the first of the two. For any other change it gives `before`.
 */
function halfway(before: string, after: string): string {
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const [old, now] = [before, after].map((text) => text.slice(head, text.length - tail))
  if (now && old.includes(now)) return before.slice(0, head) + before.slice(head + old.lastIndexOf(now))
  if (old && now.includes(old)) return after.slice(0, head + now.lastIndexOf(old)) + before.slice(head)
  return before
}

/** `draft` with a new source. Ranges by offsets stay on their words, and go when those are deleted. */
export function editSource(draft: Draft, source: string, caret: number): Draft {
  const edited = { ...draft, source }
  const [before, after] = [draft, edited].map((version) => attributed(readContent(version)).text)
  const move = (range: TextRange): TextRange[] => {
    if (draft.format === 'plain') return moveRanges([range], before, after, { caret })
    const between = halfway(before, after)
    return moveRanges(moveRanges([range], before, between), between, after)
  }
  const follow = (row: RangeDraft): RangeDraft[] => {
    const range = row.kind === 'offsets' ? readOffsets(row.at) : undefined
    // Offsets past the end are on no words yet.
    if (!range || range.end > before.length) return [row]
    return move(range).map(({ start, end }) => ({ ...row, at: `${start}-${end}` }))
  }
  return { ...edited, ranges: draft.ranges.flatMap(follow) }
}
