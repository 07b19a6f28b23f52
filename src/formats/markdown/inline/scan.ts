import { COST } from '../../effort.js'
import type { Context } from '../context.js'
import type { Marks, Token } from './token.js'

/** A `[` that waits for its `]`. Until then its opening is text, with a token for each character. */
export interface Bracket {
  /** That of a link, of an image, or of a stretch with attributes. */
  readonly opening: '[' | '![' | '^['
  /** The offset of its opening. */
  readonly start: number
  /** The index of its first token. */
  readonly token: number
  /** How many of the scan's `marks` come before it. */
  readonly marks: number
}

const NO_TEXT: Token = { kind: 'text', text: '' }

/** One pass over inline Markdown, from left to right. Whatever it passes over without adding a token is text. */
export class Scan {
  readonly context: Context
  readonly source: string
  /** Where it reads next. */
  offset: number = 0
  /** Where the text starts that is in no token yet. */
  textStart: number = 0
  readonly tokens: Token[] = []
  /** The marks that are yet to be paired, and the brackets that are open, in order. */
  readonly marks: Marks[] = []
  readonly brackets: Bracket[] = []
  /** The offsets of the last `[` that was opened, and of the last that became a link. */
  lastBracket: number = -1
  lastLink: number = -1
  /** Where the last row of backticks of each length starts, once one has been found not to be closed. */
  lastBackticks: ReadonlyMap<number, number> | undefined

  constructor(context: Context) {
    this.context = context
    this.source = context.text.source
  }

  /** Ends the text so far at `offset`, and leaves out the source from there to `end`. */
  skipTo(end: number): void {
    const { source, textStart, offset } = this
    if (offset > textStart) this.#push({ kind: 'text', text: source.slice(textStart, offset) })
    this.offset = this.textStart = end
  }

  /** Adds `token` for the source from `offset` to `end`. */
  add(token: Token, end: number): void {
    this.skipTo(end)
    this.#push(token)
  }

  /** Puts `token` in place of the text that opens `bracket`. */
  replaceOpening(bracket: Bracket, token: Token): void {
    this.tokens[bracket.token] = token
    if (bracket.opening !== '[') this.tokens[bracket.token + 1] = NO_TEXT
  }

  /** Takes out `bracket` and all from there to `offset`, and returns the tokens of its label. */
  takeLabel(bracket: Bracket): Token[] {
    this.skipTo(this.offset)
    this.marks.length = bracket.marks
    return this.tokens.splice(bracket.token).slice(bracket.opening.length)
  }

  #push(token: Token): void {
    this.context.effort.spend(COST.token)
    this.tokens.push(token)
  }
}

/** `bracket` as that of a link, with any `!` or `^` left as text. */
export function asPlainBracket(bracket: Bracket): Bracket {
  const { opening, start, token, marks } = bracket
  return opening === '[' ? bracket : { opening: '[', start: start + 1, token: token + 1, marks }
}

/** The offset after the opening of `bracket`. */
export function labelStartOf({ start, opening }: Bracket): number {
  return start + opening.length
}

/** Whether `bracket` would be a link around a link, which is text. */
export function surroundsLink({ lastLink }: Scan, { opening, start }: Bracket): boolean {
  return opening === '[' && start < lastLink
}
