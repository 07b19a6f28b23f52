import { countUpTo, mapOffset, type TextRange } from '../unicode/range.js'
import { type AttributeRange, isElement, isObject, type RangedText } from './ranged-text.js'
import { TextBuilder } from './text-builder.js'

/** A range and what takes its place. */
export interface Edit extends TextRange {
  readonly content: RangedText
  /** Where its elements stand, for React to tell them from those around them. */
  readonly path?: string
}

/** The start and end of each edit before and after it, for `mapOffset`. */
export function movesOf({ text }: RangedText, edits: readonly Edit[]): { from: number[]; to: number[] } {
  const from: number[] = []
  const to: number[] = []
  let shift = 0
  for (const { start, end, content } of edits) {
    // A part that only restyles the text leaves the styles inside it where they are.
    if (content.text === text.slice(start, end) && !content.ranges.some(isElement)) continue
    from.push(start, end)
    to.push(start + shift, start + shift + content.text.length)
    shift += content.text.length - (end - start)
  }
  return { from, to }
}

/** Applies edits, in order and apart. Each new part sits inside the styles of the first character it replaces. */
export function splice(original: RangedText, edits: readonly Edit[]): RangedText {
  if (!edits.length) return original
  const { text } = original
  const builder = new TextBuilder()
  let done = 0
  for (const { start, end, content, path = 'new/' } of edits) {
    builder.write(text.slice(done, start))
    builder.append(content, path)
    done = end
  }
  builder.write(text.slice(done))

  const { from, to } = movesOf(original, edits)
  const moved = original.ranges.flatMap(({ start, end, attribute }): AttributeRange[] => {
    const range = { start: mapOffset(start, from, to, true), end: mapOffset(end, from, to, true), attribute }
    const isReplaced = countUpTo(from, start) % 2 === 1
    return range.start < range.end && !(isObject(attribute) && isReplaced) ? [range] : []
  })
  const edited = builder.finish()
  return { text: edited.text, ranges: moved.concat(edited.ranges) }
}
