import type { Traced, Tracer } from '../traced.js'
import type { Line } from './line.js'
import type { OpenBlocks } from './open-blocks.js'

/** Gathers the lines of a code block as they are, with a newline between each two. */
export class VerbatimLines {
  readonly #tracer: Tracer
  #lastEnd: number | undefined

  constructor(open: OpenBlocks) {
    this.#tracer = open.createTracer()
  }

  /** How much has been gathered. */
  get length(): number {
    return this.#tracer.length
  }

  /** Reads `line` up to `end`. */
  add(line: Line, end: number = line.end): void {
    if (this.#lastEnd !== undefined) this.#tracer.copy(this.#lastEnd, this.#lastEnd + 1)
    this.#lastEnd = line.end
    line.copyTo(this.#tracer, end)
  }

  /** The lines. */
  finish(): Traced {
    return this.#tracer.finish()
  }
}
