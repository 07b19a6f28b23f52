import { detach } from '../../text/memo.js'
import { countWhile, type TextRange } from '../../unicode/range.js'

/** Says that the characters from `at` up to the next origin came from this range of the source. */
export interface Origin extends TextRange {
  readonly at: number
  /** They are the range itself, one for one. Otherwise each stands for all of it, as an entity's character does. */
  readonly isCopy: boolean
}

/** A text that was made from a source, and knows where each of its characters came from. */
export interface Traced {
  readonly text: string
  readonly origins: readonly Origin[]
}

/** The index of the origin that the character at `offset` has. */
function indexAt(origins: readonly Origin[], offset: number): number {
  return origins.length > 1 ? countWhile(origins.length - 1, (index) => origins[index + 1].at <= offset) : 0
}

/** Where a range of a traced text came from, from its first character to its last. It must not be empty. */
export function trace(origins: readonly Origin[], { start, end }: TextRange): TextRange {
  const first = origins[indexAt(origins, start)]
  const last = origins[indexAt(origins, end - 1)]
  return {
    start: first.isCopy ? first.start + start - first.at : first.start,
    end: last.isCopy ? last.start + end - last.at : last.end,
  }
}

/** Builds a traced text from left to right. */
export class Tracer {
  readonly #source: string
  readonly #base: number
  readonly #outlivesSource: boolean
  readonly #origins: Origin[] = []
  #text: string = ''
  // Copies that touch are sliced as one, so most texts are a single slice of their source.
  #copyStart: number = 0
  #copyEnd: number = 0

  /** If `source` is the end of a longer one, `base` is where it starts there. A text that `outlivesSource` is detached. */
  constructor(source: string = '', base: number = 0, outlivesSource: boolean = false) {
    this.#source = source
    this.#base = base
    this.#outlivesSource = outlivesSource
  }

  /** How much has been written. */
  get length(): number {
    return this.#text.length + this.#copyEnd - this.#copyStart
  }

  /** Adds a range of the source as it is. */
  copy(start: number, end: number): void {
    if (start >= end) return
    if (start !== this.#copyEnd) {
      this.#flush()
      this.#copyStart = start
    }
    this.#copyEnd = end
  }

  /** Adds `text`, which stands for a range of the source. */
  put(text: string, start: number, end: number): void {
    this.#flush()
    this.#add(text, this.#base + start, this.#base + end, false)
  }

  /** Adds a range of another traced text, whose characters keep their origins. */
  append({ text, origins }: Traced, start: number = 0, end: number = text.length): void {
    this.#flush()
    for (let index = indexAt(origins, start), from = start; from < end; index++) {
      const to = Math.min(origins[index + 1]?.at ?? end, end)
      const origin = trace(origins, { start: from, end: to })
      this.#add(text.slice(from, to), origin.start, origin.end, origins[index].isCopy)
      from = to
    }
  }

  /** What has been written. */
  finish(): Traced {
    this.#flush()
    return { text: this.#outlivesSource ? detach(this.#text) : this.#text, origins: this.#origins }
  }

  #flush(): void {
    const start = this.#copyStart
    const end = this.#copyEnd
    this.#copyStart = end
    if (start < end) this.#add(this.#source.slice(start, end), this.#base + start, this.#base + end, true)
  }

  #add(text: string, start: number, end: number, isCopy: boolean): void {
    if (text) this.#origins.push({ at: this.#text.length, start, end, isCopy })
    this.#text += text
  }
}

/** `source` as its own trace. */
export function asTraced(source: string): Traced {
  return { text: source, origins: [{ at: 0, start: 0, end: source.length, isCopy: true }] }
}

/** A part of `traced`. */
export function sliceTraced(traced: Traced, start: number, end: number = traced.text.length): Traced {
  if (!start && end === traced.text.length) return traced
  const tracer = new Tracer()
  tracer.append(traced, start, end)
  return tracer.finish()
}

const isSpace = (character: string): boolean => character === ' ' || character === '\n' || character === '\t'

/** `traced` from `start` on, without white space at either end. Wide and no-break spaces are meant, and stay. */
export function trimTraced(traced: Traced, start: number = 0): Traced {
  const { text } = traced
  let end = text.length
  while (start < end && isSpace(text[start])) start++
  while (start < end && isSpace(text[end - 1])) end--
  return sliceTraced(traced, start, end)
}

/** `traced` with what `replace` returns in place of each match of the global `pattern`, unless that is undefined. */
export function replaceTraced(
  traced: Traced,
  pattern: RegExp,
  replace: (match: string) => string | undefined,
): Traced {
  const tracer = new Tracer()
  let done = 0
  for (const { index: start, 0: match } of traced.text.matchAll(pattern)) {
    const replacement = replace(match)
    if (replacement === undefined) continue
    tracer.append(traced, done, start)
    done = start + match.length
    const origin = trace(traced.origins, { start, end: done })
    tracer.put(replacement, origin.start, origin.end)
  }
  if (!done) return traced
  tracer.append(traced, done)
  return tracer.finish()
}
