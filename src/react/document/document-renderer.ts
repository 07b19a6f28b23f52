import type { ReactElement } from 'react'
import type { Block } from '../../blocks/block.js'
import { type Outline, outline, type Part } from '../../blocks/outline.js'
import { isEqual } from '../../runs/equal.js'
import { DocumentTexts } from './document-texts.js'
import { Footnotes } from './footnotes.js'
import type { DocumentOptions } from './options.js'
import { Place } from './place.js'
import { BlockRenderer, signatureOf } from './render-blocks.js'

/** A top-level block that depends on nothing around it but the number of its first match. */
interface Settled {
  readonly part: Part
  readonly firstMatch: number
  readonly matchCount: number
  readonly element: ReactElement
}

/** Renders one document, again and again. A top-level block that is as it was is not even looked into. */
export class DocumentRenderer {
  readonly #root: Place = new Place(0)
  #outline: Outline | undefined
  #options: DocumentOptions | undefined
  #settled: WeakMap<Place, Settled> = new WeakMap()

  /** The elements of `blocks`. `id` sets their ids apart from others on the page. */
  render(blocks: readonly Block[], options: DocumentOptions, id: string): ReactElement[] {
    if (!isEqual(this.#options, options)) this.#settled = new WeakMap()
    this.#options = options
    this.#outline = outline(blocks, this.#outline)
    const { parts } = this.#outline
    const footnotes = new Footnotes(id, parts.find((part) => part.kind === 'footnotes')?.items.length ?? 0)
    const texts = new DocumentTexts(options, footnotes)
    const renderer = new BlockRenderer(options.components ?? {}, texts, footnotes)

    return this.#root.bySignature(parts.map(signatureOf)).map((place, index) => {
      const part = parts[index]
      const firstMatch = texts.matchCount
      const settled = this.#settled.get(place)
      if (settled?.part === part && (!settled.matchCount || settled.firstMatch === firstMatch)) {
        texts.matchCount += settled.matchCount
        return settled.element
      }
      const { referenceCount } = footnotes
      const element = renderer.render(part, place)
      // Notes and their references depend on each other, wherever they are.
      if (footnotes.referenceCount > referenceCount || part.kind === 'footnotes') this.#settled.delete(place)
      else this.#settled.set(place, { part, firstMatch, matchCount: texts.matchCount - firstMatch, element })
      return element
    })
  }
}
