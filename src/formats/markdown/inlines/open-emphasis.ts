// What a streaming text makes of delimiters that have no partner yet.

import { matchesAt } from '../../../support/patterns.js'
import { sticky } from '../../links/characters.js'
import type { DelimiterRow, Mark } from './mark.js'
import type { Scanner } from './scanner.js'

// Each is tried at the signs, which it spells as stars. Text outside ASCII may have no space to put before emphasis.
const OPERATOR: RegExp = sticky(
  // One sign in a formula: 2*3, n*m, f(x)*g(x), {y}_i, COUNT(*).
  String.raw`(?<=\d)\*`,
  String.raw`(?<=[\w)\]}])\*(?!\*)[!-~]`,
  String.raw`(?<=[!-~])\*(?![*\w])[!-~]`,
  // Two: x**2, x**n, (a+b)**2, src/**/a.
  String.raw`(?<=[\w)\]}])\*\*\d`,
  String.raw`(?<=\b[a-z])\*\*\w`,
  String.raw`(?<=/)\*\*/`,
  // The start of a word: *.js, *=, */5, a keycap, and Python's arguments.
  String.raw`\*(?:[.=\ufe0f\u20e3]|/\d|args\b|\*kwargs\b)`,
)
// A subscript or a name, as in μ°_fiber, x′_i and $_GET.
const ENDS_IN_SYMBOL: RegExp = /(?![~\p{ExtPict}])[\p{S}′″‴%‰]$/u
// Few emphases start with these words, and many names do.
const COMMON_NAMES: string =
  'ids?|app|args|config|data|dirname|doc|filename|index|init|internal|main|meta|name|next|private|proto|self|source|type|typename|version'
const KINDS_OF_NAME: string =
  'argument|attribute|column|directory|field|file|folder|function|key|method|parameter|prefix|property|suffix|variable'
// `_id`, `__init`, `_user_id`, `_userId`, `_config.yml`, `_posts/` and `_rev field`.
const NAME: RegExp = new RegExp(
  String.raw`_+(?:(?:${COMMON_NAMES})\b|[a-z]{1,40}(?:[A-Z\d/(]|[_.][a-z]| (?:${KINDS_OF_NAME})s?\b))`,
  'y',
)
const NEIGHBOURS: number = 7

const READ_AS_TEXT: readonly Mark['kind'][] = ['typed', 'text', 'delimiters']

const isText = (mark: Mark | undefined): boolean => !mark || READ_AS_TEXT.includes(mark.kind)

/** Whether the row at `index` among the marks is more likely an operator or a wildcard than emphasis. */
export function isOperator(
  { source, marks, heldFrom }: Scanner,
  { start, end, delimiter }: DelimiterRow,
  index: number,
): boolean {
  const [previous, next] = [marks[index - 1], marks[index + 1]]
  // Only plain text counts, since emphasis may well start with a link or with code, as in (*`npm`*).
  const before = source.slice(Math.max(start - 2, isText(previous) ? 0 : previous.end), start)
  const after = source.slice(end, Math.min(end + NEIGHBOURS, isText(next) ? heldFrom : next.start))
  const isSingle = end - start === 1
  if (isSingle && delimiter.isPartOfNames && ENDS_IN_SYMBOL.test(before)) return true
  if (matchesAt(NAME, source, start)) return true
  return matchesAt(OPERATOR, before + (isSingle ? '*' : '**') + after, before.length)
}

const ENDS_IN_WORD: RegExp = /(?<=[\p{L}\p{N}])_/uy

/** Where the delimiters start that a text is cut off in, and that wait for the next character. `snake_` has none. */
export function startOfLastRows({ source, marks, ending, heldFrom }: Scanner): number {
  if (ending !== 'cut') return Infinity
  let start = heldFrom
  for (let index = marks.length - (heldFrom < source.length ? 2 : 1); index >= 0; index--) {
    const mark = marks[index]
    if (mark.kind !== 'delimiters' || mark.end !== start || matchesAt(ENDS_IN_WORD, source, mark.start)) break
    start = mark.start
  }
  return start
}
