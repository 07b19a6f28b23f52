import type { Block } from '../../../blocks/block.js'
import type { Content } from '../../../text/content.js'
import type { RangedText } from '../../../text/ranged-text.js'
import type { Draft, DraftText } from '../draft.js'
import { readText } from '../inlines/read-text.js'
import { replay, type Step, type Scope, type TextContext } from '../scope.js'
import { holdsFor } from '../settings.js'
import type { Traced } from '../traced.js'
import type { TagNesting } from './nest-tags.js'
import { type TextReader, toBlocks } from './to-block.js'

/** What a result depended on besides its source, and what it counted against the limits. */
interface Dependent {
  readonly steps: readonly Step[]
  readonly count: number
}

/** A text that has been read. It holds wherever its source stands, since its origins are in its draft. */
export interface ReadText extends Traced, Dependent {
  readonly content: Content
  readonly anchors?: readonly string[]
}

/** A text at its place in a document. */
export interface PlacedText {
  readonly draft: DraftText
  readonly read: ReadText
}

/** A block of the document or of a footnote that has been read, with its texts in reading order. */
export interface ReadBlock extends Dependent {
  readonly draft: Draft
  readonly made: readonly Block[]
  readonly texts: readonly PlacedText[]
}

/** The blocks of one version of a document. The next version reads them, and never changes them. */
export interface ReadBlocks {
  readonly context: TextContext
  readonly blocks: readonly ReadBlock[]
}

const NO_STEPS: readonly Step[] = []

/** All that decides how a text reads, which its place in the source does not. */
function keyOf({ text, kind, ending, around, lines }: DraftText): string {
  const shape = lines
    ? lines.map((line) => line.lead + keyOf(line.text)).join('\0')
    : around && JSON.stringify(around)
  return `${kind} ${ending} ${shape ?? ''}\0${text}`
}

/**
 * Turns drafts into blocks, and reads no text that the last version of the document has read already.
 *
 * A block is the very object that it was if its draft is, and its questions get the same answers. Any other block
 * still keeps the texts that have not changed. What is kept counts against the limits as it did when it was read, so
 * the result never depends on what came before.
 */
export class BlockReader implements TextReader<ReadText> {
  readonly #scope: Scope
  readonly #toContent: (text: RangedText) => Content
  readonly #last: ReadBlocks | undefined
  readonly #blocks: ReadBlock[] = []
  /** The texts of the last version's blocks that have not been kept whole, by their source. */
  readonly #spare: Map<string, ReadText> = new Map()
  #hasDiverged: boolean = false
  #texts: PlacedText[] = []

  constructor(scope: Scope, toContent: (text: RangedText) => Content, last: ReadBlocks | undefined) {
    this.#scope = scope
    this.#toContent = toContent
    this.#last = last && holdsFor('texts', last.context.settings, scope.settings) ? last : undefined
  }

  /** All that has been read. */
  finish(): ReadBlocks {
    const { settings, definitions, headings, slotted } = this.#scope
    return { context: { settings, definitions, headings, slotted }, blocks: this.#blocks }
  }

  /** The blocks for the next `drafts`, added to `nesting`. */
  readInto(nesting: TagNesting, drafts: readonly Draft[]): Block[] {
    for (const draft of drafts) {
      const read = this.#keepBlock(draft) ?? this.#readBlock(draft)
      this.#blocks.push(read)
      nesting.add(draft, read.made)
    }
    return nesting.blocks
  }

  read(text: DraftText): ReadText {
    const { steps, tally } = this.#scope
    const spare = this.#spare.size ? this.#spare.get(keyOf(text)) : undefined
    if (spare && this.#retake(spare)) {
      for (const step of spare.steps) steps.push(step)
      return spare
    }
    const [asked, counted] = [steps.length, tally.count]
    tally.add()
    const { origins, text: shown, ranges, anchors } = readText(text, this.#scope)
    return {
      text: shown,
      origins,
      anchors,
      content: ranges.length ? this.#toContent({ text: shown, ranges }) : shown,
      steps: steps.length > asked ? steps.slice(asked) : NO_STEPS,
      count: tally.count - counted,
    }
  }

  keep(draft: DraftText, read: ReadText): Content {
    this.#texts.push({ draft, read })
    return read.content
  }

  /** Takes over a result of the last version, with its claims and its count, and says whether it still holds. */
  #retake({ steps, count }: Dependent): boolean {
    const holds = replay(steps, this.#last!.context, this.#scope)
    if (holds) this.#scope.tally.add(count)
    return holds
  }

  /** The block that the last version had in this place, if it still holds. Otherwise its texts become spare. */
  #keepBlock(draft: Draft): ReadBlock | undefined {
    if (!this.#last || this.#hasDiverged) return undefined
    const index = this.#blocks.length
    const earlier: ReadBlock | undefined = this.#last.blocks[index]
    this.#hasDiverged = earlier?.draft !== draft
    if (!this.#hasDiverged && this.#retake(earlier)) return earlier
    for (const { texts } of this.#last.blocks.slice(index, this.#hasDiverged ? undefined : index + 1))
      for (const text of texts) this.#spare.set(keyOf(text.draft), text.read)
    return undefined
  }

  #readBlock(draft: Draft): ReadBlock {
    const { steps, tally } = this.#scope
    const counted = tally.count
    const texts: PlacedText[] = (this.#texts = [])
    const made = toBlocks(draft, this, this.#scope)
    const asked = steps.length ? steps.splice(0) : NO_STEPS
    return { draft, made, texts, steps: asked, count: tally.count - counted }
  }
}
