import type { Block, BlockPath } from '../../../blocks/block.js'
import { outline, textsOf } from '../../../blocks/outline.js'
import type { BlockRange, SourceMap } from '../../../blocks/source-map.js'
import { countWhile, type TextRange } from '../../../unicode/range.js'
import { type Origin, trace } from '../traced.js'
import type { PlacedText } from './block-reader.js'

/** A text that shows something, with the range of the source that it came from. */
interface MappedText extends TextRange, PlacedText {
  readonly path: BlockPath
  /** Its place in reading order. */
  readonly index: number
}

/** What a source map is made from. */
export interface Mapped {
  readonly source: string
  readonly isStreaming: boolean
  /** Where each character of the prepared source, which the two stages read, came from. */
  readonly origins: readonly Origin[]
  readonly blocks: readonly Block[]
  /** The texts of `blocks`, in reading order. */
  readonly listTexts: () => readonly PlacedText[]
}

/** Follows each shown character back through the inline stage, the block stage and the preparing of the source. */
export function createSourceMap({ source, isStreaming, origins, blocks, listTexts }: Mapped): SourceMap {
  const follow = ({ draft, read }: PlacedText, start: number, end: number = start + 1): TextRange =>
    trace(origins, trace(draft.origins, trace(read.origins, { start, end })))

  let mapped: Map<string, MappedText> | undefined
  function textsByPath(): Map<string, MappedText> {
    if (mapped) return mapped
    const texts = listTexts()
    mapped = new Map()
    for (const [index, { path }] of textsOf(outline(blocks)).entries()) {
      const text = texts[index]
      const { length } = text.read.text
      if (length) mapped.set(path.join(), { ...text, ...follow(text, 0, length), path, index })
    }
    return mapped
  }

  let sorted: MappedText[] | undefined
  /** The texts in the order of the source, in which no two overlap. A note is shown later than it stands there. */
  const inSourceOrder = (): MappedText[] =>
    (sorted ??= [...textsByPath().values()].sort((a, b) => a.start - b.start))

  function countTexts(test: (text: MappedText) => boolean): number {
    const texts = inSourceOrder()
    return countWhile(texts.length, (index) => test(texts[index]))
  }

  /** How many characters of `text` start before `offset` in the source. Within a text they never go back. */
  const countBefore = (text: MappedText, offset: number): number =>
    countWhile(text.read.text.length, (index) => follow(text, index).start < offset)

  return {
    source,
    isStreaming,
    shownFrom(range: TextRange): BlockRange[] {
      const shown: BlockRange[] = []
      if (range.start >= range.end) return shown
      const touched = inSourceOrder().slice(
        countTexts(({ end }) => end <= range.start),
        countTexts(({ start }) => start < range.end),
      )
      for (const text of touched.sort((a, b) => a.index - b.index)) {
        const start = countWhile(text.read.text.length, (index) => follow(text, index).end <= range.start)
        const end = countBefore(text, range.end)
        if (start < end) shown.push({ path: text.path, start, end })
      }
      return shown
    },
    shownBefore(offset: number): BlockRange | undefined {
      const last: MappedText | undefined = inSourceOrder()[countTexts(({ start }) => start < offset) - 1]
      if (!last) return undefined
      const end = countBefore(last, offset)
      return { path: last.path, start: end - 1, end }
    },
    sourceOf: ({ path, start, end }) => follow(textsByPath().get(path.join())!, start, end),
  }
}
