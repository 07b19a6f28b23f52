/** A longer opening rules out little more, and leaves the engine many more regexes to compile and keep. */
const MAX_LENGTH: number = 4

function escape(codeUnit: string): string {
  return `\\u${codeUnit.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/**
 * How any of `terms` starts, as one character class for each position: `[cd][ao][tg]` for `cat` and `dogs`.
 * A regex of these finds every term and little else, at a cost that does not grow with their number.
 */
export function openingOf(terms: readonly string[]): string[] {
  const length = terms.reduce((shortest, term) => Math.min(shortest, term.length), MAX_LENGTH)
  return Array.from({ length }, (_, position) => {
    const codeUnits = new Set(terms.map((term) => term[position]))
    return `[${Array.from(codeUnits, escape).join('')}]`
  })
}
