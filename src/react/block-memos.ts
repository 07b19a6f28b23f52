import type { Content } from '../text/content.js'
import type { TextMemo as Memo } from './render-text.js'

/** The memos of a document's blocks. A block finds its own by its text, wherever it has moved. */
export class BlockMemos {
  #taken: Map<unknown, Memo[]> = new Map()
  #previous: Map<unknown, Memo[]> | undefined

  /** Lets go of the memos that the last render did not take. */
  startRender(): void {
    this.#previous = this.#taken
    this.#taken = new Map()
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
