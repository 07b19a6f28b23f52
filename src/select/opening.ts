/** A regex that finds where any of some terms may start. All its matches have one length. */
export interface Opening {
  readonly pattern: RegExp
  readonly length: number
}

/** A longer opening rules out little more, and leaves the engine many more regexes to compile and keep. */
const MAX_LENGTH: number = 4
/** Each choice takes its own time, so past this many they are merged. */
const MAX_CHOICES: number = 16
// V8 skips ahead through a table of the letters in a pattern, unless they are too many. The letters of several
// words are most of a text, and then the table doubles the time. These 32 controls, which no text has, turn it off.
const NO_TEXT: string = '[\\x80-\\x9f]'

function escape(codeUnit: string): string {
  return `\\u${codeUnit.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** One class for each position: `[cd][ao][tg]` for `cat` and `dog`. Its cost does not grow with their number. */
function merged(starts: readonly string[], length: number): string {
  return Array.from({ length }, (_, position) => {
    const codeUnits = new Set(starts.map((start) => start[position]))
    return `[${Array.from(codeUnits, escape).join('')}]`
  }).join('')
}

/** How `terms` start, in any case. It finds every term, and little else. */
export function openingOf(terms: readonly string[]): Opening {
  const length = terms.reduce((shortest, term) => Math.min(shortest, term.length), MAX_LENGTH)
  const starts = [...new Set(terms.map((term) => term.slice(0, length)))]
  const choices =
    starts.length > 1 && starts.length <= MAX_CHOICES
      ? [...starts.map((start) => merged([start], length)), NO_TEXT.repeat(length)]
      : [merged(starts, length)]
  return { pattern: new RegExp(choices.join('|'), 'gi'), length }
}
