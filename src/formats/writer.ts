import { NO_STYLE, type Style } from '../style/style.js'
import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../support/limits.js'
import type { Content } from '../text/content.js'
import type { RangedText } from '../text/ranged-text.js'
import { readContent } from '../text/read-content.js'
import { TextBuilder } from '../text/text-builder.js'
import type { InlineImage } from '../text/styled-run.js'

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

  /** Adds an image. */
  writeImage(image: InlineImage): void {
    this.#builder.writeObject({ kind: 'image', image })
  }

  /** Styles everything up to the matching `close`, under the styles of what is inside. */
  open(style: Style): void {
    const isTooDeep = this.#closers.length >= MAX_DEPTH
    if (isTooDeep) reportLimit(DEPTH_LIMIT)
    this.#closers.push(
      isTooDeep || style === NO_STYLE ? undefined : this.#builder.open({ kind: 'style', style }),
    )
  }

  /** Ends the innermost open style. */
  close(): void {
    this.#closers.pop()?.()
  }

  /** What has been written. */
  finish(): RangedText {
    return this.#builder.finish()
  }
}
