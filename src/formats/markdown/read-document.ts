import { toAttributedText } from '../../attributed/attributed-text.js'
import type { Block } from '../../blocks/block.js'
import type { SourceMap } from '../../blocks/source-map.js'
import { isEqual } from '../../text/equal.js'
import type { Content } from '../../text/content.js'
import type { RangedText } from '../../text/ranged-text.js'
import { toSource } from '../source.js'
import { type Split, splitSections } from './blocks/sections.js'
import { BlockReader, type ReadBlocks } from './document/block-reader.js'
import { gatherDefinitions } from './document/definitions.js'
import { HeadingIds } from './document/heading-ids.js'
import { keepTags, TagNesting } from './document/nest-tags.js'
import { createSourceMap } from './document/source-map.js'
import { toDraftText } from './draft.js'
import type { ShownText } from './inlines/read-text.js'
import type { MarkdownBlocksOptions } from './options.js'
import { isCleanSource } from './prepare.js'
import { readSource } from './read-source.js'
import { ABOUT, type Scope } from './scope.js'
import { readSettings } from './settings.js'
import { Tally } from './tally.js'
import { toData } from './to-data.js'
import { asTraced, type Traced } from './traced.js'

type ToContent = (text: RangedText) => Content

/** The blocks that the inline stage has made of a document's sections. */
interface Body {
  readonly blocks: Block[]
  readonly read: ReadBlocks
  readonly ids: HeadingIds
}

/** The blocks of a source, the way back to it, and what saves work on its next version. */
export interface MarkdownDocument {
  readonly blocks: Block[]
  readonly sourceMap: SourceMap
  /** Its source, if that needed no preparing. */
  readonly cleanSource?: string
  readonly split?: Split
  readonly body?: Body
}

/** The block of footnotes, if there are any. It is the `last` one if none of them has changed. */
function toFootnotes(notes: readonly (Block[] | undefined)[], last: Block | undefined): Block[] {
  const items = notes.slice(0, notes.findLastIndex(Boolean) + 1).map((blocks) => blocks ?? [])
  if (!items.length) return []
  return [last?.type === 'footnotes' && isEqual(last.items, items) ? last : { type: 'footnotes', items }]
}

function readBody({ sections }: Split, scope: Scope, toContent: ToContent, last: Body | undefined): Body {
  const definitions = gatherDefinitions(sections, scope.settings)
  const ids = new HeadingIds(scope.settings.headingIds?.prefix ?? '', last?.ids.targets)
  const tally = new Tally()
  tally.add(sections[sections.length - 1].count)
  const reader = new BlockReader({ ...scope, definitions, headings: ids, tally }, toContent, last?.read)
  const body = new TagNesting()
  for (const section of sections) reader.readInto(body, section.blocks)
  const blocks = last && scope.settings.tags.size ? keepTags(body.blocks, last.blocks) : body.blocks
  const notes = Array.from(
    definitions.notesInOrder(),
    (note) => note && reader.readInto(new TagNesting(), note.blocks),
  )
  blocks.push(...toFootnotes(notes, last?.blocks.at(-1)))
  return { blocks, read: reader.finish(), ids }
}

/** Whether no text of `body` could have got a wrong answer about a heading. */
function isSettled({ ids, read: { blocks } }: Body): boolean {
  return (
    ids.isAsExpected ||
    !blocks.some(({ steps }) =>
      steps.some((step) => 'pick' in step && (step.pick === ABOUT.fragment || step.pick === ABOUT.anchor)),
    )
  )
}

function read(
  source: string,
  options: MarkdownBlocksOptions,
  toContent: ToContent,
  last?: MarkdownDocument,
): MarkdownDocument {
  const settings = readSettings(options)
  const { values } = settings
  const isStreaming = settings.streaming
  const isClean = isCleanSource(source, last?.cleanSource)

  function parse({ text, origins }: Traced, scope: Scope): MarkdownDocument {
    const split = splitSections(text, settings, last?.split)
    const first = readBody(split, scope, toContent, last?.body)
    // A link to a heading further down is right only once that heading is known. Just those texts are read again.
    const body = isSettled(first) ? first : readBody(split, scope, toContent, first)
    return toDocument({ source, isStreaming, origins }, split, body, isClean)
  }

  function asText({ text, ranges, origins }: ShownText): MarkdownDocument {
    const content = ranges.length ? toContent({ text, ranges }) : text
    const blocks: Block[] = [{ type: 'paragraph', text: content }]
    const whole = asTraced(source)
    const texts = [
      { draft: toDraftText(whole, 'code'), read: { text, origins, content, steps: [], count: 0 } },
    ]
    const sourceMap = createSourceMap({
      source,
      isStreaming,
      origins: whole.origins,
      blocks,
      listTexts: () => texts,
    })
    return { blocks, sourceMap }
  }

  return readSource(source, settings, {
    isClean,
    // Braces are common in documents, so they are placeholders only where there are values.
    takeValues: (table) => {
      if (values) return table.takePlaceholders(source, settings)
      return isClean ? asTraced(source) : table.escape(source)
    },
    parse,
    asText,
  })
}

// Apart from `read`, whose closures hold the last version: each document would keep all earlier ones alive.
function toDocument(
  from: Pick<SourceMap, 'source' | 'isStreaming'> & Pick<Traced, 'origins'>,
  split: Split,
  body: Body,
  isClean: boolean,
): MarkdownDocument {
  const { blocks } = body
  const listTexts = (): ReadBlocks['blocks'][number]['texts'] =>
    body.read.blocks.flatMap(({ texts }) => texts)
  const { source, isStreaming, origins } = from
  const sourceMap = createSourceMap({ source, isStreaming, origins, blocks, listTexts })
  return { blocks, sourceMap, cleanSource: isClean ? source : undefined, split, body }
}

/** Reads a document for the pipeline. The result is the same with or without `last`, but shares its unchanged blocks. */
export function readDocument(
  source: string,
  options: MarkdownBlocksOptions,
  last?: MarkdownDocument,
): MarkdownDocument {
  return read(source, options, toAttributedText, last)
}

/** A Markdown document as blocks for `<RichText>`. They are plain data, so a server can send them. */
export function markdownBlocks(
  source: string | null | undefined,
  options: MarkdownBlocksOptions = {},
): Block[] {
  return read(toSource('markdownBlocks', source), options, toData).blocks
}
