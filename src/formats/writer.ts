import { NO_STYLE } from '../style/style.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { Content } from '../text/content.js'
import type { Attribute, RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'
import { TextBuilder } from '../text/text-builder.js'

/** Builds a ranged text from the text and the nested marks that a parser finds. */
export class Writer {
  readonly #builder: TextBuilder = new TextBuilder()
  /** What closes each open mark, if it has a style. */
  readonly #closers: ((() => void) | undefined)[] = []

  /** How much has been written. */
  get length(): number {
    return this.#builder.length
  }

  /** Adds literal content. */
  write(content: Content): void {
    if (typeof content === 'string') this.#builder.write(content)
    else this.#builder.append(readContent(content, 'values'))
  }

  /** Lays `attribute` on everything up to the matching `close`, under those of what is inside. */
  open(attribute: Attribute): void {
    const isTooDeep = this.#closers.length >= MAX_DEPTH
    if (isTooDeep) reportLimit(DEPTH_LIMIT)
    const isIdle = attribute.kind === 'style' && attribute.style === NO_STYLE
    this.#closers.push(isTooDeep || isIdle ? undefined : this.#builder.open(attribute))
  }

  /** Ends the innermost open mark. */
  close(): void {
    this.#closers.pop()?.()
  }

  /** What has been written. */
  finish(): RangedText {
    return this.#builder.finish()
  }
}
