import type { Content } from '../runs/content.js'
import type { Memo } from '../runs/pipeline.js'

/** The memos of a document's blocks for one render. A block finds its own by its text, wherever it moved. */
export class BlockMemos {
  readonly #taken: Map<unknown, Memo[]> = new Map()
  readonly #previous: Map<unknown, Memo[]> | undefined

  constructor(previous: BlockMemos | undefined) {
    this.#previous = previous && previous.#taken
  }

  /** The memo for the next block. Blocks with equal text, or with no text to read cheaply, go by their order. */
  take(content: Content): Memo {
    const key =
      typeof content === 'string' ? content : (content as { text?: unknown } | null | undefined)?.text
    const memos = this.#taken.get(key) ?? []
    const memo = this.#previous?.get(key)?.[memos.length] ?? {}
    memos.push(memo)
    this.#taken.set(key, memos)
    return memo
  }
}
