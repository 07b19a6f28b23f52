import type { Block } from '../../../blocks/block.js'
import { isEqual } from '../../../runs/equal.js'
import { Effort } from '../../effort.js'
import { toSource } from '../../source.js'
import type { Scope } from '../context.js'
import type { MarkdownBlocksOptions } from '../options.js'
import { readSource } from '../read-source.js'
import { decidedLength } from '../streaming/held-lines.js'
import type { BlockSyntax } from './block-parser.js'
import { BlockReader, type Readings } from './block-reader.js'
import { type DocumentDefinitions, gatherDefinitions } from './definitions.js'
import { withoutFrontMatter } from './front-matter.js'
import { type Split, splitSections } from './sections.js'
import { toContent } from './to-block.js'

/** The blocks of a source, and what saves work on its next version. */
export interface ParsedDocument {
  readonly blocks: Block[]
  readonly split?: Split
  readonly readings?: Readings
}

/** Splits as much of `source` as can be shown. */
function splitShown(source: string, syntax: BlockSyntax, { effort }: Scope, previous?: Split): Split {
  const length = syntax.streaming ? decidedLength(source) : source.length
  if (length === source.length) return splitSections(source, syntax, effort, previous)
  // In a fence, every line is code and none has to wait.
  const decided = splitSections(source.slice(0, length), syntax, new Effort(), previous)
  if (decided.endsInFence) return splitSections(source, syntax, effort, decided)
  for (const { cost } of decided.sections) effort.spend(cost)
  return decided
}

/** The block of footnotes, if there are any. It is the previous one if none of them has changed. */
function readNotes(definitions: DocumentDefinitions, reader: BlockReader, previous?: Block): Block[] {
  const notes = Array.from(definitions.notesInOrder(), (note) =>
    note?.blocks.map((block) => reader.read(block)),
  )
  const items = notes.slice(0, notes.findLastIndex(Boolean) + 1).map((blocks) => blocks ?? [])
  if (!items.length) return []
  return [
    previous?.type === 'footnotes' && isEqual(previous.items, items)
      ? previous
      : { type: 'footnotes', items },
  ]
}

function parse(
  text: string,
  scope: Scope,
  options: MarkdownBlocksOptions,
  previous?: ParsedDocument,
): ParsedDocument {
  const syntax = { gfm: !!options.gfm, streaming: !!options.streaming }
  const source = options.frontMatter ? withoutFrontMatter(text, syntax.streaming) : text
  const split = splitShown(source, syntax, scope, previous?.split)
  const definitions = gatherDefinitions(split.sections, syntax.gfm, syntax.streaming)
  const body = split.sections.flatMap((section) => section.blocks)
  const inNotes = split.sections.flatMap((section) => section.notes).flatMap((note) => note.blocks)

  const reader = new BlockReader(body.concat(inNotes), { ...scope, definitions }, previous?.readings)
  const blocks = body.map((outline) => reader.read(outline))
  const notes = readNotes(definitions, reader, previous?.blocks.at(-1))
  return { blocks: blocks.concat(notes), split, readings: reader.readings }
}

/** Parses a document. The result is the same with or without `previous`, but shares its unchanged blocks. */
export function readDocument(
  source: string,
  options: MarkdownBlocksOptions,
  previous?: ParsedDocument,
): ParsedDocument {
  const { values } = options
  return readSource<ParsedDocument>(source, options, {
    // Braces are common in documents, so they are placeholders only where there are values.
    takeValues: (table) => (values ? table.takePlaceholders(source, values) : table.escape(source)),
    parse: (slotted, scope) => parse(slotted, scope, options, previous),
    asText: (content) => ({ blocks: [{ type: 'paragraph', text: toContent(content) }] }),
  })
}

/** A Markdown document as blocks for `<RichText>`. They are plain data, so a server can send them. */
export function markdownBlocks(
  source: string | null | undefined,
  options: MarkdownBlocksOptions = {},
): Block[] {
  return readDocument(toSource('markdownBlocks', source), options).blocks
}
