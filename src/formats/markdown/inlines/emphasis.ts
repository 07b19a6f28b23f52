// Pairs rows of delimiters, as the appendix of the CommonMark specification does.

import type { DelimiterRow, Effect, Mark, PairEnd } from './mark.js'
import { isOperator, startOfLastRows } from './open-emphasis.js'
import type { Scanner } from './scanner.js'
import { STYLES } from './styles.js'

/** A row as it is used up: closers are taken from its start, and openers from its end. */
interface Row {
  readonly mark: DelimiterRow
  /** Its index among the marks. */
  readonly index: number
  start: number
  end: number
  readonly closers: Mark[]
  /** The innermost first. */
  readonly openers: Mark[]
}

/** How many signs the shortest pair of `row` takes. */
const widthOf = ({ mark }: Row): number => (mark.delimiter.single ? 1 : 2)
const isUsable = (row: Row): boolean => row.end - row.start >= widthOf(row)
const lengthOf = ({ mark }: Row): number => mark.end - mark.start

function canPair(opener: Row, closer: Row): boolean {
  if (opener.mark.delimiter !== closer.mark.delimiter) return false
  // The rule of three, by which `*a**b**c*` is strong inside emphasis.
  const isAmbiguous = closer.mark.delimiter.single && (opener.mark.canClose || closer.mark.canOpen)
  return !isAmbiguous || (lengthOf(opener) + lengthOf(closer)) % 3 !== 0 || lengthOf(closer) % 3 === 0
}

/** Takes an opener of `width` signs from `row`. */
function open(row: Row, width: number): Effect {
  const { single, double } = row.mark.delimiter
  const effect: Effect = { kind: 'style', style: width === 2 ? double : single! }
  row.openers.push({ kind: 'open', effect, start: row.end - width, end: row.end })
  row.end -= width
  return effect
}

/** The rows that may still open emphasis, within one pair of brackets or outside all. */
class Openers {
  readonly rows: Row[] = []
  /** For each kind of closer, the index of the mark before which it has no opener. That keeps the search linear. */
  #searched: Map<string, number> | undefined

  /** Closes with `closer` all that it can, and keeps what is left of it. */
  add(closer: Row, scan: Scanner): void {
    const { rows } = this
    const { ending, heldFrom } = scan
    // In `**a*`, the rest of the closer is likely on its way.
    const mayGrow = ending === 'cut' && closer.end === heldFrom
    while (closer.mark.canClose && isUsable(closer)) {
      const index = this.#findFor(closer, scan.source[closer.mark.start])
      if (index < 0) break
      const opener = rows[index]
      // The second `_` of `$_GET/$_` is as likely to start a name as the first.
      if (mayGrow && closer.mark.delimiter.isPartOfNames && isOperator(scan, opener.mark, opener.index)) break
      const width = Math.min(opener.end - opener.start, mayGrow ? 2 : closer.end - closer.start, 2)
      const end = Math.min(closer.start + width, closer.end)
      closer.closers.push({
        kind: 'close',
        effect: open(opener, width),
        start: closer.start,
        end,
      })
      closer.start = end
      rows.length = isUsable(opener) ? index + 1 : index
    }
    if (closer.mark.canOpen && isUsable(closer)) rows.push(closer)
  }

  #findFor(closer: Row, sign: string): number {
    const { rows } = this
    if (!rows.length || canPair(rows[rows.length - 1], closer)) return rows.length - 1
    const kind = `${sign}${closer.mark.canOpen}${lengthOf(closer) % 3}`
    const floor = this.#searched?.get(kind) ?? 0
    for (let index = rows.length - 1; index >= 0 && rows[index].index >= floor; index--)
      if (canPair(rows[index], closer)) return index
    ;(this.#searched ??= new Map()).set(kind, closer.index)
    return -1
  }
}

/** Opens the emphasis that a streaming text has left unpaired, which then lasts to its end. */
function openLoose(loose: readonly Row[], heldFrom: number, scan: Scanner): void {
  for (const row of loose) {
    if (row.start >= heldFrom || isOperator(scan, row.mark, row.index)) continue
    while (isUsable(row)) open(row, Math.min(row.end - row.start, 2))
  }
}

/** Whether no emphasis crosses this end of a pair: of brackets, or of tags such as those of `<kbd>*</kbd>`. */
function confines({ isBracket, effect }: PairEnd): boolean {
  return (
    !!isBracket || (effect.kind === 'style' && (effect.style === STYLES.code || effect.style === STYLES.kbd))
  )
}

/** The marks of `scan`, with pairs in place of its rows of delimiters. */
export function pairEmphasis(scan: Scanner): readonly Mark[] {
  const { marks } = scan
  const rows: Row[] = []
  const outer: Openers[] = []
  let openers = new Openers()
  for (let index = 0; index < marks.length; index++) {
    const mark = marks[index]
    if (mark.kind === 'delimiters') {
      const row: Row = { mark, index, start: mark.start, end: mark.end, closers: [], openers: [] }
      rows.push(row)
      openers.add(row, scan)
    } else if (mark.kind === 'open' && confines(mark)) {
      outer.push(openers)
      openers = new Openers()
    } else if (mark.kind === 'close' && confines(mark)) openers = outer.pop()!
  }
  if (!rows.length) return marks

  // Nothing waits that lies inside a pair.
  const heldFrom = Math.max(startOfLastRows(scan), rows.findLast(({ closers }) => closers.length)?.start ?? 0)
  if (scan.ending !== 'closed') openLoose(openers.rows, heldFrom, scan)
  const paired: Mark[] = []
  let next = 0
  for (const mark of marks) {
    if (mark.kind !== 'delimiters') {
      paired.push(mark)
      continue
    }
    const { start, end, closers, openers: opened } = rows[next++]
    for (const closer of closers) paired.push(closer)
    if (start >= heldFrom && start < end) paired.push({ kind: 'text', text: '', start, end })
    for (let index = opened.length - 1; index >= 0; index--) paired.push(opened[index])
  }
  return paired
}
