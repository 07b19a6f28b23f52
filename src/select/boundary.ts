import type { TextRange } from '../unicode/range.js'

/** A range that a reader takes otherwise than its characters say, because of the element that it stands for. */
export interface Boundary extends TextRange {
  /**
   * Words end at both edges of a `block`. A `space` reads as white space, and `nothing` as if it were not there.
   * An `annotation` is nothing to the text around it, and a text of its own. An `addition` is what `after` added.
   *
   * The other kinds matter only to a quote. An `object` is what a quote may leave out, such as an image, a formula
   * or the number of a note. An `extra` is on the page but not in the content, and a `separator` is in the plain text
   * of a document but not on the page.
   */
  readonly kind: 'block' | 'space' | 'nothing' | 'annotation' | 'addition' | 'object' | 'extra' | 'separator'
  /** What plain text has in its place: an image's description, a formula's TeX, or the separator. */
  readonly plain?: string
}

/** A part of a text that reads as one, as long as the original so that offsets carry over. */
export interface Reading {
  readonly start: number
  readonly text: string
}

/** What a reading has in place of what is not read: a soft hyphen, which a search ignores and which ends no word. */
export const UNREAD: string = '\xad'

/** `text` with `character` throughout `ranges`, which may overlap. */
export function blankOut(text: string, ranges: readonly TextRange[], character: string): string {
  let result = ''
  for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start)
    result += character.repeat(Math.max(end - result.length, 0))
  }
  return result + text.slice(result.length)
}

/** `text` in parts, cut at both edges of each of `ranges`. A part may be empty. */
export function cutAtEdges(text: string, ranges: readonly TextRange[]): Reading[] {
  const edges = [0, ...ranges.flatMap(({ start, end }) => [start, end])].sort((a, b) => a - b)
  return edges.map((start, index) => ({ start, text: text.slice(start, edges[index + 1]) }))
}

/** The parts of `text` that no word, match or link may leave. */
export function readingsOf(text: string, boundaries: readonly Boundary[]): Reading[] {
  const ofKind = (wanted: Boundary['kind']): Boundary[] => boundaries.filter(({ kind }) => kind === wanted)
  const annotations = ofKind('annotation')
  const unread = [...ofKind('nothing'), ...ofKind('addition')]
  const shown = blankOut(blankOut(text, ofKind('space'), ' '), unread, UNREAD)
  const base = blankOut(shown, annotations, UNREAD)
  return [
    ...cutAtEdges(base, ofKind('block')),
    ...annotations.map(({ start, end }) => ({ start, text: shown.slice(start, end) })),
  ].filter((reading) => reading.text)
}

/** The parts of `range` that lie in none of `holes`, which are in the order of their starts. */
export function partsOutside({ start, end }: TextRange, holes: readonly TextRange[]): TextRange[] {
  const parts: TextRange[] = []
  for (const hole of holes) {
    if (hole.start >= end) break
    if (hole.start > start) parts.push({ start, end: hole.start })
    start = Math.max(start, hole.end)
  }
  return start < end ? [...parts, { start, end }] : parts
}
