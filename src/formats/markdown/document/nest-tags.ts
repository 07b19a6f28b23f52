// Among drafts, a block tag is only its two edges. So what stands in a long open tag is split into sections and kept
// from one version to the next just as it is outside one. Here the edges become a block around what lies between.

import type { Block, BlockOf } from '../../../blocks/block.js'
import { isEqual } from '../../../text/equal.js'
import type { Draft } from '../draft.js'

/** Gathers the blocks of a row of drafts, and puts those between the edges of a tag into that tag. */
export class TagNesting {
  /** The blocks so far of the innermost open tag, or of all if none is open. */
  blocks: Block[] = []
  readonly #open: { readonly tag: BlockOf<'tag'>; readonly siblings: Block[] }[] = []

  /** Adds what `draft` has become. For the start of a tag, that is the tag with nothing in it. */
  add(draft: Draft, made: readonly Block[]): void {
    if (draft.type === 'tagEnd') {
      const { tag, siblings } = this.#open.pop()!
      siblings.push({ ...tag, blocks: this.blocks, ...(!draft.complete && { complete: false }) })
      this.blocks = siblings
    } else if (made[0]?.type === 'tag') {
      this.#open.push({ tag: made[0], siblings: this.blocks })
      this.blocks = []
    } else for (const block of made) this.blocks.push(block)
  }
}

/** `blocks`, in which each tag that equals the one at its place among the `last` ones is that very object. */
export function keepTags(blocks: readonly Block[], last: readonly Block[]): Block[] {
  return blocks.map((block, index) => {
    const earlier: Block | undefined = last[index]
    if (block.type !== 'tag' || earlier?.type !== 'tag') return block
    const tag = { ...block, blocks: keepTags(block.blocks, earlier.blocks) }
    const holdsSame = tag.blocks.every((inner, place) => inner === earlier.blocks[place])
    return holdsSame && isEqual(tag, earlier) ? earlier : tag
  })
}
