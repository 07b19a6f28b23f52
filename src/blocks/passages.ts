import { isEqual } from '../text/equal.js'
import { clampOffsets } from '../select/offsets.js'
import { isGivenEmpty } from '../select/positions.js'
import { selectQuote } from '../select/quote/select-quote.js'
import { rejectSource } from '../select/select.js'
import type { QuoteSelector, SourceSelector } from '../select/selector.js'
import { readSourceOffsets } from '../select/source-offsets.js'
import { createSubject, type Subject } from '../select/subject.js'
import { withinLimits } from '../support/limits.js'
import type { TextRange } from '../unicode/range.js'
import { type JoinedText, type PartRange, toPartRanges } from './joined-text.js'
import { type Part, type TextPart, textsOf } from './outline.js'
import type { BlockRange, SourceMap } from './source-map.js'

/** Where a passage is in a document. */
export interface Passage {
  /** One range for each text that it touches, in reading order. */
  readonly ranges: readonly PartRange[]
  /** What its `after` follows, unless that has to wait. If the passage shows nothing, it is the character before, and for a position it is empty. */
  readonly ending: PartRange | undefined
}

/** What a selector that picks nothing gives. */
export const NO_PASSAGE: Passage = { ranges: [], ending: undefined }

/** Finds quotes in one version of a document. */
export class QuoteFinder {
  readonly joined: JoinedText
  readonly #subject: Subject | undefined
  readonly #found: Map<string, TextRange | undefined> = new Map()
  readonly #foundBefore: ReadonlyMap<string, TextRange | undefined> | undefined

  /** If `last` had the same text, what it found holds. */
  constructor(joined: JoinedText, last: QuoteFinder | undefined) {
    const { text, boundaries } = (this.joined = joined)
    const isSame = last?.joined.text === text && isEqual(last.joined.boundaries, boundaries)
    this.#subject = isSame ? last.#subject : withinLimits(() => createSubject(text, boundaries))
    this.#foundBefore = isSame ? last.#found : undefined
  }

  /** The passage that `selector` means. `prop` names it in errors. */
  find(selector: QuoteSelector, prop: string): Passage {
    const subject = this.#subject
    const key = JSON.stringify([selector.quote, selector.prefix, selector.suffix, selector.near])
    const known = this.#found.has(key) ? this.#found : this.#foundBefore
    const range = known?.has(key)
      ? known.get(key)
      : subject && withinLimits(() => selectQuote(subject, selector, prop))
    this.#found.set(key, range)
    const ranges = range ? toPartRanges(this.joined, range) : []
    return { ranges, ending: ranges.at(-1) }
  }
}

/** Finds the passage that came from a part of the source. `prop` names the selector in errors. */
export type FindSource = (selector: SourceSelector, prop: string) => Passage

/** Where the position `offset` of the source is shown: at the nearest character of its line, or else of the lines before. */
function shownAt(sourceMap: SourceMap, offset: number): BlockRange | undefined {
  const { source } = sourceMap
  const before = sourceMap.shownBefore(offset)
  const passed = before ? source.slice(sourceMap.sourceOf(before).end, offset) : '\n'
  const ahead = source.slice(offset, passed.includes('\n') ? undefined : offset + passed.length)
  const reach = before && ahead.includes('\n') ? ahead.indexOf('\n') : ahead.length
  const [next] = sourceMap.shownFrom({ start: offset, end: offset + reach })
  return next ? { ...next, end: next.start } : before && { ...before, start: before.end }
}

/** Makes the `FindSource` of the document that has these `parts`. */
export function sourceFinder(parts: readonly Part[], sourceMap: SourceMap | undefined): FindSource {
  if (!sourceMap) return (_, prop) => rejectSource(prop)
  const subject = withinLimits(() => createSubject(sourceMap.source))
  const textsByPath: Map<string, TextPart>[] = []
  const inPart = ({ path, start, end }: BlockRange): PartRange[] => {
    const [index] = path
    textsByPath[index] ??= new Map(
      textsOf(parts.slice(index, index + 1)).map((text) => [text.path.join(), text]),
    )
    const part = textsByPath[index].get(path.join())
    return part ? [{ part, start, end }] : []
  }

  return ({ source }, prop) => {
    if (source == null) return NO_PASSAGE
    const offsets = readSourceOffsets(source, prop)
    const range = subject && clampOffsets(subject, offsets, prop)
    if (!range) return NO_PASSAGE
    if (isGivenEmpty(offsets)) {
      const position = offsets.start >= 0 && !range.isCutShort && shownAt(sourceMap, range.start)
      return { ranges: [], ending: position ? inPart(position)[0] : undefined }
    }
    const ranges = range.start < range.end ? sourceMap.shownFrom(range).flatMap(inPart) : []
    const last = sourceMap.isStreaming && range.isCutShort ? undefined : sourceMap.shownBefore(range.end)
    const [before] = last ? inPart(last) : []
    // A note is shown at the end of the document, wherever its source stands, so the last range may not be the one.
    return { ranges, ending: ranges.find(({ part }) => part === before?.part) ?? before }
  }
}
