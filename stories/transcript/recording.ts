// What a speech recogniser would give: a text, and for each word its offsets and its time.
import type { TextRange } from 'styled-text'
import { harbour } from '../support/samples.js'

const WORD_COUNT: number = 5000
const CHARACTERS_PER_SECOND: number = 15

interface Word extends TextRange {
  /** When it is spoken, in seconds. */
  readonly time: number
}

const reading: string = `${harbour.join('\n\n')}\n\n`.repeat(20)

export const WORDS: readonly Word[] = Array.from(reading.matchAll(/\S+/g), ({ index, 0: word }) => ({
  start: index,
  end: index + word.length,
  time: index / CHARACTERS_PER_SECOND,
})).slice(0, WORD_COUNT)

export const TEXT: string = reading.slice(0, WORDS[WORD_COUNT - 1].end)

/** In seconds. */
export const DURATION: number = Math.ceil(TEXT.length / CHARACTERS_PER_SECOND)
