import { DEPTH_LIMIT, MAX_DEPTH, reportLimit } from '../../../support/limits.js'
import type { Draft, DraftItem, Ending, LinkDefinition, NoteDefinition } from '../draft.js'
import { Partners } from '../html/partners.js'
import type { ParserSettings } from '../settings.js'
import type { Tally } from '../tally.js'
import { Tracer } from '../traced.js'
import type { Line } from './line.js'

/** An open block that holds other blocks. */
export interface Container {
  readonly blocks: Draft[]
  /** The list that its last block is, which a next item with the same marker joins. */
  list?: { readonly marker: string; readonly items: DraftItem[] }
  /** A block has begun in it. */
  isBegun?: boolean
  /** The tag of the app's that it is. Only an end tag closes one, so no line falls out of it or of what it is in. */
  readonly appTag?: { readonly name: string; isComplete: boolean }
  /** Reads its marks from the start of `line`, and says whether the line is inside it. */
  goesOn(line: Line): boolean
  /** Gives what it has become to `parent`. */
  close(parent: Container): void
}

/** An open block that holds lines. Only the innermost container has one. */
export interface LeafBlock {
  /** More of a streaming source shows in it at once, whatever the line starts with. */
  readonly isVerbatim?: boolean
  /** Reads a line, before any other block can start on it, and says whether it did. */
  claim?(line: Line): boolean
  /** Reads a line on which no other block starts, and says whether it did. */
  takeText?(line: Line): boolean
  /** The blocks that it has become. */
  close(ending: Ending): readonly Draft[]
}

/** Starts a block at the cursor of `line` and reads its marks, or says that there is none. */
export type BlockRule = (line: Line, open: OpenBlocks) => boolean

/**
 * The blocks between two blank lines that are in no container but the app's tags. The parser can start afresh at any section, so a change costs the
 * sections from there on, which for a growing source are the last one or two.
 */
export interface Section {
  readonly blocks: Draft[]
  readonly links: LinkDefinition[]
  readonly notes: NoteDefinition[]
  /** The names of the app's tags that are open where it ends, the outermost first. */
  openTags: readonly string[]
  /** Where the next section starts. */
  end: number
  /** How much of the source decided it: its own lines and the next one with text, unless a rule looked further. */
  dependsOn: number
  /** What the tally stood at when it ended. */
  count: number
}

/** The part of a source that is parsed in one go, from the start of a section to the end. */
export interface Remainder {
  readonly line: Line
  /** Where it starts in the whole source. */
  readonly base: number
  /** The names of the app's tags that are open where it starts. */
  readonly openTags: readonly string[]
  /** It is a later version of a document, of which there may be any number. */
  readonly isRevision: boolean
  readonly ending: Ending
  /** The source has stopped inside a line, and the last newline is ours. */
  readonly stopsInLine: boolean
  readonly settings: ParserSettings
  readonly tally: Tally
}

/** An open `block` tag of the app's. It has no drafts of its own: its two edges and its content go in `blocks`. */
export function tagContainer(name: string, blocks: Draft[]): Container {
  const appTag = { name, isComplete: false }
  return {
    appTag,
    blocks,
    goesOn: () => true,
    close: () => blocks.push({ type: 'tagEnd', complete: appTag.isComplete }),
  }
}

/** The blocks that the next line may add to: containers in each other, and perhaps a leaf in the last. */
export class OpenBlocks {
  readonly remainder: Remainder
  readonly settings: ParserSettings
  readonly tally: Tally
  readonly sections: Section[] = []
  readonly partners: Partners
  /** The first is the document. */
  readonly containers: Container[] = []
  leaf: LeafBlock | undefined
  /** How many of the containers the line is inside. */
  depth: number = 1
  /** There has been no blank line since the last HTML block tag, which ended at this offset. */
  lastTagEnd: number | undefined
  /** Where the last row of HTML tags ends that a paragraph started with. Many paragraphs may start in one row. */
  tagRowEnd: number = 0
  #gapStart: number | undefined
  readonly #found: Map<RegExp, number> = new Map()

  constructor(remainder: Remainder) {
    this.remainder = remainder
    this.settings = remainder.settings
    this.tally = remainder.tally
    this.partners = new Partners(remainder.line.source)
    this.#startSection(remainder.openTags)
  }

  /** The section that is being read. */
  get section(): Section {
    return this.sections[this.sections.length - 1]
  }

  /** The innermost container that the line is inside. */
  get container(): Container {
    return this.containers[this.depth - 1]
  }

  /** Whether the line is inside all that is open. If not, it can still be the lazy line of a paragraph. */
  get isInside(): boolean {
    return this.depth === this.containers.length
  }

  /** How a text ends that runs to the end of this line, and no further. */
  get lineEnding(): Ending {
    const { line, stopsInLine, ending } = this.remainder
    return stopsInLine && line.isLast ? ending : 'closed'
  }

  /** A tracer for a text in these lines. */
  createTracer(): Tracer {
    const { line, base, isRevision } = this.remainder
    return new Tracer(line.source, base, isRevision)
  }

  /** Where the global `pattern` next matches, or Infinity. It keeps its result, so that looking ahead stays linear. */
  lookAhead(pattern: RegExp, from: number): number {
    let found = this.#found.get(pattern) ?? -1
    if (found < from) {
      pattern.lastIndex = from
      found = pattern.exec(this.remainder.line.source)?.index ?? Infinity
      this.#found.set(pattern, found)
    }
    return found
  }

  /** Notes that the source up to `offset` has decided this section. */
  dependOn(offset: number): void {
    this.section.dependsOn = Math.max(this.section.dependsOn, this.remainder.base + offset)
  }

  /** Reads the marks of the containers that `line` is inside. */
  enter(line: Line): void {
    const { containers } = this
    this.depth = 1
    while (this.depth < containers.length) {
      let inside = this.depth
      if (!containers[inside].goesOn(line))
        while (inside < containers.length && !containers[inside].appTag) inside++
      if (inside === containers.length) return
      this.depth = inside + 1
    }
  }

  /** Ends what the blank `line` ends. */
  passBlank(line: Line): void {
    this.closeFrom(this.depth)
    this.lastTagEnd = undefined
    this.#gapStart = line.end + 1
  }

  /** Closes the leaf, and all containers but the first `depth`. */
  closeFrom(depth: number, ending: Ending = 'closed'): void {
    const { containers, leaf } = this
    this.leaf = undefined
    if (leaf) for (const block of leaf.close(ending)) containers[containers.length - 1].blocks.push(block)
    while (containers.length > depth) containers.pop()!.close(containers[containers.length - 1])
    this.depth = depth
  }

  /** Makes way for a new block, and returns the container that it goes in. */
  begin(joinsList: boolean = false): Container {
    this.closeFrom(this.depth)
    const { line } = this.remainder
    if (
      this.#gapStart === line.offset &&
      !joinsList &&
      this.containers.every(({ appTag }, depth) => !depth || appTag)
    ) {
      this.#endSection(line.start, this.remainder.stopsInLine && line.isLast ? Infinity : line.end + 1)
      this.#startSection(this.section.openTags)
    }
    this.#gapStart = undefined
    this.tally.addBlocks()
    const { container } = this
    container.isBegun = true
    if (!joinsList) container.list = undefined
    return container
  }

  /** Whether another container fits under the limit of nesting. If not, its marks are left to be text. */
  hasRoom(): boolean {
    if (this.depth > MAX_DEPTH) reportLimit(DEPTH_LIMIT)
    return this.depth <= MAX_DEPTH
  }

  /** Opens `container`, for which `begin` has made way. */
  push(container: Container): void {
    this.depth = this.containers.push(container)
  }

  /** Closes all that is open at the end of the source. */
  finish(): void {
    this.closeFrom(1, this.remainder.ending)
    this.#endSection(this.remainder.line.source.length, Infinity)
  }

  #startSection(openTags: readonly string[]): void {
    const blocks: Draft[] = []
    const dependsOn = this.sections.at(-1)?.dependsOn ?? 0
    this.sections.push({ blocks, links: [], notes: [], openTags, end: 0, dependsOn, count: 0 })
    this.containers[0] = { blocks, goesOn: (): boolean => true, close: (): void => {} }
    for (const [index, name] of openTags.entries()) this.containers[index + 1] = tagContainer(name, blocks)
  }

  #endSection(end: number, dependsOn: number): void {
    this.dependOn(dependsOn)
    this.section.end = this.remainder.base + end
    this.section.openTags = this.containers.slice(1).map(({ appTag }) => appTag!.name)
    this.section.count = this.tally.count
  }
}
