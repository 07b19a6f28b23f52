import type { Container } from '../blocks/open-blocks.js'
import type { Draft } from '../draft.js'
import type { Tag } from './tags.js'

/** An HTML element of the source. While it is open it is a container, which has no marks on its lines. */
export class Element implements Container {
  readonly tag: Tag
  /** What it holds, other than its `parts`. */
  readonly blocks: Draft[] = []
  /** Its items, rows, cells or summary, each with how many of `blocks` come before it. */
  readonly parts: { readonly element: Element; readonly blocksBefore: number }[] = []
  readonly #finish: (element: Element, parent: Container) => void
  /** It has no end tag, so a blank line ends it. */
  endsAtBlank: boolean = false

  constructor(tag: Tag, finish: (element: Element, parent: Container) => void) {
    this.tag = tag
    this.#finish = finish
  }

  goesOn({ isBlank }: { readonly isBlank: boolean }): boolean {
    return !(isBlank && this.endsAtBlank)
  }

  close(parent: Container): void {
    this.#finish(this, parent)
  }
}
