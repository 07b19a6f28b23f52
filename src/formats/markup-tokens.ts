import type { Style } from '../style/style.js'
import { exceed, MAX_RANGES, RANGE_LIMIT } from '../support/limits.js'
import type { RenderRange } from '../text/rendering.js'
import { literalPattern } from './literal-pattern.js'
import { PLACEHOLDER } from './placeholders.js'

/** Two marks, and what they do to the text between them. */
export interface Pair {
  readonly open: string
  readonly close: string
  readonly style: Style
  readonly render?: RenderRange
  /** The spellings of a tag that closes itself. */
  readonly selfClosing?: readonly string[]
  /** Its element takes no children, so it is whole at its first mark. */
  readonly isVoid?: boolean
}

/** A mark, an escaped mark or a placeholder in the source. An opening mark is `text` until it is closed. */
export interface MarkupToken {
  readonly start: number
  readonly source: string
  /** A `whole` one is an element with no content. A `spare` one is the end tag of a void element. */
  role: 'text' | 'escape' | 'placeholder' | 'open' | 'close' | 'whole' | 'spare'
  readonly pair?: Pair | undefined
}

/** A pattern for any of `marks`, taken literally, the longest first. */
function anyOf(marks: string[]): string {
  const escaped = marks.sort((a, b) => b.length - a.length).map(literalPattern)
  return escaped.join('|') || '[]'
}

/** A pattern for the tokens that `pairs` give a source. Its groups name their kinds. */
function tokenPattern(pairs: readonly Pair[], marksOnly: boolean): RegExp {
  const openers = pairs.flatMap(({ open, selfClosing = [] }) => [open, ...selfClosing])
  const mark = `(?<mark>${anyOf([...openers, ...pairs.map(({ close }) => close)])})`
  const escaped = `(?<escaped>\\\\(?:${anyOf([...openers, '{'])}))`
  return new RegExp(marksOnly ? mark : `${escaped}|${mark}|${PLACEHOLDER}`, 'gu')
}

/** The marks that need no partner, each with its pair. */
function wholeMarks(pairs: readonly Pair[]): Map<string, Pair> {
  const wholes = new Map<string, Pair>()
  for (const pair of pairs)
    for (const mark of [...(pair.selfClosing ?? []), ...(pair.isVoid ? [pair.open, pair.close] : [])])
      wholes.set(mark, pair)
  return wholes
}

/** Finds the tokens and pairs up the marks. A closing mark leaves as text whatever is still open inside. */
export function tokenize(source: string, pairs: readonly Pair[], marksOnly: boolean): MarkupToken[] {
  const tokens: MarkupToken[] = []
  const open: MarkupToken[] = []
  // Counting what each closing mark could close spares a walk down the stack when the answer is nothing.
  const awaited = new Map<string, number>()
  const count = (mark: string, change: number): unknown =>
    awaited.set(mark, (awaited.get(mark) ?? 0) + change)
  const close = (mark: string): void => {
    let inner: MarkupToken
    do {
      inner = open.pop()!
      count(inner.pair!.close, -1)
    } while (inner.pair!.close !== mark)
    inner.role = 'open'
  }
  const wholes = wholeMarks(pairs)
  // As in HTML, `</br>` alone is a break, but `<br></br>` is one and not two.
  const roleOfWhole = (pair: Pair, mark: string): MarkupToken['role'] => {
    if (mark === pair.open) count(pair.close, 1)
    if (mark !== pair.close || !awaited.get(mark)) return 'whole'
    count(mark, -1)
    return 'spare'
  }

  for (const { index, 0: text, groups } of source.matchAll(tokenPattern(pairs, marksOnly))) {
    const { escaped, mark } = groups!
    const whole = wholes.get(mark)
    const closes = !whole && !!awaited.get(mark)
    const pair = whole || closes ? undefined : pairs.find((candidate) => candidate.open === mark)
    if (mark && !whole && !closes && !pair) continue
    const role = escaped ? 'escape' : closes ? 'close' : mark ? 'text' : 'placeholder'
    const token: MarkupToken = whole
      ? { start: index, source: text, role: roleOfWhole(whole, mark), pair: whole }
      : { start: index, source: text, role, pair }
    // Each may split a run in two, and all are held until the last is paired.
    if (tokens.push(token) * 2 > MAX_RANGES) exceed(RANGE_LIMIT)
    if (pair) {
      open.push(token)
      count(pair.close, 1)
    } else if (closes) close(mark)
  }
  return tokens
}
