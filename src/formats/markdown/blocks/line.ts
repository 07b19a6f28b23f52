import type { Tracer } from '../traced.js'

/** The indent that makes a line code. */
export const CODE_INDENT: number = 4

const TAB_WIDTH: number = 4

/** A cursor in one line of a source that ends in a newline. It counts columns, since a tab may be half read. */
export class Line {
  readonly source: string
  /** Where the line starts. */
  start: number = 0
  /** The offset of its newline. */
  end: number = -1
  /** How far it has been read. */
  offset: number = 0
  /** The first character from there on that is neither a space nor a tab. */
  next: number = 0
  #column: number = 0
  #nextColumn: number = 0
  #isInTab: boolean = false

  constructor(source: string) {
    this.source = source
  }

  /** How many columns of white space are next. */
  get indent(): number {
    return this.#nextColumn - this.#column
  }

  /** Whether only white space is left. */
  get isBlank(): boolean {
    return this.next === this.end
  }

  /** Whether no line follows. */
  get isLast(): boolean {
    return this.end === this.source.length - 1
  }

  /** The character after the indent. */
  get first(): string {
    return this.source[this.next]
  }

  /** Moves to the next line, if there is one. */
  advance(): boolean {
    if (this.isLast) return false
    this.start = this.end + 1
    this.end = this.source.indexOf('\n', this.start)
    this.#moveTo(this.start, 0)
    return true
  }

  /** What the sticky `pattern` matches after the indent. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.next
    return pattern.exec(this.source)
  }

  /** Reads up to `columns` of the indent. */
  skipIndent(columns: number): void {
    const goal = Math.min(this.#column + columns, this.#nextColumn)
    while (this.#column < goal) {
      const width = this.source[this.offset] === '\t' ? TAB_WIDTH - (this.#column % TAB_WIDTH) : 1
      this.#isInTab = this.#column + width > goal
      this.#column = Math.min(this.#column + width, goal)
      if (!this.#isInTab) this.offset++
    }
  }

  /** Reads the indent and the `length` characters after it. */
  skipMarks(length: number): void {
    this.#moveTo(this.next + length, this.#nextColumn + length)
  }

  /** Reads up to `offset`, which may be in a later line. Columns no longer count in this one. */
  skipTo(offset: number = this.end): void {
    if (offset > this.end) this.end = this.source.indexOf('\n', offset)
    this.#moveTo(offset, 0)
  }

  /** Reads up to `end` into `tracer`. What is left of a tab becomes spaces. */
  copyTo(tracer: Tracer, end: number = this.end): void {
    if (this.#isInTab)
      tracer.put(' '.repeat(TAB_WIDTH - (this.#column % TAB_WIDTH)), this.offset, ++this.offset)
    tracer.copy(this.offset, end)
    this.skipTo(end)
  }

  #moveTo(offset: number, column: number): void {
    const { source } = this
    this.offset = offset
    this.#column = column
    this.#isInTab = false
    for (; source[offset] === ' ' || source[offset] === '\t'; offset++)
      column += source[offset] === ' ' ? 1 : TAB_WIDTH - (column % TAB_WIDTH)
    this.next = offset
    this.#nextColumn = column
  }
}
