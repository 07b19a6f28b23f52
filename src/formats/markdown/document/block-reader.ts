import type { Block } from '../../../blocks/block.js'
import type { Content } from '../../../text/content.js'
import type { InlineSource, Scope } from '../context.js'
import { readInline } from '../inline.js'
import type { Outline } from './outline.js'
import { answersAlike, haveSameSettings, type Question, watch } from './questions.js'
import { toBlock, toContent } from './to-block.js'

/** A result, with what it depends on beside its source, and the effort that it took. */
interface Reading<Result> {
  readonly result: Result
  readonly questions: readonly Question[]
  readonly cost: number
}

interface BlockReading extends Reading<Block> {
  readonly texts: readonly (readonly [InlineSource, Reading<Content>])[]
}

/** The blocks of one version of a document, kept for the next. */
export interface Readings {
  readonly scope: Scope
  readonly blocks: ReadonlyMap<Outline, BlockReading>
}

function textKey({ source, ending, isCell }: InlineSource): string {
  return `${ending} ${isCell} ${source}`
}

/**
 * Turns outlines into blocks, and reads no text that the last version of the document has read already.
 *
 * A block is the very object that it was if its outline is equal and its questions get the same answers. A block
 * that has changed, such as a growing list, still keeps the texts that have not. What is kept counts against the
 * limits as it did when it was read, so the result never depends on what came before. An outline that is the
 * same object costs one look-up, and any other costs time in proportion to its length.
 */
export class BlockReader {
  readonly #scope: Scope
  readonly #watched: Scope
  readonly #previous: Readings | undefined
  readonly #blocks: Map<Outline, BlockReading> = new Map()
  /** The blocks whose outline is gone, by its content, and their texts. */
  readonly #spareBlocks: Map<string, BlockReading[]> = new Map()
  readonly #spareTexts: Map<string, Reading<Content>> = new Map()
  #questions: Question[] = []

  /** `outlines` are all those that `read` will be given. */
  constructor(outlines: readonly Outline[], scope: Scope, previous?: Readings) {
    this.#scope = scope
    this.#watched = watch(scope, (question) => this.#questions.push(question))
    if (!previous || !haveSameSettings(previous.scope.options, scope.options)) return
    this.#previous = previous

    const staying = new Set(outlines)
    const gone = [...previous.blocks.keys()].filter((outline) => !staying.has(outline))
    // Equal blocks are taken from the end of their list, and so come back in their order.
    for (const outline of gone.reverse()) this.#spare(outline, previous.blocks.get(outline)!)
  }

  /** What has been read, for the next version. */
  get readings(): Readings {
    return { scope: this.#scope, blocks: this.#blocks }
  }

  /** The block for `outline`. */
  read(outline: Outline): Block {
    const earlier = this.#previous?.blocks.get(outline) ?? this.#takeSpare(outline)
    const reading = this.#keep(earlier) ?? this.#readBlock(outline, earlier)
    this.#blocks.set(outline, reading)
    return reading.result
  }

  #spare(outline: Outline, reading: BlockReading): void {
    const key = JSON.stringify(outline)
    const equals = this.#spareBlocks.get(key)
    if (equals) equals.push(reading)
    else this.#spareBlocks.set(key, [reading])
    this.#spareTextsOf(reading)
  }

  #spareTextsOf({ texts }: BlockReading): void {
    for (const [text, reading] of texts) this.#spareTexts.set(textKey(text), reading)
  }

  #takeSpare(outline: Outline): BlockReading | undefined {
    return this.#spareBlocks.size ? this.#spareBlocks.get(JSON.stringify(outline))?.pop() : undefined
  }

  /** `reading`, if it still holds. */
  #keep<Kept extends Reading<unknown>>(reading: Kept | undefined): Kept | undefined {
    if (!reading || !answersAlike(reading.questions, this.#previous!.scope, this.#scope)) return undefined
    this.#scope.effort.spend(reading.cost)
    return reading
  }

  /** Runs `read`, and notes what it asks and spends. */
  #record<Result>(read: () => Result): Reading<Result> {
    const { effort } = this.#scope
    const outer = this.#questions
    const spent = effort.spent
    const questions: Question[] = (this.#questions = [])
    const result = read()
    this.#questions = outer
    return { result, questions, cost: effort.spent - spent }
  }

  #readBlock(outline: Outline, outdated: BlockReading | undefined): BlockReading {
    if (outdated) this.#spareTextsOf(outdated)
    const texts: [InlineSource, Reading<Content>][] = []
    const readText = (text: InlineSource): Content => {
      const spare = this.#spareTexts.size ? this.#spareTexts.get(textKey(text)) : undefined
      const reading = this.#keep(spare) ?? this.#record(() => toContent(readInline(text, this.#watched)))
      texts.push([text, reading])
      for (const question of reading.questions) this.#questions.push(question)
      return reading.result
    }
    return { ...this.#record(() => toBlock(outline, this.#watched, readText)), texts }
  }
}
