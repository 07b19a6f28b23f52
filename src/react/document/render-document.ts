import type { Block } from '../../blocks/block.js'
import { hasTag, outline, type Part } from '../../blocks/outline.js'
import { Plan } from '../../blocks/plan.js'
import type { SourceMap } from '../../blocks/source-map.js'
import { isEqual } from '../../text/equal.js'
import { readTags } from '../../text/read-tags.js'
import { checkComponents } from '../components.js'
import { Footnotes } from './footnotes.js'
import { readLabels } from './labels.js'
import type { BlockComponents, DocumentOptions } from './options.js'
import type { DocumentScope } from './render-block.js'
import { type RenderedSequence, renderSequence, type Situation } from './render-sequence.js'
import { Texts } from './texts.js'

/** All that a document is rendered from. */
export interface DocumentInput {
  readonly blocks: readonly Block[]
  readonly options: DocumentOptions
  /** The `dir` of the root. */
  readonly dir: string | undefined
  /** Sets its ids apart from others on the page. */
  readonly id: string
  readonly sourceMap: SourceMap | undefined
}

/** What one render made of a document. The next render reads it, and never changes it. */
export interface RenderedDocument {
  readonly parts: readonly Part[]
  readonly plan: Plan
  readonly sequence: RenderedSequence
  readonly components: BlockComponents
  /** A tag, a `Table` or an `Alert` of the app's may stand among its blocks, and render anything. */
  readonly hasAppParts: boolean
  /** What every block depends on. While this stays equal, a block that is as it was is not even looked into. */
  readonly shared: readonly unknown[]
}

const NO_COMPONENTS: BlockComponents = {}

function createScope(
  input: DocumentInput,
  plan: Plan,
  noteCount: number,
  hasAppParts: boolean,
): DocumentScope {
  const { options } = input
  const isUnstyled = !!options.unstyled
  const components = options.components || NO_COMPONENTS
  const { InlineCode } = components
  const textOptions = InlineCode ? { ...options, components: { ...components, code: InlineCode } } : options
  const tags = readTags(options.tags)
  const footnotes = new Footnotes(input.id, noteCount, isUnstyled)
  return {
    components,
    isUnstyled,
    labels: readLabels(options.labels),
    tags,
    hasFullPaths: hasAppParts,
    texts: new Texts(textOptions, tags, plan, footnotes),
    footnotes,
    rootDir: input.dir,
  }
}

/** Renders a document. What has not changed since `last` keeps its key and its element. */
export function renderDocument(input: DocumentInput, last: RenderedDocument | undefined): RenderedDocument {
  const { blocks, options, sourceMap } = input
  const components = options.components || NO_COMPONENTS
  if (components !== last?.components) checkComponents(components, last?.components)
  const parts = outline(blocks, last?.parts)
  const plan = new Plan(parts, options, sourceMap, last?.plan)
  const noteCount = blocks.find((block) => block.type === 'footnotes')?.items.length ?? 0
  const hasAppParts = !!(components.Table || components.Alert) || hasTag(parts)
  const shared = [options, input.dir, noteCount, hasAppParts]
  const isSharedSame = !!last && isEqual(shared, last.shared)
  const situation: Situation = {
    isGrowing: !!sourceMap?.isStreaming,
    proseBefore: 'ltr',
    isUnchanged: (index) => isSharedSame && plan.isUnchanged(index),
    firstChange: isSharedSame ? plan.firstChange() : 0,
  }
  const sequence = renderSequence(
    parts,
    last?.sequence,
    situation,
    createScope(input, plan, noteCount, hasAppParts),
  )
  return { parts, plan, sequence, components, hasAppParts, shared }
}
