import { NO_STYLE, type Style } from '../../../style/style.js'
import { type Attribute, type AttributeRange, OBJECT_CHARACTER } from '../../../text/ranged-text.js'
import type { Edit } from '../../../text/splice.js'
import type { TextRange } from '../../../unicode/range.js'
import { type Traced, Tracer } from '../traced.js'
import { STYLES } from './styles.js'

/** A range whose end is not known yet. */
export interface OpenRange {
  readonly start: number
  end: number
}

/** White space that shows only if something follows it on its line, as in HTML. */
interface Gap extends TextRange {
  readonly isBreak: boolean
}

/** The shown text as it is written, with its ranges and the origin of each character. Values are still slots. */
export class Output {
  readonly ranges: AttributeRange[] = []
  /** Where no link may be found: the numbers of footnotes, and the labels of links that are not whole yet. */
  readonly unlinkable: TextRange[] = []
  /** What takes the place of the app's own marks, once links have been found. */
  readonly edits: Edit[] = []
  /** The targets for `#links`, each with how much had been written before it. */
  readonly anchors: { readonly id: string; readonly offset: number }[] = []
  readonly #source: string
  readonly #tracer: Tracer
  #gap: Gap | undefined
  /** Nothing but white space has been written on this line, or after the last word. */
  #follows: 'line' | 'space' | 'word' = 'line'

  constructor(source: string) {
    this.#source = source
    this.#tracer = new Tracer(source)
  }

  /** How much has been written. */
  get length(): number {
    return this.#tracer.length
  }

  /** Whether the line is still empty. */
  get isAtLineStart(): boolean {
    return this.#follows === 'line'
  }

  /** Adds a range of the source as it was typed. */
  copy(start: number, end: number): void {
    if (start >= end) return
    this.#fillGap()
    this.#tracer.copy(start, end)
    this.#follows = this.#source[end - 1] === ' ' ? 'space' : 'word'
  }

  /** Adds `text`, which stands for `origin`. */
  put(text: string, { start, end }: TextRange): void {
    if (!text) return
    this.#fillGap()
    this.#tracer.put(text, start, end)
    this.#follows = text === '\n' ? 'line' : text.endsWith(' ') ? 'space' : 'word'
  }

  /** Adds the one character of an image or a formula. */
  putObject(attribute: Attribute, origin: TextRange): void {
    this.put(OBJECT_CHARACTER, origin)
    this.ranges.push({ start: this.length - 1, end: this.length, attribute })
  }

  /** Breaks the line. */
  putBreak(origin: TextRange): void {
    if (!this.#gap?.isBreak) this.#gap = undefined
    const range = this.open(STYLES.lineBreak)
    this.put('\n', origin)
    range.end = this.length
  }

  /** Asks for a space or a break before whatever comes next, unless there is one already. */
  leaveGap({ start, end }: TextRange, isBreak: boolean): void {
    const isNeeded = isBreak ? this.#follows !== 'line' : this.#follows === 'word' && !this.#gap
    if (isNeeded) this.#gap = { start, end, isBreak }
  }

  /** Lays `style` under all that is written from here, until the caller sets the `end` of the range. */
  open(style: Style): OpenRange {
    const range = this.openAttribute({ kind: 'style', style })
    if (style === NO_STYLE) this.ranges.pop()
    return range
  }

  /** The same for any attribute. */
  openAttribute(attribute: Attribute): OpenRange {
    this.#fillGap()
    const range = { start: this.length, end: this.length, attribute }
    this.ranges.push(range)
    return range
  }

  /** The text that has been written. */
  finish(): Traced {
    return this.#tracer.finish()
  }

  #fillGap(): void {
    const gap = this.#gap
    if (!gap) return
    this.#gap = undefined
    if (gap.isBreak) this.putBreak(gap)
    else this.put(' ', gap)
  }
}
