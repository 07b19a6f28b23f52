import type { TextRange } from 'styled-text'

/** A remark on a range of the text. */
export interface Note {
  readonly id: number
  readonly at: TextRange
  readonly body: string
}

/** A note with its place on the page. */
export interface PlacedNote extends Note {
  /** Which of the lines under the text is its own. Notes that overlap never share one. */
  readonly lane: number
}

/** The notes in reading order, each in the first lane that is free. */
export function placeNotes(notes: readonly Note[]): PlacedNote[] {
  const laneEnds: number[] = []
  return notes
    .toSorted((a, b) => a.at.start - b.at.start || b.at.end - a.at.end)
    .map((note) => {
      const free = laneEnds.findIndex((end) => end <= note.at.start)
      const lane = free < 0 ? laneEnds.length : free
      laneEnds[lane] = note.at.end
      return { ...note, lane }
    })
}

const COLORS: readonly string[] = ['var(--blue)', 'var(--red)', 'var(--green)']

/** The colour of a note's line and card. */
export function colorOf({ lane }: PlacedNote): string {
  return COLORS[lane % COLORS.length]
}
