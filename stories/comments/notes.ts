import { moveRanges, type QuoteSelector, type TextRange } from 'styled-text'
import { findInSource } from 'styled-text/markdown'

const CONTEXT_LENGTH: number = 32

/** A remark on a passage, as it is stored. The text may change before it is opened again, so it holds a quote. */
export interface SavedNote {
  readonly id: number
  readonly at: QuoteSelector
  readonly body: string
}

/** A note on a source that is open, where each edit is seen. */
export interface Note extends SavedNote {
  /** Its offsets in the source. It is absent until its quote is found, and null once an edit has deleted its text. */
  readonly range?: TextRange | null
}

/** Looks for the quote of a note that has had no offsets yet. */
export function locate(note: Note, source: string): Note {
  return note.range === undefined ? { ...note, range: findInSource(source, note.at).at(0) } : note
}

/** Moves a note with an edit of the source that ends at `caret`. Nothing is guessed. */
export function follow(note: Note, before: string, after: string, caret: number): Note {
  if (!note.range) return locate(note, after)
  return { ...note, range: moveRanges([note.range], before, after, { caret }).at(0) ?? null }
}

/** A quote may hold Markdown's marks, so a fresh one is cut straight from the source. */
export function toSaved({ range, ...note }: Note, source: string): SavedNote {
  if (!range) return note
  const { start, end } = range
  const prefix = source.slice(Math.max(start - CONTEXT_LENGTH, 0), start)
  return {
    ...note,
    at: { quote: source.slice(start, end), prefix, suffix: source.slice(end, end + CONTEXT_LENGTH) },
  }
}
